using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Filmgate.Tests.Compatibility;

/// <summary>The analyzers and the snapshots hold the code to lists. These tests keep the lists themselves from being cut.</summary>
public sealed class PromiseTests
{
    /// <summary>Each line of a release's frozen.tsv: a file, how many lines it had, and their SHA-256.</summary>
    public static TheoryData<string, int, string> FrozenFiles()
    {
        var data = new TheoryData<string, int, string>();
        var lists = Directory.GetFiles(Path.Combine(Snapshot.Folder, "Released"), "frozen.tsv", SearchOption.AllDirectories);
        foreach (var columns in lists.SelectMany(File.ReadLines).Select(line => line.Split('\t')))
        {
            data.Add(columns[0], int.Parse(columns[1], CultureInfo.InvariantCulture), columns[2]);
        }

        return data;
    }

    /// <summary>A later release adds its public types at the end of PublicAPI.Shipped.txt.</summary>
    [Theory]
    [MemberData(nameof(FrozenFiles))]
    public void A_released_list_still_begins_with_the_lines_of_its_release(string file, int lines, string hash)
    {
        var released = File.ReadLines(Path.Combine(Surroundings.Checkout, file)).Take(lines);
        var bytes = Encoding.UTF8.GetBytes(string.Concat(released.Select(line => line + "\n")));
        var found = Convert.ToHexStringLower(SHA256.HashData(bytes));

        Assert.True(found == hash, $"The first {lines} lines of {file} are released. Put them back.");
    }

    [Fact]
    public void No_public_member_is_declared_as_removed()
    {
        var lists = Directory.GetDirectories(Path.Combine(Surroundings.Checkout, "src"))
            .SelectMany(project => Directory.GetFiles(project, "PublicAPI.*.txt"))
            .ToList();

        Assert.NotEmpty(lists);
        Assert.DoesNotContain(lists.SelectMany(File.ReadLines), line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("search .total: number", "search .total: number", false)]
    [InlineData("search .total", "search .total: number", false)]
    [InlineData("search .total: number", "search .total: string", true)]
    [InlineData("search .total: number", "search .total", true)]
    [InlineData("search .total", "search .totals: number", true)]
    [InlineData("filmgate source", "filmgate source add", true)]
    public void A_released_line_is_lost_unless_it_stays_or_gains_a_detail(string released, string current, bool isLost) =>
        Assert.Equal(isLost, Snapshot.Lost([released], [current]).Count > 0);
}
