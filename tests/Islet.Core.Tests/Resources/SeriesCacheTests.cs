using Islet.Resources;

namespace Islet.Core.Tests.Resources;

public class SeriesCacheTests
{
    [Fact]
    public void Past_its_size_it_drops_what_was_used_longest_ago_and_computes_that_again()
    {
        List<double> computed = [];
        var cache = new SeriesCache(maxBytes: 10 * 800, (year, tilt) =>
        {
            computed.Add(tilt);
            return Sites.Filled(year + tilt, count: 100);
        });

        double[] favorite = cache.Get(1, 0);
        for (int tilt = 1; tilt <= 30; tilt++)
        {
            cache.Get(1, tilt);
            Assert.Same(favorite, cache.Get(1, 0));
        }

        Assert.Equal((31, 21), (cache.Get(1, 30)[0], cache.Get(1, 20)[0]));
        Assert.Equal([.. Enumerable.Range(0, 31).Select(tilt => (double)tilt), 20], computed);
    }
}
