using System.Runtime.Intrinsics;
using Islet.Reliability;

namespace Islet.Simulation;

/// <summary>Turns the kernel's totals for one design and year into reliability indices.</summary>
internal static class YearIndices
{
    public static Indices Of(PlantModel model, int projectYear, Span<double> ratings, Span<double> totals)
    {
        (Demand demand, ServiceStage service, double hours) = (model.DemandIn(projectYear), model.Stages.Service, model.Site.StepHours);
        ref ServiceTotals<double> sums = ref service.TotalsIn(totals);
        double linkUp = service.RatingsIn(ratings).LinkAvailability;

        // With nothing on the AC side, a converter that is down loses the whole demand.
        UnmetTotals<double> down = service.CountsLinkDown(model.Stages)
            ? sums.LinkDown
            : new() { Kw = demand.LosableKw, Shares = demand.LosableSteps, Steps = demand.LosableSteps };
        double unmetKw = Weigh(sums.LinkUp.Kw, down.Kw);

        Vector512<double> loadLpsp = default;
        for (int load = 0; load < service.LoadsApart; load++)
        {
            loadLpsp = loadLpsp.WithElement(load, Math.Min(service.UnmetKwOf(load, totals) / demand.LoadSumsKw[load], 1));
        }

        // Rounding must not take a plant that serves nothing past the whole demand, or the whole year.
        double lpsp = demand.SumKw > 0 ? Math.Min(unmetKw / demand.SumKw, 1) : 0;
        return new(
            LoeeKwh: unmetKw * hours,
            LoleHours: Math.Min(Weigh(sums.LinkUp.Steps, down.Steps), demand.Kw.Length) * hours,
            Lpsp: lpsp,
            Elf: Math.Min(Weigh(sums.LinkUp.Shares, down.Shares) / demand.Kw.Length, 1),
            CapacityShortage: service.HasReserve && demand.SumKw > 0 ? sums.Shortage / demand.SumKw : lpsp,
            Co2Kg: 0)
        {
            LoadLpsp = loadLpsp,
        };

        double Weigh(double whileUp, double whileDown) => (linkUp * whileUp) + ((1 - linkUp) * whileDown);
    }
}
