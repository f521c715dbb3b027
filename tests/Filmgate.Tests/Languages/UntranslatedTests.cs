using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;

namespace Filmgate.Tests;

/// <summary>Walks through a <see cref="PseudoSite"/>, in search of words that did not pass through its translations.</summary>
[Collection(nameof(DemoSite))]
public sealed partial class UntranslatedTests(DemoSite demo)
{
    private const int MostOfOneKind = 25;

    /// <summary>Machine strings and the names of formats.</summary>
    private const string NotForTranslation = "script, code, pre, [translate=no]";

    private static readonly string[] SpokenAttributes = ["title", "alt", "aria-label", "aria-description", "placeholder", "label"];

    [Fact]
    public async Task No_page_has_an_untranslated_word()
    {
        await using var gateway = new TestGateway();
        gateway.Folder.Write("data/languages/ar.po", PseudoSite.Translations());
        gateway.Folder.Write("data/languages/fa.po", PseudoSite.Translations("Try it", "Title, person or subject"));
        await PseudoSite.ServeAsync(gateway, demo.Gateway);
        using var visitor = new Visitor(gateway, "ar");
        var routes = PublicRoutes(gateway);

        var pages = await WalkAsync(visitor, routes);

        Assert.DoesNotContain(routes, route => !pages.Keys.Any(address => RouteOf(address, routes) == route));
        var found = pages.SelectMany(page => LatinIn(page.Value), (page, text) => (page.Key, Text: text)).DistinctBy(fault => fault.Text);
        Assert.True(!found.Any(), $"Not translated:\n{string.Join('\n', found.Select(fault => $"{fault.Key}  {fault.Text}"))}");
        Assert.All(pages.Values, page =>
        {
            Assert.Equal("rtl", page.DocumentElement.GetAttribute("dir"));
            Assert.Contains(PseudoSite.Mark, page.Body.TextContent);
            Assert.Null(page.QuerySelector("s"));
        });

        // The check can fail: for a text and an attribute that the file lacks.
        Assert.Equal(["Title, person or subject", "Try it"], LatinIn(await visitor.OpenAsync("partners?lang=fa")).Order());
    }

    private static List<RouteTemplate> PublicRoutes(TestGateway gateway) =>
    [
        .. from endpoint in gateway.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
           where endpoint.Metadata.GetMetadata<PageActionDescriptor>()?.ViewEnginePath.StartsWith("/Site/", StringComparison.Ordinal) is true
           orderby endpoint.RoutePattern.InboundPrecedence
           select new RouteTemplate(endpoint.RoutePattern),
    ];

    private static RouteTemplate RouteOf(string address, List<RouteTemplate> routes) =>
        routes.Find(route => new TemplateMatcher(route, []).TryMatch(address.Split('?')[0], []));

    /// <summary>Follows links to some pages of each route and parameter, from the home page and from states that no link leads to.</summary>
    private static async Task<Dictionary<string, IHtmlDocument>> WalkAsync(Visitor visitor, List<RouteTemplate> routes)
    {
        string[] searches = ["фанну", PseudoSite.Disguise("Alexandr"), PseudoSite.Disguise("Fanny") + " 1980", "щщщщ"];
        var waiting = new Queue<string>(
        [
            "/", "/error", "/search?facetSize=щ", "/search?genre=Drama&decade=1980&from=1900&size=1&page=2", "/originals?title=щ",
            .. searches.Select(text => $"/search?q={Uri.EscapeDataString(text)}"),
        ]);
        var known = waiting.ToHashSet();
        var counts = new Dictionary<(RouteTemplate, string), int>();
        var pages = new Dictionary<string, IHtmlDocument>();
        while (waiting.TryDequeue(out var address))
        {
            pages[address] = await visitor.OpenAsync(address);
            foreach (var link in pages[address].QuerySelectorAll("a[href^='/']:not([hreflang])"))
            {
                var target = link.GetAttribute("href").Split('#')[0];
                var kind = (Route: RouteOf(target, routes), Parameter: FirstParameter().Match(target).Value);
                var most = kind.Parameter.Length == 0 ? MostOfOneKind : 1;
                if (kind.Route is not null && counts.GetValueOrDefault(kind) < most && known.Add(target))
                {
                    counts[kind] = counts.GetValueOrDefault(kind) + 1;
                    waiting.Enqueue(target);
                }
            }
        }

        return pages;
    }

    private static IEnumerable<string> LatinIn(IHtmlDocument page) => page.All
        .Where(element => element.Closest(NotForTranslation) is null)
        .SelectMany(TextsOf)
        .Where(text => LatinWord().IsMatch(AddressOrName().Replace(text, "")))
        .Select(text => text.Trim())
        .Distinct();

    private static IEnumerable<string> TextsOf(IElement element) =>
    [
        .. element.ChildNodes.OfType<IText>().Select(text => text.Data),
        .. element.Attributes.Where(attribute => IsSpoken(element, attribute)).Select(attribute => attribute.Value),
    ];

    private static bool IsSpoken(IElement element, IAttr attribute) => attribute.Name switch
    {
        "content" => element.Matches("[name=description], [property$=title], [property$=alt]"),
        "value" => element.Matches("[type=submit], [type=button]"),

        // Scripts get their words from these, and their keys, which have no capital.
        var name when name.StartsWith("data-", StringComparison.Ordinal) => attribute.Value is [>= 'A' and <= 'Z', ..],
        var name => SpokenAttributes.Contains(name),
    };

    [GeneratedRegex(@"\?\w+")]
    private static partial Regex FirstParameter();

    [GeneratedRegex("[A-Za-z]{2,}")]
    private static partial Regex LatinWord();

    // The names stand within phrases and attributes, where they cannot be marked.
    [GeneratedRegex(@"(https?://|/files/|127\.0\.0\.1|[\w-]+[.@][a-z]{2,})\S*|Vimeo|CC BY[A-Z-]*|facetSize")]
    private static partial Regex AddressOrName();
}
