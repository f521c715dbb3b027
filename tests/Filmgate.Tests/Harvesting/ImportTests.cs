using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Tests.Harvesting;

public class ImportTests : HarvestRig
{
    private const string PBCore = "xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'";

    [Fact]
    public async Task Importing_again_updates_and_a_dry_run_only_says_so()
    {
        var file = Write("films.xml", Film("F-001", "One"), Film("F-002", "Two"));
        await ExpectAsync("complete added=2", "import", file, "--dry-run");
        Assert.Empty((await Gateway.JsonAsync("source", "list")).GetProperty("sources").EnumerateArray());
        await ExpectAsync("complete added=2", "import", file);

        var newer = Write("films-v2.xml", Film("F-003", "Three"), Film("F-002", "Two, recut"), Film("F-001", "One"));

        await ExpectAsync("complete added=1 updated=1 unchanged=1", "import", newer, "--dry-run");
        await ExpectAsync("complete added=1 updated=1 unchanged=1", "import", newer);
        Assert.Equal(["One", "Two, recut", "Three"], await TitlesAsync());
        Assert.Equal(["F-001", "F-002", "F-003"], (await RecordsAsync()).Select(record => record.Identifier));
        Assert.Equal(1, await SearchableAsync("recut"));
    }

    [Theory]
    [InlineData("1")]
    [InlineData(null)]
    public async Task Records_of_different_files_do_not_overwrite_one_another(string? identifier)
    {
        await ExpectAsync("complete added=1", "import", Write("a/film.xml", Film(identifier, "One")));
        await ExpectAsync("complete added=1", "import", Write("b/film.xml", Film(identifier, "Two")));

        await ExpectAsync("complete updated=1", "import", Write("b/film.xml", Film(identifier, "Two, recut")));
        await ExpectAsync("complete unchanged=1", "import", Write("moved/film.xml", Film(identifier, "One")));
        Assert.Equal(["One", "Two, recut"], await TitlesAsync());
    }

    [Fact]
    public async Task Namesakes_in_one_import_are_all_kept_and_each_stays_itself()
    {
        Write("in/b.xml", Film("F-001", "One"), Film("F-001", "Two"));
        Write("in/deeper/c.XML", Film("F-001", "Three"), Film("F-001", "One"));
        Gateway.Folder.Write("in/notes.txt", "Not a record");
        Assert.Contains("kept as \"F-001 ~2\"", (await ExpectAsync("complete added=3 unchanged=1", "import", Gateway.Folder["in"])).Error);

        Write("in/a.xml", Film("F-001", "Four"));
        Write("in/deeper/c.XML", Film("F-001", "Three, recut"));

        await ExpectAsync("complete added=1 updated=1 unchanged=2", "import", Gateway.Folder["in"]);
        Assert.Equal(["One", "Two", "Three, recut", "Four"], await TitlesAsync());
    }

    [Fact]
    public async Task Records_without_identifiers_keep_their_places_across_batches()
    {
        var films = Enumerable.Range(1, 600).Select(number => Film(null, $"Film {number}")).ToList();
        await ExpectAsync("complete added=600", "import", Write("films.xml", [.. films]));

        await ExpectAsync("complete added=1 unchanged=600", "import", Write("films.xml", [Film(null, "New"), .. films]));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Title;Year", "Not well-formed XML")]
    [InlineData("<html><body/></html>", "no record in a known format")]
    [InlineData(
        $"<pbcoreCollection {PBCore}><pbcoreDescriptionDocument><pbcoreTitle>A</pbcoreTitle></pbcoreDescriptionDocument><pbc",
        "Not well-formed XML")]
    [InlineData("<OAI-PMH><ListRecords><record>", "cut off")]
    [InlineData("<OAI-PMH><Identify/></OAI-PMH>", "it answers Identify")]
    [InlineData(
        "<!DOCTYPE x [<!ENTITY e SYSTEM 'SECRET'>]>"
        + $"<pbcoreDescriptionDocument {PBCore}><pbcoreTitle>&e;</pbcoreTitle></pbcoreDescriptionDocument>",
        "undeclared entity")]
    public async Task A_bad_file_changes_nothing_and_gives_one_message(string content, string message)
    {
        var file = Gateway.Folder.Write(
            "bad.xml", content.Replace("SECRET", new Uri(Gateway.Folder.Write("secret.txt", "swordfish")).AbsoluteUri));

        var result = await ExpectAsync("failed", "import", file);

        Assert.Matches($"^Error: {Regex.Escape(file)}: .*{message}", Assert.Single(result.Error.Trim().Split('\n')));
        Assert.Empty((await Gateway.JsonAsync("source", "list")).GetProperty("sources").EnumerateArray());
        Assert.Contains("Rejected bad.xml: ",
            (await ExpectAsync("partial added=1 rejected=1", "import", file, Write("good.xml", Film("F-001", "One")))).Error);
    }

    [Fact]
    public async Task A_missing_path_or_a_harvested_source_is_refused_before_anything_is_stored()
    {
        var file = Write("films.xml", Film("F-001", "One"));
        await AddAsync();

        Assert.Contains("no file or folder", (await ExpectAsync("failed", "import", file, Gateway.Folder["missing.xml"])).Error);
        Assert.Contains("is harvested", (await ExpectAsync("failed", "import", file, "--source", "p")).Error);
    }

    [Theory]
    [InlineData("utf-16", "UTF-8", "complete added=1")]
    [InlineData("utf-8", "UTF-16", "complete added=1")]
    [InlineData("latin1", "ISO-8859-1", "complete added=1")]
    [InlineData("latin1", "UTF-8", "complete added=1 repaired=1")]
    public async Task A_file_is_read_in_the_encoding_it_was_saved_in(string saved, string declared, string outcome)
    {
        var text = $"\r\n<?xml version='1.0' encoding='{declared}'?>{Film("F-001", "Café")}";

        await ExpectAsync(outcome, "import", Gateway.Folder.Write("film.xml", Encoding.GetEncoding(saved).GetBytes(text)));

        Assert.Equal(["Café"], await TitlesAsync());
    }

    [Fact]
    public async Task A_saved_response_is_mended_and_its_deletions_apply()
    {
        string Save() => Gateway.Folder.Write(
            "page.xml", Partner.Envelope($"<ListRecords>{string.Concat(Partner.Records.Select(TestPartner.Record))}</ListRecords>"));
        Partner.Retitle(1, "Tom & Jerry");
        await ExpectAsync("complete added=10 repaired=1", "import", Save(), "--source", "saved");

        Partner.Change(1, record => record with { IsDeleted = true });

        await ExpectAsync("complete unchanged=9 deleted=1", "import", Save(), "--source", "saved");
        Assert.All(await RecordsAsync(), record => Assert.False(record.ServesOriginal));
    }

    [Fact]
    public async Task A_replay_takes_records_through_a_crosswalk_that_was_added_or_changed_since()
    {
        void Install(string prefix) => Gateway.Folder.Write("data/crosswalks/reel/read.xsl", $"""
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="{Catalogue.CatalogueXml.Namespace}">
              <xsl:template match="/*"><record><work><title>{prefix} <xsl:value-of select="."/></title></work></record></xsl:template>
            </xsl:stylesheet>
            """);
        Partner.Rewrite = text =>
            Regex.Replace(text, "<oai_dc:dc [^>]*><dc:title>Film 1<.*?</oai_dc:dc>", "<reel xmlns='urn:reel'>1</reel>");
        await AddAsync();
        await HarvestAsync("partial added=9 rejected=1");
        Gateway.Folder.Write("data/crosswalks/reel/crosswalk.json", """{ "namespace": "urn:reel", "records": ["reel"] }""");
        Install("Reel");
        await ExpectAsync("complete added=1 unchanged=9", "replay");
        Install("Spool");

        await ExpectAsync("complete updated=1 unchanged=9", "replay");

        Assert.Equal(1, await SearchableAsync("spool"));
        await HarvestAsync("complete unchanged=10", "--full");
    }

    [Fact]
    public async Task A_record_that_the_catalogue_refuses_is_rejected_and_its_batch_goes_in()
    {
        static string Variant(string key, string of) => $"<record xmlns='{Catalogue.CatalogueXml.Namespace}'>"
            + $"<work key='{key}'><title>{key}</title><relation type='variant of' target='{of}'/></work></record>";
        var file = Gateway.Folder.Write("cycle.xml", $"<records>{Variant("a", "b")}{Variant("b", "a")}{Variant("c", "a")}</records>");

        Assert.Contains("form a cycle", (await ExpectAsync("partial added=2 rejected=1", "import", file)).Error);

        Assert.Equal(["a", "c"], await TitlesAsync());
    }

    [FactNeeding(Need.ReferenceData)]
    public async Task Every_real_oai_dc_response_imports_with_the_right_count()
    {
        await Gateway.ServeAsync();
        var checkedFiles = 0;
        foreach (var file in Directory.GetFiles(ReferenceData.PathOf("records/oai"), "*.xml", SearchOption.AllDirectories))
        {
            // Counted without Filmgate's reader: each header's identifier, up to a Dublin Core root in the metadata that follows.
            var text = Regex.Replace(await File.ReadAllTextAsync(file), "<!--.*?-->", "", RegexOptions.Singleline);
            const string DublinCoreRecord = @"<(?:oai:)?header[^>]*>\s*<(?:oai:)?identifier>([^<]+)(?:(?!header>).)*header>\s*"
                + @"<(?:oai:)?metadata[^>]*>\s*<(?:oai_dc:)?dc\s*[\s>]";
            var expected = Regex.Matches(text, DublinCoreRecord, RegexOptions.Singleline)
                .Select(match => match.Groups[1].Value.Trim()).Distinct().Count();
            if (expected > 0 && Regex.IsMatch(text, @"<(\w+:)?(OAI-PMH|Repository)\b"))
            {
                var request = new Harvester.ImportRequest([file]) { Source = $"file {++checkedFiles}" };
                var report = await Gateway.Get<Harvester.Importer>().ImportAsync(request, new(), default);
                Assert.Equal((file, expected, null),
                    (file, report.Added, report.Rejections.FirstOrDefault(rejection => !rejection.Reason.Contains("no identifier"))));
            }
        }

        Assert.InRange(checkedFiles, 90, 1000);
    }

    private static string Film(string identifier, string title) => $"<pbcoreDescriptionDocument {PBCore}>"
        + (identifier is null ? "" : $"<pbcoreIdentifier source='Made up'>{identifier}</pbcoreIdentifier>")
        + $"<pbcoreTitle>{title}</pbcoreTitle></pbcoreDescriptionDocument>";

    private string Write(string name, params string[] films) =>
        Gateway.Folder.Write(name, films is [var only] ? only : $"<pbcoreCollection {PBCore}>{string.Concat(films)}</pbcoreCollection>");
}
