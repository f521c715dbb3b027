using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Admin;

/// <summary>The mapping step over plain HTTP, and so without its script.</summary>
public sealed class MappingStepTests : CurationRig
{
    private const string Headings = "ID,Nimeke,Päivä,Laji,Colour,Kertoja,Hinta\n";

    private const string Finnish = Headings
        + "A1,Satama,03/05/1961,Dok/Lyhyt,Colur,Aino Esimerkki,12 mk\n"
        + "A2,Majakka,04/06/1962,Dok,Colur,Eino Malli,15 mk\n";

    private const string Preview = "Update the preview";
    private const string GoOn = "Go on to the check";

    [Fact]
    public async Task A_sheet_that_is_not_understood_is_mapped_mended_saved_and_recognised_next_time()
    {
        using var client = await SignInAsync();
        var step = await UploadAsync(client, Finnish);
        Assert.EndsWith("/columns", step.Path, StringComparison.Ordinal);
        step.Says("Filmgate will not guess at this sheet.");
        step.Says("Aino Esimerkki");
        Assert.DoesNotContain("--map", step.Text);
        Assert.DoesNotContain(Gateway.Data, step.Html);
        (await client.SendAsync(step, GoOn)).Says("cannot be checked until its titles are found", 422);

        step = await client.SendAsync(
            step,
            Preview,
            ("column1-to", "Title"),
            ("column2-to", "Date"),
            ("column2-order", "MonthFirst"),
            ("column3-to", "Genre"),
            ("column3-separator", "/"),
            ("column5-to", "Credit"),
            ("column5-type", "Narrator"),
            ("column5-private", "true"),
            ("column6-to", "ignore"),
            ("constant0-to", "Holder"),
            ("constant0-text", "Sample Archive"));
        step.Says("5 March 1961");
        step.Says("2 rows, from row 2");
        step.Says("Read “Colur” as");
        step = await client.SendAsync(
            step, Preview, ("mend0-to", "Colour"), ("mend-column", "3"), ("mend-from", "Dok"), ("mend-to", "Documentary"));
        Assert.DoesNotContain("to mend", step.Text);
        Assert.Equal(0, await CountAsync());

        var check = await client.AwaitAsync(await client.SendAsync(step, "Save and go on", ("SaveAs", "ours")));
        await ImportAsync(client, check, "2 records");
        var first = (await RecordAsync("A1")).Document;
        var said = first.Root.AndDescendants().SelectMany(entity => entity.Statements).ToLookup(statement => statement.Field);
        Assert.Equal(["Documentary", "Lyhyt"], said[Field.Genre].Select(genre => genre.Text));
        Assert.Equal("1961-03-05", Assert.Single(said[Field.Date]).Code);
        Assert.Equal("Colour", Assert.Single(said[Field.Colour]).Text);
        Assert.Equal("Narrator", Assert.Single(said[Field.Role]).Text);
        Assert.Equal("Sample Archive", Assert.Single(said[Field.Holder]).Text);
        Assert.DoesNotContain("12 mk", await SaysAsync("A1"));
        Assert.DoesNotContain("Aino", await PublishedAsync());

        await AwaitProfileAsync("ours");
        check = await UploadAsync(client, Headings + "A3,Laituri,01/02/1963,Dok,Colur,Eino Malli,9 mk\n");
        Assert.Contains("Read by the profile ours", check.Text);

        // What the profile says can be taken back for one file.
        step = await client.GetAsync($"{check.Path}/columns");
        check = await client.AwaitAsync(await client.SendAsync(step, GoOn, ("constant0-text", ""), ("SaveAs", "")));
        await ImportAsync(client, check, "1 record");
        Assert.Contains("Documentary", await SaysAsync("A3"));
        Assert.DoesNotContain("Sample Archive", await SaysAsync("A3"));
        Assert.Single(Gateway.Get<ProfileSet>().Get("ours").Mapping.Constants);
    }

    [Fact]
    public async Task A_choice_or_a_name_that_cannot_be_used_is_refused_and_stays_in_the_form()
    {
        using var client = await SignInAsync();
        var step = await client.SendAsync(await UploadAsync(client, Finnish), Preview, ("column1-to", "Title"));
        var refused = await client.SendAsync(
            step, GoOn, ("column3-to", "Work Type"), ("column3-private", "true"), ("column5-type", "Voice"));
        refused.Says("cannot be private", 422);
        refused.Says("value=\"Voice\"", 422);
        (await client.SendAsync(step, GoOn, ("SaveAs", "mexindex"))).Says("There is a profile mexindex already.", 422);
        (await client.SendAsync(step, GoOn, ("SaveAs", "our films"))).Says("only letters, digits", 422);
        Assert.Equal(400, (await client.SendAsync(step, GoOn, ("column0-shown", "{"))).Status);

        SavedMapping.Save(Path.Combine(Gateway.Data, "crosswalks"), "theirs", new SheetMapping { Columns = [new("Nafn", "Title")] });
        await AwaitProfileAsync("theirs");
        (await client.SendAsync(step, GoOn, ("SaveAs", "theirs"))).Says("theirs is fixed by a file in the data folder", 422);

        await Gateway.Get<SavedMappings>().SaveAsync("hers", new SheetMapping { Columns = [new("Heiti", "Title")] }, false, default);
        refused = await client.SendAsync(step, GoOn, ("SaveAs", "hers"));
        refused.Says("There is a saved mapping hers already.", 422);
        (await client.SendAsync(refused, GoOn, ("overwrites", "true"))).Says("saved as the profile hers");
    }

    [Fact]
    public async Task Headings_are_named_by_their_row_and_a_mended_file_keeps_the_mapping()
    {
        using var client = await SignInAsync();
        var step = await UploadAsync(client, "Nimeke,Nimeke,1999,Hinta\nSatama,Hamnen,x,1\nMajakka,Fyren,y,2\n");
        step.Says("no row of headings");
        step = await client.SendAsync(step, "Read the file again", ("headingRow", "1"));
        step.Says("headings in row 1");
        var check = await client.AwaitAsync(await client.SendAsync(step, GoOn, ("column1-to", "Title"), ("column3-to", "Notes")));

        step = await client.UploadAsync(check, Gateway.Folder.Write("mended.csv", "Nimeke,Nimeke,1999\nLaituri,Bryggan,z\n"));
        await ImportAsync(client, await client.AwaitAsync(await client.SendAsync(step, GoOn)), "1 record");
        var published = await PublishedAsync();
        Assert.Contains("Bryggan", published);
        Assert.DoesNotContain("Laituri", published);
    }

    [Fact]
    public async Task A_column_that_is_left_alone_still_withholds_its_rows()
    {
        using var client = await SignInAsync();
        var step = await UploadAsync(client, "Nimeke,Tila\nSatama,restricted\nMajakka,ok\n");
        step = await client.SendAsync(step, Preview, ("column0-to", "Title"));
        step.Says("1 unpublished");
        await ImportAsync(client, await client.AwaitAsync(await client.SendAsync(step, GoOn)), "2 records");
        Assert.Contains("Majakka", await PublishedAsync());
        Assert.DoesNotContain("Satama", await PublishedAsync());
    }

    [Fact]
    public async Task Linked_tables_go_straight_to_their_check_and_can_be_mended_from_there()
    {
        using var client = await SignInAsync();
        var tables = Directory.GetFiles(Surroundings.Sample("interview-tapes"))
            .Select(path => Gateway.Folder.Write(Path.GetFileName(path), File.ReadAllText(path).Replace("DVCAM", "DVKAM")));
        var check = await client.UploadAsync(await client.GetAsync("import"), [.. tables]);
        check.Says("3 records can be imported, and 1 cannot");

        var step = await client.GetAsync($"{check.Path}/columns");
        step.Says("Read “DVKAM” as");
        await ImportAsync(client, await client.AwaitAsync(await client.SendAsync(step, GoOn, ("mend0-to", "DVCAM"))), "3 records");
        Assert.Contains("DVCAM", await SaysAsync("EG01"));
    }

    [Fact]
    public async Task A_FileMaker_export_is_mapped_like_a_sheet()
    {
        const string Export = """
            <FMPXMLRESULT xmlns="http://www.filemaker.com/fmpxmlresult">
              <METADATA><FIELD NAME="Nimeke" TYPE="TEXT" MAXREPEAT="1"/><FIELD NAME="Year" TYPE="TEXT" MAXREPEAT="1"/></METADATA>
              <RESULTSET FOUND="1"><ROW><COL><DATA>Satama</DATA></COL><COL><DATA>1961</DATA></COL></ROW></RESULTSET>
            </FMPXMLRESULT>
            """;
        using var client = await SignInAsync();
        var step = await client.UploadAsync(await client.GetAsync("import"), Gateway.Folder.Write("films.xml", Export));
        await ImportAsync(client, await client.AwaitAsync(await client.SendAsync(step, GoOn, ("column0-to", "Title"))), "1 record");
        Assert.Contains("Satama", await PublishedAsync());
    }

    [Fact]
    public async Task A_profile_that_does_not_fit_is_refused_and_the_columns_stay()
    {
        using var client = await SignInAsync();
        var step = await UploadAsync(client, Finnish);
        var refused = await client.SendAsync(step, "Read the file again", ("profile", "interview-tapes"));
        refused.Says("No row of headings such as", 422);
        Assert.DoesNotContain("--map", refused.Text);
        (await client.SendAsync(refused, Preview, ("column1-to", "Title"))).Says("2 records");
    }

    [Fact]
    public async Task Lists_that_are_cut_off_say_so()
    {
        using var client = await SignInAsync();
        var rows = Enumerable.Range(1, 1010).Select(number => $"Reel {number},{number} or so\n");
        var check = await UploadAsync(client, "Title,Duration\n" + string.Concat(rows));
        Assert.Contains("cut off: they lack 10 more problems", check.Text);
        Assert.DoesNotContain("filmgate validate", check.Text);
        Assert.Contains("cut off: 910 more values", (await client.GetAsync($"{check.Path}/columns")).Text);
    }

    [FactNeeding(Need.ReferenceData)]
    public async Task Real_sheets_are_shown_and_come_out_of_an_untouched_form_as_they_were_proposed()
    {
        using var client = await SignInAsync();
        foreach (var name in new[] { "sheets/duesseldorf.csv", "sheets/avalon-manifest.xlsx", "other/kinemathek-adlib.xml" })
        {
            var step = await client.UploadAsync(await client.GetAsync("import"), ReferenceData.PathOf($"records/{name}"));
            step.Says("The first records");
            Assert.DoesNotContain("No row makes a record", step.Text);
            Assert.Equal(step.Text, (await client.SendAsync(step, Preview)).Text);
        }
    }

    private async Task<ConsoleReply> UploadAsync(ConsoleClient client, string sheet) =>
        await client.UploadAsync(await client.GetAsync("import"), Gateway.Folder.Write("list.csv", sheet));

    private static async Task ImportAsync(ConsoleClient client, ConsoleReply check, string count)
    {
        check.Says($"{count} can be imported.");
        (await PressAsync(client, check, $"Import {count}")).Says("went into the catalogue");
    }

    private Task AwaitProfileAsync(string name) => Eventually.TrueAsync(
        "the profile is seen", () => Task.FromResult(Gateway.Get<ProfileSet>().All.Any(profile => profile.Name == name)));

    private async Task<int> CountAsync()
    {
        await using var db = Gateway.Get<CatalogueStore>().Staff();
        return await db.Set<RecordRow>().CountAsync();
    }
}
