using System.Net;
using Filmgate.Gateway;

namespace Filmgate.Tests.Media;

[Collection(nameof(MediaSite))]
public sealed class MediaPageTests(MediaSite site)
{
    private const string Usual = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private TestGateway Gateway => site.Gateway;

    [Fact]
    public async Task A_hit_names_its_leading_public_still_and_the_page_shares_it()
    {
        var lead = $"{site.Partner.Url}/moved.png";
        site.Partner.Requests.Clear();

        Assert.Equal(lead, await ThumbnailAsync("Tide"));
        Assert.Null(await ThumbnailAsync("Bare"));
        Assert.Equal(lead, (await Gateway.JsonAsync("search", "Tide")).GetProperty("hits")[0].GetProperty("thumbnail").GetString());
        var page = await Gateway.PageAsync(site["Tide"]);
        Assert.Contains($"<meta property=\"og:image\" content=\"{lead}\">", page);
        Assert.Contains($"\"image\":[\"{lead}\"", page);
        Assert.DoesNotContain("secret", page, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("og:image", await Gateway.PageAsync(site["Bare"]));
        Assert.Empty(site.Partner.Requests);
    }

    [Fact]
    public async Task A_policy_allows_only_what_its_page_uses()
    {
        Assert.Equal(
            ["img-src 'self' http:", $"connect-src 'self' {site.Partner.Url}", "media-src http: blob:"],
            await WideningsAsync(site["Tide"]));
        Assert.Equal(["img-src 'self' http:", "frame-src https://player.vimeo.com"], await WideningsAsync(site["Regatta"]));
        Assert.Equal(["img-src 'self' https:", "media-src https: blob:"], await WideningsAsync(site["Odd"]));
        foreach (var path in new[] { site["Bare"], "/api/search", "/admin/sign-in", $"{site["Tide"]}/manifest.json" })
        {
            Assert.Equal(Usual, await PolicyAsync(path));
        }
    }

    [Theory]
    [InlineData("https://a.example; script-src *")]
    [InlineData("https://a.example 'unsafe-inline'")]
    [InlineData("https://a.example,b")]
    [InlineData("https://a.example\n")]
    [InlineData("https://*.example")]
    [InlineData("data:")]
    public void Nothing_but_a_plain_source_gets_into_a_policy(string source)
    {
        var policy = new ContentPolicy();

        policy.Allow(ContentPolicy.Fetches, source);

        Assert.Equal(Usual, policy.ToString());
    }

    [Theory]
    [InlineData("https://site.example", "http://a.example/a.jpg?b", "https://a.example/a.jpg?b")]
    [InlineData("https://site.example", "http://a.example:8080/a.jpg", "https://a.example:8080/a.jpg")]
    [InlineData("http://site.example", "http://a.example/a.jpg", "http://a.example/a.jpg")]
    public void A_page_that_came_by_https_asks_for_everything_by_https(string origin, string address, string asked) =>
        Assert.Equal(asked, MediaAddresses.AsSecureAs(origin, new Uri(address)).AbsoluteUri);

    [Fact]
    public async Task With_outside_media_off_pages_only_link_to_them_and_uploads_stand_in()
    {
        await site.SetOutsideMediaAsync("off");
        try
        {
            foreach (var path in new[] { site["Tide"], site["Regatta"], "/search?q=Tide" })
            {
                Assert.Equal(Usual, await PolicyAsync(path));
                Assert.DoesNotMatch("og:image|<video|data-player|manifest.json| src=\"http", await Gateway.PageAsync(path));
            }

            Assert.Contains("https://vimeo.com/1234567", Pages.Links(await Gateway.PageAsync(site["Regatta"])));
            await Gateway.PageAsync($"{site["Tide"]}/manifest.json", HttpStatusCode.NotFound);
            Assert.Null(await ThumbnailAsync("Tide"));
            Assert.Equal($"{Gateway.Url}{MediaSite.Upload}?size=small", await ThumbnailAsync("Ours"));
            Assert.Contains($"src=\"{MediaSite.Upload}?size=small\"", await Gateway.PageAsync("/search?q=Ours"));
            Assert.Contains($"src=\"{MediaSite.Upload}?size=medium\"", await Gateway.PageAsync(site["Ours"]));
        }
        finally
        {
            await site.SetOutsideMediaAsync("on");
        }
    }

    private async Task<string> ThumbnailAsync(string title) =>
        (await Gateway.GetJsonAsync($"/api/search?q={title}")).GetProperty("hits")[0].GetProperty("thumbnail").GetString();

    private async Task<string> PolicyAsync(string path)
    {
        using var response = await Gateway.AskAsync(path, "text/html");
        return response.EnsureSuccessStatusCode().Headers.GetValues("Content-Security-Policy").Single();
    }

    private async Task<List<string>> WideningsAsync(string path) => [.. (await PolicyAsync(path)).Split("; ").Except(Usual.Split("; "))];
}
