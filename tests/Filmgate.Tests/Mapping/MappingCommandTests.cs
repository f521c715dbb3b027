using System.Text.Json;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed class MappingCommandTests : IAsyncLifetime
{
    private TestGateway Gateway { get; } = new();

    private string Finnish => Gateway.Folder.Write("lista.csv", "Koodi,Nimeke,Year,Lahjoittaja\nK-1,Satama,1961,Cy Test\n");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    [Fact]
    public async Task A_sheet_is_asked_about_then_mapped_and_next_time_recognised()
    {
        var asked = await Gateway.RunAsync("import", Finnish, "--save-profile", "ours", "--json");
        Assert.Equal((Exit.Failed, 0), (asked.Code, asked.Json.GetProperty("added").GetInt32()));
        Assert.Equal(["Koodi | private", "Nimeke | private", "Year | Date", "Lahjoittaja | private"], Columns(asked.Json));
        Assert.DoesNotContain("ours", (await Gateway.RunAsync("profiles")).Output);

        var mapped = await Gateway.RunAsync(
            "import", Finnish, "--map", "Nimeke=Title", "--map", "Koodi=Identifier", "--save-profile", "ours", "--json");
        Assert.Equal((Exit.Done, 1), (mapped.Code, mapped.Json.GetProperty("added").GetInt32()));
        Assert.Matches("Nimeke +->  Title", mapped.Error);

        var next = Gateway.Folder.Write("uusi.csv", "Nimeke;Koodi;Year;Lahjoittaja;Genre\nLautta;K-2;1963;;War\n");
        var recognised = await Gateway.RunAsync("import", next, "--json");
        Assert.Contains("read by the profile ours", recognised.Error);
        Assert.Equal(
            ["Nimeke | Title", "Koodi | Identifier", "Year | Date", "Lahjoittaja | private", "Genre | Genre"], Columns(recognised.Json));

        await Gateway.JsonAsync("export", "--to", "csv", "--profile", "ours", "--out", Gateway.Folder["out.csv"]);
        var back = await Gateway.JsonAsync("import", Gateway.Folder["out.csv"], "--profile", "ours");
        Assert.Equal(2, back.GetProperty("unchanged").GetInt32());

        File.Delete(Gateway.Folder["data/crosswalks/profiles/ours.json"]);
        Assert.Equal(2, (await Gateway.JsonAsync("replay")).GetProperty("unchanged").GetInt32());
    }

    [Fact]
    public async Task Rows_of_stored_records_need_no_titles()
    {
        var more = Gateway.Folder.Write("more.csv", "Identifier,Huomautus\nK-1,Naarmuja\n");
        Assert.Equal(Exit.Failed, (await Gateway.RunAsync("import", more)).Code);

        await Gateway.JsonAsync("import", Gateway.Folder.Write("first.csv", "Identifier,Title\nK-1,Nets\n"));

        Assert.Equal(1, (await Gateway.JsonAsync("import", more)).GetProperty("updated").GetInt32());
    }

    [Theory]
    [InlineData("validate")]
    [InlineData("convert", "--to", "oai_dc")]
    public async Task Validate_and_convert_map_too(params string[] command)
    {
        var asked = await Gateway.RunAsync([.. command, Finnish, "--json"]);
        var mapped = await Gateway.JsonAsync(
            [.. command, Finnish, "--map", "Nimeke=Title", "--map", "Koodi=ignore", "--save-profile", "ours"]);

        Assert.NotEqual(Exit.Done, asked.Code);
        Assert.Contains("Nimeke | private", Columns(asked.Json));
        Assert.Equal(["Koodi | ignore", "Nimeke | Title", "Year | Date", "Lahjoittaja | private"], Columns(mapped));
        Assert.Equal(Columns(mapped), Columns(await Gateway.JsonAsync([.. command, Finnish])));
    }

    [Theory]
    [InlineData(Exit.WrongUsage, "HEADING=COLUMN", "--map", "Nimeke")]
    [InlineData(Exit.WrongUsage, "Did you mean \"Title\"?", "--map", "Nimeke=Titlle")]
    [InlineData(Exit.WrongUsage, "There is a profile general already", "--save-profile", "General")]
    [InlineData(Exit.WrongUsage, "only letters", "--save-profile", "../ours")]
    [InlineData(Exit.Failed, "Did you mean \"Lahjoittaja\"?", "--map", "Nimeke=Title", "--map", "Lahjoitaja=ignore")]
    public async Task A_slip_in_an_option_stores_nothing(int code, string advice, params string[] options)
    {
        var result = await Gateway.RunAsync(["import", Finnish, .. options]);

        Assert.Equal(code, result.Code);
        Assert.Contains(advice, result.Error);
        Assert.Equal(0, (await Gateway.JsonAsync("search")).GetProperty("total").GetInt32());
    }

    [Fact]
    public async Task Warnings_that_were_cut_off_are_counted()
    {
        var rows = Enumerable.Range(1, 1010).Select(number => $"Film {number},day {number} of never\n");
        var sheet = Gateway.Folder.Write("a.csv", $"Title,Date\n{string.Concat(rows)}");

        var result = await Gateway.RunAsync("import", sheet, "--dry-run", "--json");

        Assert.Contains("cut off: 960 more problems", result.Error);
        Assert.Equal(10, result.Json.GetProperty("problemsLeftOut").GetInt32());
    }

    [Fact]
    public async Task An_archive_adds_headings_of_its_own()
    {
        Gateway.Folder.Write("data/crosswalks/headings/fi.tsv", "Title\tnimeke|elokuvan nimi\n");
        Assert.Contains("Nimeke | Title", Columns(await Gateway.JsonAsync("validate", Finnish)));

        Gateway.Folder.Write("data/crosswalks/headings/fi.tsv", "Titel\tnimeke\n");
        Assert.Contains("There is no field \"Titel\"", (await Gateway.RunAsync("validate", Finnish)).Output);
    }

    private static string[] Columns(JsonElement report) => [.. report.GetProperty("columns").EnumerateArray().Lines("heading", "to")];
}
