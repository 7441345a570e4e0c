using System.Text;
using System.Text.Json;
using Islet.IO.Output;

namespace Islet.IO.Tests.Output;

public class BrokenTextTests
{
    [Fact]
    public void Half_a_surrogate_pair_is_written_as_the_replacement_character()
    {
        using var csv = new MemoryStream();
        CsvText.Open(csv, ["a\ud800b"]).Dispose();
        string json = ResultJson.Write(writer => writer.WriteStringValue("a\ud800b"));

        Assert.Equal(("a\uFFFDb\n", "a\uFFFDb"), (Encoding.UTF8.GetString(csv.ToArray()), JsonElement.Parse(json).GetString()));
    }
}
