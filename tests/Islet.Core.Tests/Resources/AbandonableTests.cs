using Islet.Projects;
using Islet.Resources;

namespace Islet.Core.Tests.Resources;

public class AbandonableTests
{
    [Fact]
    public void Canceling_ends_the_wait_for_a_site_whose_data_are_still_being_read()
    {
        using var stop = new CancellationTokenSource();
        var endOfReading = new TaskCompletionSource<SeriesRecord>();
        Project project = Sites.Plain with { Load = new() { File = "load.csv" } };

        var fault = Assert.Throws<OperationCanceledException>(() => SiteBuilder.Build(project, new SlowData(stop, endOfReading.Task)));

        Assert.Equal(stop.Token, fault.CancellationToken);
        endOfReading.SetCanceled();
    }

    [Fact]
    public void Work_that_ends_gives_its_own_value_or_its_own_fault()
    {
        using var stop = new CancellationTokenSource();

        Assert.Equal(7, Abandonable.Run(() => 7, stop.Token));
        Assert.Throws<InputException>(() => Abandonable.Run<int>(() => throw new InputException("Bad."), stop.Token));
    }

    private sealed class SlowData(CancellationTokenSource stop, Task<SeriesRecord> reading) : IDataSource
    {
        public CancellationToken Cancellation => stop.Token;

        public SeriesRecord ReadSeries(SeriesFile series, SeriesKind kind, string key, double? siteUtcOffsetHours)
        {
            stop.Cancel();
            return reading.Result;
        }

        public WeatherRecord ReadWeather(Weather weather) => throw new NotSupportedException();

        public CurveRecord ReadCurve(string file, string key) => throw new NotSupportedException();
    }
}
