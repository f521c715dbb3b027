using System.Collections.Concurrent;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Filmgate.Tests.Media;

[Collection(nameof(MediaSite))]
public sealed class WatchingTests(MediaSite site)
{
    [FactNeeding(Need.Chromium)]
    public async Task A_file_plays_on_a_click_with_captions_and_chapters_and_its_host_is_not_told_by_whom()
    {
        site.Partner.Requests.Clear();
        await using var tab = await Browser.OpenAsync(site.Gateway.Url);
        var page = tab.Page;
        await page.GotoAsync(site["Tide"]);

        // The first is redirected to another host, as Dropbox does.
        await Expect(page.Locator(".cover img")).ToHaveJSPropertyAsync("naturalWidth", 64);
        await Expect(page.Locator(".gallery img").First).ToHaveJSPropertyAsync("naturalWidth", 64);
        await Expect(page.Locator(".gallery img").Last).ToBeHiddenAsync();
        await tab.AssertAccessibleAsync();
        Assert.All(site.Partner.Requests, request => Assert.EndsWith(".png", request.Path));

        tab.MayLoad = _ => true;
        await page.GetByRole(AriaRole.Link, new() { Name = "0:20 Noon" }).ClickAsync();
        await Expect(page.Locator(".chapters [aria-current]")).ToContainTextAsync("Noon");
        await Expect(page.Locator("video")).ToHaveJSPropertyAsync("videoWidth", 64);
        await Expect(page.Locator(".cover")).ToBeHiddenAsync();
        await Expect(page.GetByText("The captions could not be loaded here.")).ToBeVisibleAsync();
        await Expect(page.Locator("track[src^='blob:']")).ToHaveCountAsync(2);
        await page.EvaluateAsync("[...document.querySelector('video').textTracks].forEach(track => track.mode = 'showing')");
        await Expect(page.Locator("track").First).ToHaveJSPropertyAsync("readyState", 2);
        await Expect(page.Locator("track").Last).ToHaveJSPropertyAsync("readyState", 2);
        var cues = await page.Locator("track")
            .EvaluateAllAsync<string[]>("all => all.map(one => `${one.label}: ${one.track.cues[0].text}`)");
        Assert.Equal(["English: The tide comes in.", "German: Die Flut kommt."], cues);
        await tab.AssertAccessibleAsync();
        Assert.Contains(site.Partner.Requests, request => request.Path == "/clip.webm");
        Assert.All(site.Partner.Requests, request => Assert.Empty(request.Referrer));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Stills_show_in_results_at_home_and_with_collections()
    {
        var collection = Pages.Links(await site.Gateway.PageAsync("/collections"))
            .First(link => link.StartsWith("/collections/", StringComparison.Ordinal));
        site.Partner.Requests.Clear();
        await using var tab = await Browser.OpenAsync(site.Gateway.Url);
        foreach (var path in new[] { "/search?q=Tide", "/search?q=Tide&view=grid", "/collections", collection, "/" })
        {
            await tab.Page.GotoAsync(path);
            var still = tab.Page.Locator($".still img[loading=lazy][src^='{site.Partner.Url}']:not([src$='gone.png'])").First;
            await still.ScrollIntoViewIfNeededAsync();
            await Expect(still).ToHaveJSPropertyAsync("naturalWidth", 64);
        }

        await tab.AssertAccessibleAsync();
        Assert.All(site.Partner.Requests, request => Assert.Empty(request.Referrer));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Nothing_is_asked_of_a_video_host_before_the_click()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, phone: true, dark: true);
        var page = tab.Page;
        ConcurrentQueue<string> asked = [];
        await page.RouteAsync(address => address.StartsWith("https:", StringComparison.Ordinal), route =>
        {
            asked.Enqueue($"{route.Request.Url} from {route.Request.Headers.GetValueOrDefault("referer")}");
            return route.FulfillAsync(new() { ContentType = "text/html", Body = "<p>The player</p>" });
        });
        await page.GotoAsync(site["Regatta"]);
        await tab.AssertAccessibleAsync();
        Assert.Empty(asked);

        await page.GetByRole(AriaRole.Button, new() { Name = "Play from Vimeo" }).PressAsync("Enter");

        await Expect(page.FrameLocator("iframe[title='Regatta']").GetByText("The player")).ToBeVisibleAsync();
        Assert.Equal([$"https://player.vimeo.com/video/1234567?autoplay=1&dnt=1 from {site.Gateway.Url}/"], asked);
        await page.GetByRole(AriaRole.Link, new() { Name = "1:05 The start" }).ClickAsync();
        await Expect(page.Locator("iframe")).ToHaveAttributeAsync("src", "https://player.vimeo.com/video/1234567?autoplay=1&dnt=1#t=65s");
    }

    [FactNeeding(Need.Chromium)]
    public async Task What_fails_to_load_leaves_a_stand_in_and_a_plain_link()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, phone: true, dark: true);
        var page = tab.Page;
        tab.MayLoad = _ => true;
        await page.GotoAsync(site["Lost"]);
        await Expect(page.Locator(".cover img")).ToBeHiddenAsync();
        await Expect(page.Locator(".cover .stand-in")).ToBeVisibleAsync();
        await Expect(page.Locator(".fault:visible")).ToHaveCountAsync(0);

        await page.GetByRole(AriaRole.Button, new() { Name = "Play", Exact = true }).ClickAsync();

        await Expect(page.Locator(".fault:visible")).ToContainTextAsync("This could not be played here.");
        await Expect(page.Locator(".under-player a").First).ToHaveAttributeAsync("href", $"{site.Partner.Url}/gone.webm");
        await page.GetByText("gone.mp3").First.ClickAsync();
        await Expect(page.Locator("audio")).ToBeVisibleAsync();
        await tab.AssertAccessibleAsync();
    }

    [FactNeeding(Need.Chromium)]
    public async Task Without_scripts_the_browsers_player_shows_and_chapters_are_media_fragments()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, scripts: false);
        var page = tab.Page;

        await page.GotoAsync(site["Tide"]);
        await Expect(page.Locator("video[controls]")).ToBeVisibleAsync();
        await Expect(page.Locator(".cover")).ToBeHiddenAsync();
        await Expect(page.Locator(".chapters a").Last).ToHaveAttributeAsync("href", $"{site.Partner.Url}/clip.webm#t=20");

        await page.GotoAsync(site["Regatta"]);
        await Expect(page.GetByRole(AriaRole.Link, new() { Name = "Play from Vimeo" }))
            .ToHaveAttributeAsync("href", "https://vimeo.com/1234567");
        await Expect(page.Locator(".chapters a")).ToHaveAttributeAsync("href", "https://vimeo.com/1234567#t=65s");
    }
}
