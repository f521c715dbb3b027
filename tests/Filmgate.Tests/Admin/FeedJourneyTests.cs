using System.IO.Compression;
using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class FeedJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_admin_makes_a_feed_of_a_search_changes_it_downloads_it_and_removes_it()
    {
        var gateway = console.Gateway;
        var tide = await gateway.PutAsync("1", Films.Work("Quayside <b>tide</b>", 1951, more: "<genre>Travelogue</genre>"), "harbour");
        await gateway.PutAsync("2", Films.Work("Quayside regatta", 1962, more: "<genre>Actuality</genre>"), "harbour");
        await gateway.SettleAsync();
        await using var tab = await console.OpenAsync("admin", "feeds");

        await tab.Page.GotoAsync("search?q=quayside&source=harbour");
        await tab.ClickAsync("Make a feed of this search");
        await tab.SeeAsync("The search finds 2 works");
        await tab.FillAsync(("Name", "by the sea"), ("Provider's name", "Harbour Trust"));
        await tab.ClickAsync("Make the feed");
        await tab.SeeErrorAsync("Name", "part of its address");
        await tab.CheckAsync();
        await tab.FillAsync(("Name", "quay"));
        await tab.ClickAsync("Make the feed");
        await tab.SeeAsync("Search: quayside · Source: harbour");
        await tab.SeeAsync("Quayside <b>tide</b>");
        await tab.CheckAsync();

        await tab.ClickAsync("Settings");
        await tab.UnfoldAsync("Genre");
        await tab.Page.GetByRole(AriaRole.Checkbox, new() { Name = "Travelogue" }).CheckAsync();
        await tab.ClickAsync("Show what it finds");
        await tab.SeeAsync("The search finds 1 work");
        await tab.ClickAsync("Save the feed");
        await tab.SeeAsync("Harbour Trust");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Page.GetByText("Download a zip").ClickAsync());
        await using var zip = await ZipFile.OpenReadAsync(await download.PathAsync());
        Assert.Equal($"{tide}.xml", Assert.Single(zip.Entries).Name);

        await tab.GoAsync("feeds/quay/remove");
        await tab.ClickAsync("Remove the feed");
        await tab.SeeAsync("There are no feeds yet");
    }
}
