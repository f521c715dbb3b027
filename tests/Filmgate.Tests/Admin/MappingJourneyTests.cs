using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class MappingJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_editor_maps_a_sheet_by_its_live_preview_and_completes_a_record_in_a_profiles_form()
    {
        await using var tab = await console.OpenAsync("editor", "import");
        var preview = Assertions.Expect(tab.Page.Locator("#preview"));
        await tab.FillAsync(("Keep the records under", "mapped"));
        await tab.ChooseFileAsync("lista.csv", "Nimeke,Year,Colour\n<b>Satama</b>,1961,Colur\nMajakka,1962,Colur\n");
        await tab.ClickAsync("Check the file");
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
}
