using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Reimport;

/// <summary>Which stored record something in a file is a version of, if any.</summary>
public class IdentityTests : ReimportRig
{
    private const string OtherDonor = "Identifier,Title,Year,Shelf\n1,A Wedding,1962,Box 7\n2,Christmas,1963,Box 8";

    [Fact]
    public async Task A_second_donors_numbers_replace_nothing_unasked()
    {
        await SheetAsync("complete added=2", First);

        var refused = await SheetAsync("partial rejected=2", OtherDonor);
        await ExpectAsync("complete unchanged=2", "replay");

        Assert.Contains("\"A Wedding\" (1962) would replace \"Harbour at Dawn\" (1931)", refused.Error);
        Assert.Matches("--replace.*--source", refused.Error);
        await SheetAsync("complete added=2", OtherDonor, "--source", "donor");
        await SheetAsync("complete updated=2", OtherDonor, "--replace");
        Assert.Equal(["A Wedding", "Christmas", "A Wedding", "Christmas"], await TitlesAsync());
    }

    [Theory]
    [InlineData("Title,Year", "A Wholly New Name,1931", "complete updated=1")]
    [InlineData("Title,Year", "Harbour at Dawn,1960", "complete updated=1")]
    [InlineData("Title,Year", "Harbor at Dawn,1932", "complete updated=1")]
    [InlineData("Title", "A Wholly New Name", "complete updated=1")]
    [InlineData("Title,Year,Director,Shelf", "A Wedding,1931,Cy Other,Box 7", "partial rejected=1")]
    [InlineData("Title,Year,Director", "A Wedding,1931,Cy Other", "partial rejected=1")]
    [InlineData("Title,Year,Shelf", "A Wedding,1931,Box 7", "partial rejected=1")]
    [InlineData("Title,Year,Director,Shelf", "A Wholly New Name,1931,Ann Example,Vault 1", "complete updated=1")]
    [InlineData("Title,Shelf", "A Wedding,Box 7", "partial rejected=1")]
    [InlineData("Title,Year", "Harbour at Dawn 2,1960", "partial rejected=1")]
    public async Task Under_one_identifier_a_correction_is_an_update(string headings, string cells, string outcome)
    {
        await SheetAsync("complete added=2", First);

        await SheetAsync(outcome, $"Identifier,{headings}\n1,{cells}");
    }

    [Theory]
    [InlineData("Harbour Lights,1952,Ann")]
    [InlineData("Harbour Ligths,1953,Ann")]
    [InlineData("Harbour Ligths,1952,Anne")]
    [InlineData("The Quay by Night,1952,Ann")]
    public async Task A_corrected_row_without_identifier_is_offered_as_an_update(string corrected)
    {
        static string Sheet(string row) => $"Title,Year,Director\n{row}\nFerry,1960,Bo";
        await SheetAsync("complete added=2", Sheet("Harbour Ligths,1952,Ann"));
        var names = (await RecordsAsync()).ConvertAll(record => record.Identifier);

        var offer = await SheetAsync("partial unchanged=1 rejected=1", Sheet(corrected));
        await SheetAsync("complete added=1 unchanged=1", Sheet(corrected), "--doubtful", "add", "--dry-run");
        await SheetAsync("complete updated=1 unchanged=1", Sheet(corrected), "--doubtful", "update");
        await SheetAsync("complete unchanged=2", Sheet(corrected));
        await ExpectAsync("complete unchanged=2", "replay");

        Assert.Contains($"may be an update of \"Harbour Ligths\" (1952), whose identifier is \"{names[0]}\"", offer.Error);
        Assert.Equal(names, (await RecordsAsync()).Select(record => record.Identifier));
        Assert.All(names, name => Assert.Matches("^fg[0-9a-f]{14}$", name));
        Assert.Contains($"identifier={names[0]} ", (await OutlinesAsync())[0]);
    }

    [Fact]
    public async Task New_rows_that_only_resemble_stored_ones_are_added()
    {
        await SheetAsync("complete added=3", "Title,Year,Director\nChristmas,1962,Ann\nReel 1,1970,Ann\nHamlet,1948,Ann");

        await SheetAsync(
            "complete added=3 unchanged=1", "Title,Year,Director\nChristmas,1963,Ann\nChristmas,1962,Ann\nHamlet,1996,Bo\nReel 2,1971,Ann");
        await SheetAsync("complete added=2", "Title,Year,Director\nReel 3,1970,Ann\nAnother Film,1948,Ann");
    }

    [Fact]
    public async Task A_mended_heading_makes_no_second_record_and_leaves_no_detail()
    {
        await SheetAsync("complete added=1", "Title,Date,Dyrecctor\nHarbour at Night,1961,Ann Example", "--map", "Dyrecctor=private");

        await SheetAsync("complete updated=1", "Title,Date,Director\nHarbour at Night,1961,Ann Example");

        Assert.Contains("name=Ann Example", Assert.Single(await OutlinesAsync()));
        Assert.DoesNotContain("detail", Assert.Single(await OutlinesAsync()));
    }

    [Fact]
    public async Task A_corrected_row_does_not_bring_back_what_staff_deleted()
    {
        await ServeAsync();
        await SheetAsync("complete added=1", "Title,Year\nHarbour Ligths,1952");
        await Gateway.Get<RecordEditor>().DeleteAsync((await RecordsAsync())[0].Id, null, "ann", default);

        await SheetAsync("partial rejected=1", "Title,Year\nHarbour Lights,1952");
        await SheetAsync("complete unchanged=1", "Title,Year\nHarbour Lights,1952", "--doubtful", "update");

        Assert.Empty(await RecordsAsync());
    }

    [Fact]
    public async Task A_namesake_with_another_inventory_number_is_asked_about_and_a_shared_number_is_warned_of()
    {
        static string Sheet(string title, string code) => $"Title,Year,Inventory Number\n{title},1962,{code}";
        await SheetAsync("complete added=1", Sheet("Home movie", "A1"));

        Assert.Contains("inventory number A1", (await SheetAsync("partial rejected=1", Sheet("Home movie", "A2"))).Error);
        await SheetAsync("complete added=1", Sheet("Home movie", "A2"), "--doubtful", "add");
        await SheetAsync("complete unchanged=1", Sheet("Home movie", "A2"));
        await SheetAsync("complete unchanged=1", Sheet("Home movie", "A1"));

        var shared = await SheetAsync("complete added=3", "ID,Title,Inventory Number\nx,Regatta,A1\ny,Fair,B1\nz,Fete,B1");
        Assert.Contains("inventory number \"A1\": one of \"Home movie\" and one of \"Regatta\"", shared.Error);
        Assert.Contains("inventory number \"B1\": one of \"Fair\" and one of \"Fete\"", shared.Error);
    }

    [Fact]
    public async Task An_identifier_that_release_0_1_0_made_still_matches()
    {
        const string Former = "harbour-at-night-870d2294ff9e";
        await SheetAsync("complete added=1", $"Identifier,Title,Date,Director\n{Former},Harbour at Night,1961,Ann Example");

        await SheetAsync("complete unchanged=1", "Title,Date,Director\nHarbour at Night,1961,Ann Example");
        await SheetAsync("complete updated=1", "Title,Date,Director,Rights\nHarbour at Night,1961,Ann Example,Ours");
        await ExpectAsync("complete unchanged=1", "replay");

        Assert.StartsWith($"identifier={Former} ", Assert.Single(await OutlinesAsync()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("F-001")]
    [InlineData("1")]
    [InlineData(null)]
    public async Task XML_about_another_work_replaces_nothing_unasked(string? identifier)
    {
        await FileAsync("complete added=1", "film.xml", Pbcore(identifier, "Harbour Ligths", "1952"));
        await FileAsync("complete updated=1", "film.xml", Pbcore(identifier, "Harbour Lights", "1952"));

        var refused = await FileAsync("partial rejected=1", "film.xml", Pbcore(identifier, "A Wedding", "1962"));
        await ExpectAsync("complete unchanged=1", "replay");
        var replaced = await FileAsync("complete updated=1", "film.xml", Pbcore(identifier, "A Wedding", "1962"), "--replace");

        Assert.Contains("would replace \"Harbour Lights\" (1952)", refused.Error);

        // The record's mark is still that of the wedding.
        await UndoAsync(replaced.Json);
        await FileAsync("partial rejected=1", "film.xml", Pbcore(identifier, "A Wedding", "1962"));
        await FileAsync("complete unchanged=1", "moved/film.xml", Pbcore(identifier, "Harbour Lights", "1952"));
    }

    [Fact]
    public async Task An_undone_import_leaves_its_names_free()
    {
        await UndoAsync((await FileAsync("complete added=1", "a.xml", Pbcore("1", "Harbour", "1952"))).Json);

        var next = await FileAsync("complete added=1", "b.xml", Pbcore("1", "A Wedding", "1962"));

        Assert.Equal("1", Assert.Single(await RecordsAsync()).Identifier);
        Assert.Empty(next.Json.At("warnings").EnumerateArray());
    }

    [Fact]
    public async Task Parts_and_records_that_are_named_like_them_leave_each_other_alone()
    {
        await SheetAsync("complete added=2", "Identifier,Title\nTape 7,Interview first half\nTape 7 (part 2),Interview second half");

        await FileAsync("complete added=2", "parts.xml", Response("oai:x.invalid:1", "One", "Two"));
        await SheetAsync("complete updated=1", "Identifier,Title\nTape 7,Interview first half (corrected)");
        await SheetAsync("complete added=1", "Identifier,Title\noai:x.invalid:1 (part 2),Mine");
        await FileAsync("complete updated=1 deleted=1", "parts.xml", Response("oai:x.invalid:1", "One"));

        Assert.Equal(["Interview first half (corrected)", "Interview second half", "One", "Mine"], await TitlesAsync());
    }

    [Fact]
    public async Task A_part_that_release_0_1_0_named_keeps_its_id()
    {
        await FileAsync("complete added=2", "parts.xml", Response("tape", "One", "Two"));
        var part = (await RecordsAsync())[1].Id;
        await using (var db = await DatabaseAsync())
        {
            await db.Set<RecordRow>().Where(row => row.Id == part)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Identifier, "tape (part 2)"));
        }

        await FileAsync("complete added=1 updated=2", "parts.xml", Response("tape", "One", "Two, recut", "Three"));
        await SheetAsync("partial rejected=1", "Identifier,Title\ntape (part 2),Mine");

        Assert.Equal(["One", "Two, recut", "Three"], await TitlesAsync());
        Assert.Equal(part, (await RecordsAsync())[1].Id);
    }

    private static string Response(string identifier, params string[] titles) =>
        $"<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><ListRecords><record><header><identifier>{identifier}</identifier>"
        + "<datestamp>2024-01-01</datestamp></header><metadata>"
        + "<pbcoreCollection xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'>"
        + string.Concat(titles.Select(title => Pbcore(null, title)))
        + "</pbcoreCollection></metadata></record></ListRecords></OAI-PMH>";
}
