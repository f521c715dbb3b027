using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class ImportJourneyTests(ConsoleFixture console)
{
    private const string Sheet = "Title,Date,Storage\nTide Tables,1971,Annex 9\nSalt Marsh,1972,";

    private string[] Waiting => Directory.GetFileSystemEntries(Path.Combine(console.Gateway.Data, "uploads"));

    [FactNeeding(Need.Chromium)]
    public async Task An_editor_uploads_a_sheet_mends_it_commits_it_and_exports_it()
    {
        await using var tab = await console.OpenAsync("editor", "import");
        await tab.FillAsync(("Keep the records under", "donor"));
        await tab.ChooseFileAsync("films.csv", Sheet + "#REF!");
        await tab.ClickAsync("Check the file");
        await tab.SeeAsync("1 record can be imported, and 1 cannot");
        await Assertions.Expect(tab.Page.Locator("tr", new() { HasText = "#REF!" })).ToContainTextAsync("Row 3");
        await tab.CheckAsync();
        Assert.DoesNotContain(console.Gateway.Data, await tab.Page.ContentAsync());

        await tab.ChooseFileAsync("films.csv", Sheet + "Annex 2");
        await tab.ClickAsync("Check it again");
        await tab.SeeAsync("2 records can be imported.");
        Assert.Equal(0, await CountAsync("donor"));
        Assert.Single(Waiting);

        await tab.ClickAsync("Import 2 records");
        await tab.SeeAsync("2 records went into the catalogue");
        Assert.Equal(2, await CountAsync("donor"));
        Assert.Empty(Waiting);

        await tab.ClickAsync("Downloads");
        await tab.CheckAsync();
        var download = tab.Page.GetByRole(AriaRole.Button, new() { Name = "Download" });
        await tab.Field("Records").SelectOptionAsync("donor");
        foreach (var format in new[] { "csv", "filmgate" })
        {
            await tab.Field("Format").SelectOptionAsync(format);
            var exported = await tab.DownloadAsync(download);
            Assert.Contains("Tide Tables", exported);
            Assert.DoesNotContain("Annex 9", exported);
        }

        await tab.Field("Include what only staff may see").CheckAsync();
        Assert.Contains("Annex 9", await tab.DownloadAsync(download));
        Assert.StartsWith("PK", await tab.DownloadAsync(tab.Page.Locator("a[href*=Template]").First), StringComparison.Ordinal);
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_file_that_cannot_be_read_is_named_without_the_servers_folder_and_can_be_discarded()
    {
        await using var tab = await console.OpenAsync("editor", "import");
        await tab.ChooseFileAsync("notes.xml", "<shopping><milk/></shopping>");
        await tab.ClickAsync("Check the file");
        await Assertions.Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("notes.xml");
        Assert.DoesNotContain(console.Gateway.Data, await tab.Page.ContentAsync());
        await tab.ClickAsync("Discard the file");
        Assert.Empty(Waiting);
    }

    private async Task<int> CountAsync(string source)
    {
        await using var db = console.Gateway.Get<CatalogueStore>().Staff();
        return await db.Set<RecordRow>().CountAsync(row => row.Source.Name == source);
    }
}
