using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class MappingJourneyTests(ConsoleFixture console)
{
    private const string WorkbookStart = """
        <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
          office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:body><office:spreadsheet>
        """;

    [FactNeeding(Need.Chromium)]
    public async Task An_editor_maps_a_sheet_by_its_live_preview_and_completes_a_record_in_a_profiles_form()
    {
        await using var tab = await console.OpenAsync("editor", "import");
        var preview = Assertions.Expect(tab.Page.Locator("#preview"));
        await tab.FillAsync(("Keep the records under", "mapped"));
        var films = Table("Films", "Nimeke,Year,Colour,Gauge", "&lt;b>Satama&lt;/b>,1961,Colur,16 mm", "Majakka,1962,Colur,16 mm");
        var wanted = Table("Wanted", "Title,Year", "Not ours,1950");
        await tab.ChooseFileAsync("lista.fods", $"{WorkbookStart}{films}{wanted}</office:spreadsheet></office:body></office:document>");
        await tab.ClickAsync("Check the file");
        await tab.UnfoldAsync("Profile general");
        await tab.Field("Wanted").UncheckAsync();
        await tab.ClickAsync("Read the file again");
        await preview.ToContainTextAsync("No row makes a record yet.");

        await tab.Field("Nimeke: Goes to").SelectOptionAsync("Title");
        await preview.ToContainTextAsync("<b>Satama</b>");
        await tab.CheckAsync();

        // The button is pressed while the preview of this change is still on its way.
        await tab.FillAsync(("Colour: Read “Colur” as", "Black and white"));
        await tab.ClickAsync("Go on to the check");
        await tab.ClickAsync("Import 2 records");
        await tab.GoAsync("records?q=Majakka");
        await tab.ClickAsync("Majakka");
        await tab.SeeAsync("Black and white");
        await tab.UnfoldAsync("Not in the MExIndex set");
        await tab.CheckAsync();

        await tab.ClickAsync("Edit in the MExIndex form");
        await tab.FillAsync(("Creator", "Aino Esimerkki"), ("Description", "A lighthouse."), ("Rights", "Aino Esimerkki, 1962"));
        await tab.Field("Medium").SelectOptionAsync("Moving Image");
        await tab.ClickAsync("Add another Creator");
        await tab.FillAsync(("Creator 2", "Eino Malli"));
        await tab.CheckAsync();
        await tab.ClickAsync("Save");
        await tab.SeeAsync("In the MExIndex set");
        await tab.SeeAsync("Eino Malli");

        await tab.ClickAsync("Entry forms");
        await tab.ClickAsync("New Interview tapes record");
        await tab.ClickAsync("Add to Protection copies");
        await tab.ClickAsync("Save");
        await tab.SeeErrorAsync("Tape code", "Tape code is mandatory");
        await tab.CheckAsync();
    }

    private static string Table(string name, params string[] rows)
    {
        static string Cell(string text) => $"<table:table-cell><text:p>{text}</text:p></table:table-cell>";
        static string Row(string cells) => $"<table:table-row>{string.Concat(cells.Split(',').Select(Cell))}</table:table-row>";

        return $"<table:table table:name=\"{name}\">{string.Concat(rows.Select(Row))}</table:table>";
    }
}
