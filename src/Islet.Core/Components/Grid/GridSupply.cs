using Islet.Resources;
using static System.FormattableString;

namespace Islet.Components;

/// <summary>Works out a grid's tariff, prices and blackouts on the project's step.</summary>
internal sealed class GridSupply
{
    private const int HoursPerDay = 24;
    private const double NotableShareOfDuration = 0.1;

    private readonly Grid _grid;
    private readonly string _id;
    private readonly SiteInputs _inputs;
    private readonly Tariff _tariff;
    private readonly SeriesRecord? _prices;

    /// <summary>Reads the tariff and the prices, and settles the weekdays, which the loads then follow.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="id">The path to its keys.</param>
    /// <param name="inputs">The project's data, with the weekdays of the first dated load if there is one.</param>
    public GridSupply(Grid grid, string id, SiteInputs inputs)
    {
        (_grid, _id, _inputs) = (grid, id, inputs);
        _tariff = grid.TariffFile is string file ? Checked(inputs.ReadTariff(file, $"{id}.tariff_file")) : FromKeys(grid);
        _prices = grid.PriceSeries is { } series ? inputs.ReadPrices(series, PricesKey) : null;

        // A tariff has one calendar for all years.
        bool hasWeekends = grid.WeekendPriceByHour is not null || _tariff.Energy.DiffersOnWeekends || _tariff.Demand.DiffersOnWeekends;
        inputs.Weekdays = grid.CalendarYear is int year ? [Weekdays.Of(year)]
            : hasWeekends ? [Days]
            : inputs.Weekdays ?? _prices?.Weekdays;
    }

    private string PricesKey => $"{_id}.price_series";

    private Weekdays Days => _inputs.Weekdays?[0] ?? Weekdays.FromMonday;

    private double StepMinutes => 60.0 * Calendar365.Hours / _inputs.Steps;

    /// <param name="yearsOnRecord">The years of the site's longest other record.</param>
    public UtilitySupply Build(int yearsOnRecord)
    {
        WarnOfLongSteps();
        IReadOnlyList<double[]> prices = _prices is not null
            ? [.. _inputs.OnTheWeekdays(_prices, PricesKey).Select(year => Series.Resample(year, _inputs.Steps))]
            : [Mean(PriceAt)];
        double[][] up = Availability(Math.Max(yearsOnRecord, prices.Count));
        var periods = new BillingPeriods(
            AtMiddle((month, _, _) => month),
            AtMiddle(_tariff.Energy.PeriodAt),
            AtMiddle(_tariff.Demand.PeriodAt),
            Mean((month, isWeekend, hour) => _grid.ExportPrice ?? _tariff.EnergyTiersAt(month, isWeekend, hour).SellingPrice));
        return new(
            _tariff,
            periods,
            [.. Enumerable.Range(0, Math.Max(up.Length, prices.Count))
                .Select(i => new SupplyYear(up[i % up.Length], prices[i % prices.Count]))]);
    }

    private static Tariff FromKeys(Grid grid) => new()
    {
        Energy = TimeOfUse.Free,
        MonthlyDemand = [.. Enumerable.Repeat(new Tiers(new Tier(grid.DemandPrice)), Tariff.Months)],
        FixedCharges = [.. Enumerable.Repeat(grid.FixedCharge, Tariff.Months)],
    };

    private Tariff Checked(Tariff tariff)
    {
        if (tariff.UnhandledExportRule is string rule && _grid is { ExportLimitKw: > 0, ExportPrice: null })
        {
            throw new InputException(
                $"The tariff pays for exports by {rule}, which Islet cannot bill. Set {_id}.export_price, or remove export_limit_kw.",
                $"{_id}.tariff_file");
        }

        return tariff.ChargesDemand && tariff.DemandWindowMinutes is double window && window > StepMinutes
            ? throw new InputException(
                Invariant($"The tariff's demandwindow is {window} minutes, and Islet takes demand from single steps. ")
                    + Invariant($"Set step_minutes = {window}."),
                $"{_id}.tariff_file")
            : tariff;
    }

    private void WarnOfLongSteps()
    {
        if (_tariff.ChargesDemand && (_tariff.DemandWindowMinutes ?? 60) is var window && window < StepMinutes)
        {
            _inputs.Warn(
                Invariant($"Demand is charged on the mean of each step of {StepMinutes} minutes. A meter that averages over {window} ")
                    + "minutes would see higher peaks.");
        }

        if (StepMinutes > 60 && ((_grid.PriceByHour ?? _grid.WeekendPriceByHour) is not null || _tariff.Energy.DiffersByHour))
        {
            _inputs.Warn($"{_id}: a step longer than an hour has the mean price of its hours, so the bill is only rough.");
        }
    }

    private double PriceAt(int month, bool isWeekend, int hour) =>
        ((isWeekend ? _grid.WeekendPriceByHour?[hour] : null) ?? _grid.PriceByHour?[hour] ?? _grid.Price) is double price
            ? price * (_grid.MonthlyPriceFactors?[month] ?? 1)
            : _tariff.FirstPriceAt(month, isWeekend, hour);

    private double[] Mean(Func<int, bool, int, double> valueAt) => Series.Resample(Days.Hourly(valueAt), _inputs.Steps);

    private int[] AtMiddle(Func<int, bool, int, int> valueAt)
    {
        int[] hourly = Days.Hourly(valueAt);
        return [.. Enumerable.Range(0, _inputs.Steps).Select(t => hourly[(int)((t + 0.5) * StepMinutes / 60)])];
    }

    private double[][] Availability(int yearsOnRecord)
    {
        IEnumerable<double[]> years = _grid.AvailabilitySeries is { } series
            ? _inputs.ReadAvailability(series, $"{_id}.availability_series").Years
            : Drawn(yearsOnRecord);
        double[][] shares = [.. years.Select(year => Series.Resample(year, _inputs.Steps))];

        // Averaging leaves a step that was up throughout a rounding error short of 1.
        shares = Array.ConvertAll(shares, year => Array.ConvertAll(year, share => Math.Round(share, 9)));
        if (shares.Any(year => year.Any(share => share is > 0 and < 1)))
        {
            _inputs.Warn($"{_id}: some blackouts fill only part of a step. They are joined into whole steps, with the same hours in all.");
        }

        return Array.ConvertAll(shares, Blackouts.InWholeSteps);
    }

    private IEnumerable<double[]> Drawn(int yearsOnRecord)
    {
        double hours = _grid.BlackoutHours ?? Grid.UsualBlackoutHours;
        double availability = 1 - (_grid.BlackoutsPerYear * hours / Calendar365.Hours) ?? _grid.Availability;
        var blackouts = new Blackouts(
            _grid.AvailabilityByHour ?? [.. Enumerable.Repeat(availability, HoursPerDay)], hours,
            Math.Max(_inputs.Steps, Calendar365.Hours));
        if (!blackouts.IsRandom)
        {
            return [blackouts.TypicalYear(_grid.Seed)];
        }

        double meanHours = blackouts.MeanHours ?? hours;
        _inputs.Warn(
            Invariant($"The blackouts are drawn at random with {_id}.seed = {_grid.Seed}, and last {meanHours:0.##} hours on average. ")
                + (_inputs.Risk is null ? "This is one typical year; [risk] sizes the plant for many." : "Each year has its own."));
        if (_grid.BlackoutHours is not null && Math.Abs(meanHours - hours) > NotableShareOfDuration * hours)
        {
            _inputs.Warn(
                Invariant($"{_id}.blackout_hours = {hours} cannot be kept: ")
                    + (meanHours > hours ? "the step is too long for it" : "the availability changes too much from hour to hour")
                    + ". The hours without power in a year are kept.");
        }

        return _inputs.Risk is { } risk
            ? Enumerable.Range(0, risk.YearsToDraw(yearsOnRecord)).Select(year => blackouts.FreeYear(_grid.Seed, year))
            : [blackouts.TypicalYear(_grid.Seed)];
    }
}
