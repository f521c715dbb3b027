using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;

namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class LanguageChoiceTests(DemoSite site)
{
    [Theory]
    [InlineData(null, "", "en")]
    [InlineData("de-AT,de;q=0.9,en;q=0.8", "", "de")]
    [InlineData("ja,ko,zh,pl,it;q=0.5,sv;q=0.7", "", "sv")]
    [InlineData("de;q=0,ja", "", "en")]
    [InlineData(";;q=,*", "", "en")]
    [InlineData("de", "?lang=FR_ca", "fr")]
    [InlineData("de", "?lang=en", "en")]
    [InlineData("de", "?lang=%3Cxx%3E", "de")]
    [InlineData(null, "no/such/page?lang=es", "es")]
    [InlineData("de", "admin/no/such/page", "en")]
    public async Task The_address_decides_and_else_the_browser(string? accepted, string path, string expected)
    {
        using var visitor = new Visitor(site.Gateway, accepted);
        Assert.Equal(expected, (await visitor.OpenAsync(path)).DocumentElement.GetAttribute("lang"));
    }

    [Theory]
    [InlineData("de", "komodie", "/search?genre=Comedy")]
    [InlineData("fr", "Suède", "/search?country=Sweden")]
    [InlineData("de", "Mongolei", null)]
    public async Task A_translated_label_that_finds_nothing_leads_to_its_filter(string language, string typed, string? expected)
    {
        using var visitor = new Visitor(site.Gateway, language);
        var page = await visitor.OpenAsync($"/search?q={Uri.EscapeDataString(typed)}");
        Assert.Equal(expected, page.QuerySelector(".meant a")?.GetAttribute("href"));
    }

    [Fact]
    public async Task A_choice_lasts_and_the_switcher_keeps_the_place()
    {
        using var visitor = new Visitor(site.Gateway, "sv");
        var results = await visitor.OpenAsync("search?q=fanny&genre=Drama&lang=de");
        var french = results.QuerySelector(".languages [hreflang=fr]").GetAttribute("href");

        Assert.Equal("/search?q=fanny&genre=Drama&lang=fr", french);
        Assert.Equal("Für Partner", (await visitor.OpenAsync("partners")).QuerySelector("h1").TextContent);
        await visitor.OpenAsync(french);
        var lost = await visitor.OpenAsync($"{site.Gateway.Url}//example.org/a?b=c");
        Assert.Equal("Cette page est introuvable", lost.QuerySelector("h1").TextContent);
        Assert.Equal("/example.org/a?b=c&lang=it", lost.QuerySelector(".languages [hreflang=it]").GetAttribute("href"));
    }

    [Fact]
    public async Task Caches_and_search_engines_are_told_of_the_languages()
    {
        using var visitor = new Visitor(site.Gateway, "it");
        var work = await site.WorkAsync("Fanny och Alexander 1982");
        var address = $"{site.Gateway.Url}/{work}";
        static string Link(IHtmlDocument page, string which) => page.QuerySelector($"link[{which}]").GetAttribute("href");

        using var response = await visitor.Http.GetAsync(work);
        Assert.Equal(["it"], response.Content.Headers.ContentLanguage);
        Assert.Superset(new HashSet<string> { "Accept", "Accept-Language", "Cookie" }, response.Headers.Vary.ToHashSet());
        Assert.False(response.Headers.Contains("Set-Cookie"));
        Assert.Equal(address, Link(await visitor.OpenAsync($"{work}?lang=xx"), "rel=canonical"));

        var german = await visitor.OpenAsync($"{work}?lang=de-CH");
        Assert.Equal($"{address}?lang=de", Link(german, "rel=canonical"));
        Assert.Equal(address, Link(german, "hreflang=x-default"));
        Assert.All("en de es fr it sv".Split(), tag => Assert.Equal($"{address}?lang={tag}", Link(german, $"hreflang={tag}")));
    }

    [Fact]
    public async Task Nothing_but_the_pages_follows_the_language()
    {
        var work = await site.WorkAsync("Fanny och Alexander 1982");
        string[] paths =
        [
            "api/search", "api/search?q=fanny&country=Sweden", "api/search?sort=sideways", "api/suggest?q=fan", "odata/Works?$top=20",
            "oai?verb=ListRecords&metadataPrefix=pbcore", $"{work}/download/en15907", $"{work}/download/turtle", "sitemap.xml",
            "admin/sign-in", $"{work}/download/ris", $"{work}/download/bibtex", "search/download/csv?q=fanny", "search/atom?q=fanny",
        ];
        using var plain = new Visitor(site.Gateway);
        using var german = new Visitor(site.Gateway, "de");
        await german.OpenAsync("search?lang=de");

        foreach (var path in paths)
        {
            using var first = await german.Http.GetAsync(path);
            using var second = await plain.Http.GetAsync(path);
            Assert.NotEqual(System.Net.HttpStatusCode.NotFound, first.StatusCode);
            Assert.Equal(await LastingAsync(second), await LastingAsync(first));
            Assert.Empty(first.Content.Headers.ContentLanguage);
        }
    }

    [FactNeeding(Need.Chromium)]
    public async Task Longer_words_still_fit_a_phone()
    {
        string[] paths = ["", "search?q=family", "search/advanced", await site.WorkAsync("Fanny och Alexander 1982"), "partners"];
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, phone: true);
        await tab.Page.GotoAsync("collections");
        foreach (var language in "Deutsch Français".Split())
        {
            await tab.Page.ClickAsync($".languages a:has-text('{language}')");
            await tab.Page.WaitForSelectorAsync($".languages [aria-current] >> text={language}");
            foreach (var path in paths)
            {
                await tab.Page.GotoAsync(path);
                Assert.Equal(language, await tab.Page.TextContentAsync(".languages [aria-current]"));
                var excess = await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth - screen.width");
                Assert.True(excess <= 0, $"/{path} in {language} is {excess} pixels too wide.");
            }
        }
    }

    /// <summary>The body without what differs from one request to the next.</summary>
    private static async Task<string> LastingAsync(HttpResponseMessage response) =>
        Regex.Replace(await response.Content.ReadAsStringAsync(), "<responseDate>[^<]*|<resumptionToken.*|CfDJ8[\\w-]+", "");
}
