using Filmgate.Catalogue;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Reimport;

/// <summary>A sheet speaks only of the columns that it has.</summary>
public class PartialSheetTests : ReimportRig
{
    private const string Rights = "Identifier,Rights\n1,The Example estate\n2,The Sample estate";

    [Fact]
    public async Task Absent_columns_stay_also_in_a_replay_and_an_emptied_cell_clears()
    {
        await SheetAsync("complete added=2", First);
        var before = await OutlinesAsync();

        await SheetAsync("complete updated=2", Rights);
        await SheetAsync("complete unchanged=2", Rights);
        await ExpectAsync("complete unchanged=2", "replay");
        await SheetAsync("complete unchanged=2", First);

        Assert.Equal(before[1].Replace("date=1934", "date=1934 rights=The Sample estate"), (await OutlinesAsync())[1]);
        Assert.StartsWith("unpublished", before[1], StringComparison.Ordinal);

        await SheetAsync("complete updated=2", "Identifier,Rights,Shelf\n1,,Vault 1\n2,,Vault 2");
        await ExpectAsync("complete unchanged=2", "replay");
        Assert.Equal(before, await OutlinesAsync());
    }

    [Fact]
    public async Task Notes_that_were_kept_private_stay_so_until_they_are_mapped_by_name()
    {
        static string Sheet(string note) => $"Identifier,Title,Notes\n1,Harbour,{note}";
        await SheetAsync("complete added=1", Sheet("Ask the donor"), "--map", "Notes=private");

        await SheetAsync("complete updated=1", Sheet("Ask the heirs"));
        await ExpectAsync("complete unchanged=1", "replay");
        Assert.Contains("!detail=Ask the heirs", Assert.Single(await OutlinesAsync()));
        Assert.DoesNotContain("Ask the", await ExportAsync("filmgate", "--public"));

        await SheetAsync("complete updated=1", Sheet("Restored in 2001"), "--map", "Notes=Notes");
        Assert.Contains("<note>Restored in 2001</note>", await ExportAsync("filmgate", "--public"));
    }

    [Fact]
    public async Task A_sheet_amends_a_record_from_XML_and_a_replay_clears_nothing_further()
    {
        await FileAsync("complete added=1", "film.xml", Pbcore("F-001", "One</pbcoreTitle><pbcoreTitle>Two", "1931"));

        await SheetAsync("complete updated=1", "Identifier,Title,Rights\nF-001,,Ours");
        await ExpectAsync("complete unchanged=1", "replay");

        Assert.Equal(["date=1931 identifier=F-001 title=Two rights=Ours variant(manifestation())"], await OutlinesAsync());
    }

    [Fact]
    public async Task XML_and_a_sheet_of_one_import_add_up()
    {
        Gateway.Folder.Write("in/film.xml", Pbcore("F-001", "One", "1931"));
        Gateway.Folder.Write("in/rights.csv", "Identifier,Title,Rights\nF-001,One,Ours");

        await ExpectAsync("complete added=1 updated=1", "import", Gateway.Folder["in"]);

        Assert.Contains("date=1931 identifier=F-001 title=One rights=Ours", Assert.Single(await OutlinesAsync()));
    }

    [Fact]
    public async Task A_row_speaks_of_the_copy_that_it_names()
    {
        const string Headings = "Identifier,Title,Inventory Number,Storage";
        await SheetAsync("complete added=1", $"{Headings},Rights\n1,Harbour,A1,Vault 1,Ours\n1,Harbour,A2,Vault 2,Ours");

        await SheetAsync("complete updated=1", $"{Headings}\n1,Harbour,A2,Vault 9");
        await SheetAsync("complete updated=1", $"{Headings}\n1,Harbour,A1,Vault 3\n1,Harbour,A2,Vault 9\n1,Harbour,A3,Vault 4");

        var root = CatalogueXml.Read((await RecordsAsync())[0].Content.Document).Root;
        Assert.Equal(["A1", "A2", "A3"], root.Texts(Field.Identifier).Skip(1));
        Assert.Equal(["Vault 3", "Vault 9", "Vault 4"], root.Texts(Field.Storage));
        Assert.Equal(["Ours"], root.Texts(Field.Rights));
    }

    [Fact]
    public async Task Linked_tables_leave_their_absent_columns()
    {
        await ExpectAsync("complete added=3", "import", Surroundings.Sample("interview-tapes"));
        var before = await OutlinesAsync();
        foreach (var path in Directory.GetFiles(Surroundings.Sample("interview-tapes")))
        {
            var rows = (await File.ReadAllLinesAsync(path)).Select(line => line.Split(',')).ToList();
            var dropped = Array.IndexOf(rows[0], "duration");
            var narrower = rows.Select(cells => string.Join(',', cells.Where((_, index) => index != dropped)));
            Gateway.Folder.Write($"tapes/{Path.GetFileName(path)}", string.Join('\n', narrower).Replace("a_wood", "b_oak"));
        }

        var report = await Gateway.JsonAsync("import", Gateway.Folder["tapes"]);
        await ExpectAsync("complete unchanged=3", "replay");

        Assert.InRange(report.At("updated").GetInt32(), 1, 3);
        Assert.Contains("duration=", before[0]);
        Assert.Equal(before.Select(outline => outline.Replace("a_wood", "b_oak")), await OutlinesAsync());
    }

    [Fact]
    public async Task Replace_drops_absent_columns_and_what_staff_did()
    {
        await ServeAsync();
        await SheetAsync("complete added=2", First);
        await EditAsync("1", document => document.Root.Retype(Field.Title, "Ours"));

        await SheetAsync("complete updated=1 unchanged=1", First, "--replace");
        Assert.Equal("Harbour at Dawn", (await TitlesAsync())[0]);

        await SheetAsync("complete updated=2", Rights, "--replace");
        Assert.Equal("identifier=2 rights=The Sample estate variant(manifestation())", await SaysAsync("2"));
    }

    [Fact]
    public async Task A_dry_run_shows_first_what_becomes_public_and_then_each_field()
    {
        await ServeAsync();
        await SheetAsync("complete added=2", First);
        await EditAsync("1", document => document.Root.Retype(Field.Date, "1930"));
        var before = await DocumentsAsync();
        var sheet = "Identifier,Title,Year,Director,Description,Visibility\n"
            + "1,Harbour at Dawn,1932,,Vault 1,\n2,Withdrawn film,1934,Bo Sample,,\n3,New,,,,";

        var report = (await SheetAsync("complete added=1 updated=2", sheet, "--dry-run")).Json;
        var text = await Gateway.RunAsync("import", Gateway.Folder["sheet.csv"], "--dry-run");

        string[] Differences(string list) =>
        [
            .. report.At($"difference/{list}/records").EnumerateArray()
                .SelectMany(record => record.At("differences").EnumerateArray().Lines("what", "after")),
        ];
        Assert.Equal(["description | Vault 1", "published | yes"], Differences("becomesPublic"));
        Assert.Equal(["date | 1932"], Differences("conflicts"));
        Assert.Equal("Ann Example (Director)", report.At("difference/erased/records/0/differences/0/before").GetString());
        var fields = report.At("difference/fields").EnumerateArray().Lines("field", "public", "added", "changed", "erased");
        Assert.Contains("title | 2 | 1 | 0 | 0", fields);
        Assert.StartsWith("!! BECOMES PUBLIC", text.Output, StringComparison.Ordinal);
        Assert.Equal(before, await DocumentsAsync());
        await SheetAsync("complete added=1 updated=2", sheet);
    }

    [Fact]
    public async Task A_dry_run_counts_all_and_lists_the_first()
    {
        static string Sheet(string rights) =>
            string.Join('\n', Enumerable.Range(1, 600).Select(number => $"{number},Film,{rights}").Prepend("Identifier,Title,Rights"));
        await SheetAsync("complete added=600", Sheet("Ours"));

        var difference = (await SheetAsync("complete updated=600", Sheet(new string('x', 500)), "--dry-run")).Json.At("difference");

        Assert.Equal((600, 100), (difference.At("changed/count").GetInt32(), difference.At("changed/records").GetArrayLength()));
        Assert.Equal(600, difference.At("fields/0/changed").GetInt32());
        Assert.Equal(200, difference.At("changed/records/0/differences/0/after").GetString().Length);
    }
}
