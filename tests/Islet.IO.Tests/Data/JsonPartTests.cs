using System.Text;
using Islet.IO.Data;
using Islet.IO.Data.Tables;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class JsonPartTests
{
    [Fact]
    public void Values_are_found_among_comments_escapes_and_trailing_commas()
    {
        var json = JsonPart.Parse(
            """ { /* [ */ "A": {"b": [1.5 , "x\"]\u00e9", null, NaN, {"c": [2]}, ], }, "d" : -3 } """u8.ToArray(), Name);

        Assert.Equal(["1.5", "x\"]é", "", "", "{\"c\": [2]}"], json.At("a", "B").Items().Select(item => item.Text()));
        Assert.Equal((-3, false), (json.At("d").Number(), json.At("d", "e").Exists));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Rows_are_read_by_their_names_in_any_order_and_encoding(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        IEnumerable<string> rows = Times().Select(t =>
            t.Hour % 2 == 0 ? $"{{\"time\":\"{t:s}\",\"kW\":{LoadAt(t)}}}" : $"{{\"kW\":{LoadAt(t)},\"time\":\"{t:s}\"}}");

        Same(YearOfLoad, ReadLoad([.. encoding.Preamble, .. encoding.GetBytes($"\n[{string.Join(',', rows)}]")]).Years[0]);
    }

    [Theory]
    [InlineData("[", "{},")]
    [InlineData("{\"hourly\":{\"time\":[", "0,")]
    public void Too_many_rows_are_refused_before_the_rest_is_read_or_copied(string start, string row)
    {
        byte[] unfinished = Encoding.UTF8.GetBytes(new StringBuilder(start).Insert(start.Length, row, DataLimits.Rows + 1).ToString());
        long bytesBefore = GC.GetAllocatedBytesForCurrentThread();

        Refused(() => ReadLoad(unfinished), "limit of 12,000,000 rows");

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - bytesBefore, 0, unfinished.Length / 10);
    }
}
