using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Gateway;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

/// <summary>Spreadsheets through the program's commands, into a real catalogue and out again.</summary>
public sealed class SheetCommandTests : IAsyncLifetime
{
    private const string Pbcore = """
        <pbcoreDescriptionDocument xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html">
          <pbcoreAssetDate>1987-05-03</pbcoreAssetDate><pbcoreIdentifier source="x">p-1</pbcoreIdentifier>
          <pbcoreTitle>From XML</pbcoreTitle>
          <pbcoreDescription>Words</pbcoreDescription><pbcoreCreator><creator>Example, Ann</creator></pbcoreCreator>
          <pbcoreRightsSummary><rightsSummary>Hers</rightsSummary></pbcoreRightsSummary>
          <pbcoreInstantiation>
            <instantiationIdentifier source="x">i-1</instantiationIdentifier><instantiationLocation>Here</instantiationLocation>
            <instantiationMediaType>Moving Image</instantiationMediaType><instantiationDuration>00:23:40</instantiationDuration>
          </pbcoreInstantiation>
        </pbcoreDescriptionDocument>
        """;

    private TestGateway Gateway { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    [Fact]
    public async Task The_reference_sheets_import()
    {
        var sheets = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Spreadsheets", "Sheets");

        Assert.Equal("3 0 0 0", await ImportAsync(Path.Combine(sheets, "mexindex.csv"), "--profile", "mexindex"));
        Assert.Equal("3 0 0 0", await ImportAsync(Path.Combine(sheets, "tapes"), "--profile", "interview-tapes"));
        Assert.Equal(
            ["MR01"], (await Gateway.JsonAsync("holdings", "--without-copy")).GetProperty("items").EnumerateArray().Lines("identifier"));
    }

    [Fact]
    public async Task Good_rows_go_in_bad_rows_are_listed_and_an_edited_sheet_updates()
    {
        string Sheet(string colour, string description) => Gateway.Folder.Write(
            "index.csv", Csv([.. MexIndex(("Description", description)), MexIndex(("Title", "Second"), ("Colour", colour))[1]]));

        var dry = await Gateway.RunAsync("import", Sheet("Colur", "First words"), "--dry-run", "--json");
        Assert.Equal((Exit.Partly, "1 0 0 1"), (dry.Code, Counts(dry.Json)));
        Assert.Equal(
            ["3 | Colour | N | error"], dry.Json.GetProperty("problems").EnumerateArray().Lines("row", "field", "column", "severity"));
        Assert.Contains("index.csv, row 3: Column N (Colour): \"Colur\" is not a term", dry.Error);

        Assert.Equal("1 0 0 1", await ImportAsync(Sheet("Colur", "First words")));
        Assert.Equal("1 1 0 0", await ImportAsync(Sheet("Colour", "Other words")));
        Assert.Equal("0 0 2 0", await ImportAsync(Sheet("COLOR", "Other words")));
        Assert.Equal("0 0 2 0", Counts(await Gateway.JsonAsync("replay")));
    }

    [Theory]
    [InlineData("csv", "mexindex", "out.csv", 18)]
    [InlineData("xlsx", "general", "out.xlsx", 18)]
    [InlineData("tsv", "interview-tapes", "out", 3)]
    public async Task An_export_imports_back_unchanged(string format, string profile, string name, int records)
    {
        await ImportAsync(Surroundings.Sample("catalogue"), Surroundings.Sample("mexindex.csv"), Surroundings.Sample("interview-tapes"));

        await Gateway.JsonAsync("export", "--to", format, "--out", Gateway.Folder[name], "--profile", profile);

        Assert.Equal($"0 0 {records} 0", await ImportAsync(Gateway.Folder[name]));
        Assert.Equal($"{records} 0 0 0", await ImportAsync(Gateway.Folder[name], "--source", "copy"));
    }

    [Fact]
    public async Task A_public_export_holds_nothing_private()
    {
        await ImportAsync(Surroundings.Sample("interview-tapes"));

        Assert.Contains("a_wood", (await Gateway.RunAsync("export", "--to", "csv")).Output);
        var open = (await Gateway.RunAsync("export", "--to", "csv", "--public")).Output;
        Assert.Contains("EG01", open);
        Assert.DoesNotContain("a_wood", open);
    }

    [Fact]
    public async Task The_set_holds_exactly_the_records_of_any_source_that_meet_the_mandatory_rules()
    {
        await Gateway.ServeAsync();
        async Task<string[]> TitlesAsync() =>
            (await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=mexindex&set=profile:mexindex")).Values("pbcoreTitle");
        (string, string)[] faults =
            [("Hers", ""), ("Words", ""), ("Example, Ann", ""), ("Moving Image", "Sound"), ("1987-05-03", "long ago")];
        foreach (var (index, (good, bad)) in faults.Index())
        {
            var lacking = Pbcore.Replace(good, bad).Replace("p-1", $"lacks-{index}").Replace("From XML", "Lacking");
            Gateway.Folder.Write($"xml/{index}.xml", lacking);
        }

        var whole = Gateway.Folder.Write("xml/whole.xml", Pbcore);
        Assert.Equal("6 0 0 0", await ImportAsync(Gateway.Folder["xml"], "--source", "other"));
        Assert.Equal(["From XML"], await TitlesAsync());

        File.WriteAllText(whole, Pbcore.Replace("Hers", ""));
        Assert.Equal("0 0 0 1", await ImportAsync(whole, "--source", "other", "--profile", "mexindex"));
        Assert.Equal("0 1 0 0", await ImportAsync(whole, "--source", "other"));
        Assert.Empty(await TitlesAsync());
    }

    [Fact]
    public async Task Validate_and_convert_take_sheets_and_judge_XML_by_a_profile()
    {
        var (sheet, xml) = (Gateway.Folder.Write("index.txt", Csv(MexIndex(("Title", "")), "\t")), Gateway.Folder.Write("one.xml", Pbcore));

        var verdict = await Gateway.RunAsync("validate", sheet, xml, "--profile", "mexindex", "--json");
        Assert.Equal((Exit.Partly, "1 | 1"), (verdict.Code, new[] { verdict.Json }.Lines("valid", "invalid")[0]));
        var problems = verdict.Json.GetProperty("problems").EnumerateArray().ToList();
        Assert.Equal([$"{sheet} | 2 | Title | error"], problems[..1].Lines("file", "row", "field", "severity"));
        Assert.Contains("Genre | warning", problems.Lines("field", "severity"));

        var index = XElement.Parse((await Gateway.RunAsync("convert", xml, "--to", "mexindex")).Output);
        Assert.Equal(
            ["Ann Example", "1987", "24 minutes"],
            new[] { "creator", "pbcoreAssetDate", "instantiationDuration" }.SelectMany(index.Values));
        var tapes = (await Gateway.RunAsync("convert", Surroundings.Sample("interview-tapes"), "--to", "pbcore")).Output;
        Assert.Equal(6, XElement.Parse(tapes).Named("pbcoreInstantiation").Count);
        Assert.DoesNotContain("a_wood", tapes);
        Assert.False(Directory.Exists(Gateway.Data));
    }

    [Fact]
    public async Task An_archives_own_profile_needs_no_rebuild_and_a_rejected_row_waits_for_it_to_be_mended()
    {
        void Profile(string terms) => Gateway.Folder.Write("data/crosswalks/profiles/ours.json", $$"""
            { "title": "Ours", "tables": [{ "name": "Films", "identity": ["Titel"], "columns": [
              { "name": "Titel", "obligation": "mandatory", "to": "title[lang=de]" },
              { "name": "Kamera", "repeatable": true, "to": "credit[type=contributor][role=Cinematographer]/agent/name" },
              { "name": "Format", "terms": [{{terms}}], "to": "manifestation/gauge" },
              { "name": "Stifter", "private": true, "to": "credit[role=Donor]/agent/name" } ] }] }
            """);
        Profile("\"16 mm\"");

        var sheet = Gateway.Folder.Write("filme.csv", "Titel;Kamera;Format;Stifter\nAm See;Eine Person;8 mm;Geheim\n");
        Assert.Equal("0 0 0 1", await ImportAsync(sheet));
        Profile("\"16 mm\", \"8 mm\"");
        Assert.Equal("1 0 0 0", Counts(await Gateway.JsonAsync("replay")));

        var published = (await Gateway.RunAsync("export", "--to", "filmgate", "--public")).Output;
        Assert.Contains("Eine Person", published);
        Assert.DoesNotContain("Geheim", published);
        await Gateway.JsonAsync("template", "ours", "--out", Gateway.Folder["ours.xlsx"]);
        Assert.Contains("is there already", (await Gateway.RunAsync("template", "ours", "--out", Gateway.Folder["ours.xlsx"])).Error);
        Assert.Contains("Terms: 16 mm; 8 mm.", (await Gateway.RunAsync("profiles", "ours")).Output);
    }

    [Fact]
    public async Task A_running_server_takes_up_a_new_profile()
    {
        async Task<bool> HasSetAsync() => (await Gateway.OaiAsync("verb=ListSets")).Named("ListSets")[0].Value.Contains("profile:ours");
        await Gateway.ServeAsync();
        Assert.False(await HasSetAsync());

        Gateway.Folder.Write("data/crosswalks/profiles/ours.json", """
            { "title": "Ours", "set": true,
              "tables": [{ "name": "Films", "columns": [{ "name": "Title", "obligation": "mandatory", "to": "title" }] }] }
            """);
        await Eventually.TrueAsync("the profile's set is listed", HasSetAsync);
        await Gateway.PutAsync("a", "<work><title>Ours</title></work>");

        Assert.Single((await Gateway.OaiAsync("verb=ListIdentifiers&metadataPrefix=oai_dc&set=profile:ours")).Named("header"));
    }

    [Theory]
    [InlineData("mexindx", "Did you mean \"mexindex\"?")]
    [InlineData("interview-tapes", "The headings fit the profile mexindex.")]
    public async Task The_wrong_profile_fails_with_one_message(string profile, string advice)
    {
        var result = await Gateway.RunAsync("import", Surroundings.Sample("mexindex.csv"), "--profile", profile);

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(advice, result.Error);
    }

    /// <summary>Added, updated, unchanged and rejected.</summary>
    private static string Counts(JsonElement report) =>
        new[] { report }.Lines("added", "updated", "unchanged", "rejected")[0].Replace(" | ", " ");

    private async Task<string> ImportAsync(params string[] arguments) =>
        Counts((await Gateway.RunAsync(["import", .. arguments, "--json"])).Json);
}
