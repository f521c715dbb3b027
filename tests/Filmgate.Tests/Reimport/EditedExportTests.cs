using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Reimport;

/// <summary>An export that is edited and imported is staff's own edit.</summary>
public class EditedExportTests : ReimportRig
{
    private static readonly string[] Formats = ["csv", "filmgate", "pbcore", "mexindex", "oai_dc", "en15744", "en15907", "efg"];

    [Theory]
    [InlineData("--public", true)]
    [InlineData("--include-private", true)]
    [InlineData("--public", false)]
    public async Task In_every_format_only_the_edit_changes(string extent, bool keepsMarks)
    {
        await SheetAsync("complete added=2", First);
        var before = await DocumentsAsync();
        var others = extent is "--public" ? "" : " unchanged=1";
        foreach (var format in Formats)
        {
            var export = await ExportAsync(format, extent);
            export = keepsMarks ? export : WithoutMarks(export);

            await ImportExportAsync($"complete unchanged={(extent is "--public" ? 1 : 2)}", format, export);
            var edit = await ImportExportAsync($"complete updated=1{others}", format, export.Replace("at Dawn", "at Dusk"));
            await ExpectAsync("complete unchanged=2", "replay");

            Assert.Equal(before.Select(xml => $"{format} {xml.Replace("at Dawn", "at Dusk")}"), (await DocumentsAsync()).Select(Of));
            await UndoAsync(edit.Json);

            string Of(string xml) => $"{format} {xml}";
        }
    }

    [Fact]
    public async Task An_edit_finds_a_value_that_the_format_has_moved_or_spelt_otherwise()
    {
        await ImportAsync("""
            <work key='w'><title>Harbour</title><variant><credit type='creator'><role>Director</role>
            <agent key='ann'><name>Example, Ann</name></agent></credit><manifestation><date>1931</date><language>English</language>
            <item><storage>Vault 1</storage></item></manifestation></variant></work>
            """);
        var before = Assert.Single(await OutlinesAsync());
        var export = (await ExportAsync("oai_dc")).Replace("1931", "1932").Replace("Example, Ann", "Sample, Bo");

        await ImportExportAsync("complete updated=1", "oai_dc", Regex.Replace(export, "<dc:language>.*</dc:language>", ""));

        var expected = before.Replace("1931", "1932").Replace("Example, Ann", "Sample, Bo").Replace("language=English ", "");
        Assert.Equal([expected], await OutlinesAsync());
        Assert.Contains("code=\"1932\"", Assert.Single(await DocumentsAsync()));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("filmgate")]
    [InlineData("pbcore")]
    public async Task A_fresh_export_overrules_staff_and_a_stale_one_keeps_what_changed_since(string format)
    {
        await ServeAsync();
        await SheetAsync("complete added=2", First);
        await EditAsync("1", document => document.Root.Retype(Field.Date, "1930"));
        var export = await ExportAsync(format, "--public");
        await EditAsync("1", document => document.Root.Retype(Field.Title, "Ours"));
        await EditAsync("1", document => document.IsPublished = false);

        await ImportExportAsync("complete unchanged=1", format, export);
        var edited = export.Replace(">1930<", ">1929<").Replace(",1930,", ",1929,").Replace("at Dawn", "at Dusk");
        var stale = await ImportExportAsync("complete updated=1", format, edited);
        await SheetAsync("complete updated=1 unchanged=1", First.Replace("1931", "1933"));

        Assert.Contains("keeps its title", stale.Error);
        Assert.StartsWith("unpublished identifier=1 title=Ours date=1929", await SaysAsync("1"), StringComparison.Ordinal);
        Assert.Equal(1929, (await RecordAsync("1")).Document.Root.Years()?.From);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("filmgate")]
    public async Task The_same_file_can_be_edited_further_and_imported_again(string format)
    {
        await SheetAsync("complete added=2", First);
        var before = await OutlinesAsync();
        var export = await ExportAsync(format, "--public");

        await ImportExportAsync("complete updated=1", format, export.Replace("at Dawn", "at Dsuk"));
        await ImportExportAsync("complete unchanged=1", format, export.Replace("at Dawn", "at Dsuk"));
        await ImportExportAsync("complete updated=1", format, export.Replace("at Dawn", "at Dusk"));
        Assert.Equal("Harbour at Dusk", (await TitlesAsync())[0]);

        // A colleague's copy of the export has not seen those edits.
        await FileAsync("complete unchanged=1", format is "csv" ? "colleague.csv" : "colleague.xml", export);
        await ImportExportAsync("complete updated=1", format, export);
        Assert.Equal(before, await OutlinesAsync());
    }

    [Fact]
    public async Task A_whole_export_publishes_and_clears_and_a_corrected_inventory_number_is_the_same_copy()
    {
        await SheetAsync("complete added=1", "ID,Title,Inventory Number,Storage,Visibility\n007,Harbour,A1,Vault 1,private");

        await ImportExportAsync("complete updated=1", "csv", (await ExportAsync("csv")).Replace(",private,", ",public,"));
        var before = Assert.Single(await DocumentsAsync());
        var open = await ExportAsync("csv", "--public");
        await ImportExportAsync("complete updated=1", "csv", open.Replace(",A1,", ",B2,").Replace("\n007,", "\n7,"));
        Assert.Equal([before.Replace(">A1<", ">B2<")], await DocumentsAsync());

        await ImportExportAsync("complete updated=1", "csv", (await ExportAsync("csv")).Replace(",Vault 1,", ",,"));
        Assert.Equal(["identifier=007 title=Harbour variant(manifestation(item(identifier=B2)))"], await OutlinesAsync());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("oai_dc")]
    public async Task An_export_of_several_sources_edits_their_records_and_makes_no_copies(string format)
    {
        await ServeAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
        await SheetAsync("complete added=1", "ID,Title\n1,Harbour");
        await SheetAsync("complete added=1", "ID,Title\n1,Wedding", "--source", "donor");
        var export = (await ExportAsync(format)).Replace("Film 3", "Film Three").Replace("Wedding", "A Wedding");

        await ImportExportAsync("complete updated=2 unchanged=10", format, export, "--dry-run");
        var edit = await ImportExportAsync("complete updated=2 unchanged=10", format, export);
        await HarvestAsync("complete unchanged=10", "--full");

        Assert.Equal([.. AllTitles.Select(title => title.Replace("3", "Three")), "Harbour", "A Wedding"], await TitlesAsync());
        Assert.NotNull((await RecordAsync(TestPartner.Id(3))).Layers.Received);
        await UndoAsync(edit.Json);
        await ImportExportAsync("partial updated=1 unchanged=9 rejected=2", format, export, "--source", "p");
        await ImportExportAsync("complete added=12", format, export, "--source", "copy");
    }

    [Fact]
    public async Task A_corrected_name_keeps_its_role()
    {
        await ImportAsync("""
            <work key='w'><title>Harbour</title>
            <credit type='contributor'><role>Gaffer</role><agent><name>Ann Exampel</name></agent></credit></work>
            """);

        await ImportExportAsync("complete updated=1", "csv", (await ExportAsync("csv")).Replace(",Ann Exampel,", ",Ann Example,"));

        Assert.Equal(["title=Harbour credit(role=Gaffer agent(name=Ann Example))"], await OutlinesAsync());
    }

    [Fact]
    public async Task A_row_that_was_copied_with_its_mark_is_a_new_record()
    {
        await SheetAsync("complete added=1", "ID,Title,Year\n1,Harbour,1931");
        var export = await ExportAsync("csv");

        var copy = export.Split('\n')[1].Replace("1,Harbour", "2,Wedding");
        await ImportExportAsync("complete added=1 unchanged=1", "csv", $"{export}{copy}");

        Assert.Equal(["Harbour", "Wedding"], await TitlesAsync());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("filmgate")]
    public async Task In_another_catalogue_it_is_an_ordinary_file_that_spares_private_values(string format)
    {
        await SheetAsync("complete added=2", First);
        var before = await OutlinesAsync();
        var export = await ExportAsync(format, "--public");
        var foreign = Regex.Replace(export, @"\w{12}(?=:\d+:\w{16}:public)", "elsewhere").Replace("at Dawn", "at Dusk");

        await ImportExportAsync("complete updated=1", format, foreign);
        await ExpectAsync("complete unchanged=2", "replay");

        Assert.Equal(before.Select(outline => outline.Replace("at Dawn", "at Dusk")), await OutlinesAsync());
        Assert.All(await RecordsAsync(), record => Assert.False(record.IsCorrected));
    }

    [Fact]
    public async Task A_public_sheet_has_a_handle_for_a_private_name_and_comes_back_by_it()
    {
        await ImportAsync("<work><identifier private='true'>Donor Smith 4</identifier><title>Harbour</title></work>");
        var export = await ExportAsync("csv", "--public");

        await ImportExportAsync("complete updated=1", "csv", WithoutMarks(export).Replace("Harbour", "Harbours"));
        await ImportExportAsync("complete unchanged=1", "csv", await ExportAsync("csv", "--public"));

        Assert.DoesNotContain("Smith", export);
        Assert.Equal(["!identifier=Donor Smith 4 title=Harbours"], await OutlinesAsync());
    }

    [Fact]
    public async Task A_mark_of_a_version_that_the_catalogue_lacks_is_refused()
    {
        await SheetAsync("complete added=2", First);
        var export = Regex.Replace(await ExportAsync("csv", "--public"), @"\w{16}:public", "0123456789abcdef:public");

        Assert.Contains("Edit a fresh export", (await ImportExportAsync("partial rejected=1", "csv", export)).Error);
    }

    private static string WithoutMarks(string export) =>
        Regex.Replace(export, @"<!-- Filmgate export .*?-->|,Export mark|,\w+:\d+:\w{16}:(public|whole)", "");

    private Task<CommandResult> ImportExportAsync(string outcome, string format, string export, params string[] options) =>
        FileAsync(outcome, format is "csv" ? "export.csv" : $"{format}.xml", export, options);
}
