using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>What the archivist says of a sheet is honoured, and what was stored or exported without a mapping reads as it did.</summary>
public sealed class ChosenMappingTests
{
    private static readonly SheetMapping Everything = new()
    {
        Columns =
        [
            new("Nimeke", "Title"),
            new("Tekijät", "Narrator") { Separator = "+" },
            new("Päivä", "Date") { DateOrder = DateOrder.MonthFirst },
            new("Aihe", "Subject") { Private = true, Separator = "" },
            new("Väri", "Colour") { Replace = new Dictionary<string, string> { ["mv?"] = "Black and white", [""] = "Colour" } },
            new("Laji", "Genre") { Replace = new Dictionary<string, string> { ["Dok"] = "Documentary" } },
            new("Year", "ignore"),
        ],
        Constants = new Dictionary<string, string> { ["Holder"] = "Sample Archive", ["Genre"] = "Amateur" },
    };

    [Fact]
    public void Each_setting_is_honoured_also_after_a_trip_through_JSON()
    {
        var mapping = JsonSerializer.Deserialize<SheetMapping>(JsonSerializer.Serialize(Everything, SheetMapping.Json), SheetMapping.Json);

        var read = Mapped.Csv(
            "Nimeke,Tekijät,Päivä,Aihe,Väri,Laji,Year\nNets,Ann + Bo,03/05/1961,a; b,mv?,Dok; War,1999\nFerry,,,,,,\n", mapping);

        var nets = read.Works[0];
        Assert.Equal(["Ann: Narrator", "Bo: Narrator"], Mapped.Credits(nets));
        Assert.Equal(["1961-03-05"], nets.All(Field.Date).Select(date => date.Code));
        Assert.Equal([("a; b", true)], nets.All(Field.Subject).Select(subject => (subject.Text, subject.IsPrivate)));
        Assert.Equal(["Black and white", "Colour"], read.Works.SelectMany(work => work.Texts(Field.Colour)));
        Assert.Equal(["Documentary", "War", "Amateur"], read.Works.SelectMany(work => work.Texts(Field.Genre)));
        Assert.Equal(["Sample Archive"], nets.Texts(Field.Holder));
        Assert.Empty(nets.Texts(Field.Detail));
        Assert.Contains(">mv?<", Encoding.UTF8.GetString(read.Entries.Records()[0].Original));
    }

    [Fact]
    public void A_chosen_column_takes_the_place_of_one_with_the_profiles_heading()
    {
        var read = Mapped.Csv(
            "ID,Title,Nimeke,Koodi\n1,Mr,Nets,K-1\n", new() { Columns = [new("nimeke", "title"), new("D", "Identifier")] });

        Assert.Equal("Other Identifier|Other Title|Title|Identifier", read.Targets);
        Assert.Equal(("K-1", "Nets"), (read.Entries.Records()[0].Identifier, read.Work.DisplayTitle()));
    }

    [Fact]
    public void A_mapping_brings_a_sheet_under_a_profile_with_rules()
    {
        var csv = Sheets.Csv(Sheets.MexIndex(("Hylly", "B2"))).Replace("\"Creator\"", "\"Tekijä\"");

        var read = Mapped.Csv(csv, new() { BasedOn = "mexindex", Columns = [new("Tekijä", "Creator"), new("Hylly", "Storage")] });

        Assert.Empty(read.Entries.Problems());
        Assert.Equal(["Seán Example", "Zoë Sample", "B2"], read.Work.Texts(Field.Name).Concat(read.Work.Texts(Field.Storage)));
    }

    [Fact]
    public void A_row_that_was_stored_with_no_mapping_keeps_its_details_private()
    {
        var stored = """
            <rows profile="general"><row table="Works"><cell heading="Title">Nets</cell><cell heading="Notes">Secret</cell>
            <cell heading="Inhalt">Secret too</cell></row></rows>
            """u8;

        var document = new SheetReader(Sheets.Profiles).Replay(stored.ToArray()).Document;

        Assert.Equal(2, document.Root.All(Field.Detail).Count());
        Assert.DoesNotContain("Secret", Sheets.Xml(Privacy.PublicView(document)));
    }

    [Fact]
    public void An_export_from_before_columns_were_added_imports_back_unchanged()
    {
        var full = Sheets.Xml(Documents.Parse("""
            <work><title>Nets</title><detail type="Notes" private="true">Secret</detail>
            <credit type="contributor"><role>Editor</role><agent><name>Di Trial</name></agent></credit></work>
            """));
        var cells = Sheets.Profiles.Get(Profile.General).Main.Columns.Where(column => !column.AddedLater)
            .ToDictionary(column => column.Name, _ => "");
        cells["Identifier"] = "r0";
        cells["Title"] = "Nets";
        cells["Contributor"] = "Di Trial";
        cells["Visibility"] = "public";
        cells["Notes"] = "Secret";
        cells["Full record"] = full;

        Assert.Equal([$"r0 {full}"], Mapped.Csv(Sheets.Csv([[.. cells.Keys], [.. cells.Values]])).Entries.Xml());
    }

    [Fact]
    public void An_export_does_not_publish_the_details_that_have_known_headings()
    {
        var mapping = new SheetMapping { Columns = [new("Kamera", "private"), new("Notes", "private"), new("Hidden", "private")] };
        var read = Mapped.Csv("ID,Title,Kamera,Notes,Hidden,Series\nr0,Nets,Cy Test,Secret,yes,Harbour Life\n", mapping);
        using var export = new SheetExport(Sheets.Profiles.Get(Profile.General), Sheets.Profiles.Values);
        export.Add("local", "r0", read.Entries.Records()[0].Document);
        using var output = new MemoryStream();
        export.WriteWorkbook(output);

        Assert.Equal(read.Entries.Xml(), Mapped.Of(output.ToArray()).Entries.Xml());
    }
}
