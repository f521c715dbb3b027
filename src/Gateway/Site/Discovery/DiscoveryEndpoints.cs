using System.Xml.Linq;

namespace Filmgate.Gateway;

/// <summary>The files by which search engines and browsers find their way into the site.</summary>
internal static class DiscoveryEndpoints
{
    private const string OpenSearchType = "application/opensearchdescription+xml";

    private static readonly string[] Reads = ["GET", "HEAD"];

    // Combinations of filters and downloads are endless, and add nothing that the sitemap lacks.
    private static readonly string[] NotForCrawlers =
        ["/search?", "/search/advanced?", "/search/download/", "/search/facets/", "/works/*/download/", "/admin"];

    public static void MapDiscovery(this WebApplication app)
    {
        var identity = app.Services.GetRequiredService<Identity>();
        var sitemaps = app.Services.GetRequiredService<Sitemaps>();
        app.MapMethods("/sitemap.xml", Reads, async (HttpRequest request, CancellationToken cancellation) =>
            Xml(await sitemaps.RootAsync(identity.SiteUrl(request), cancellation)));
        app.MapMethods("/sitemaps/{part:int:min(0)}.xml", Reads, async (int part, HttpRequest request, CancellationToken cancellation) =>
            await sitemaps.PartAsync(part, identity.SiteUrl(request), cancellation) is { } list ? Xml(list) : Results.NotFound());
        app.MapMethods("/robots.txt", Reads, (HttpRequest request) => Robots(request.PathBase, identity.SiteUrl(request)));
        app.MapMethods(
            "/opensearch.xml", Reads, (HttpRequest request) => Xml(OpenSearch(identity.Name, identity.SiteUrl(request)), OpenSearchType));
    }

    private static string Robots(PathString prefix, string siteUrl)
    {
        var rules = string.Concat(NotForCrawlers.Select(path => $"Disallow: {prefix}{path}\n"));
        return $"User-agent: *\n{rules}\nSitemap: {siteUrl}/sitemap.xml\n";
    }

    private static XElement OpenSearch(string name, string siteUrl)
    {
        XNamespace ns = "http://a9.com/-/spec/opensearch/1.1/";
        XElement Url(string type, string path) => new(ns + "Url", new XAttribute("type", type), new XAttribute("template", siteUrl + path));
        return new XElement(
            ns + "OpenSearchDescription",
            new XElement(ns + "ShortName", name.Length <= 16 ? name : Phrases.Shorten(name, 15)),
            new XElement(ns + "Description", $"Search the catalogue of {name}"),
            new XElement(ns + "InputEncoding", "UTF-8"),
            new XElement(ns + "Image", $"{siteUrl}/assets/logo"),
            Url("text/html", "/search?q={searchTerms}&page={startPage?}"),
            Url("application/atom+xml", "/search/atom?q={searchTerms}&page={startPage?}"),
            Url("application/json", "/api/search?q={searchTerms}&page={startPage?}"));
    }

    private static IResult Xml(XElement root, string type = "application/xml") =>
        Results.Text($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n", $"{type}; charset=utf-8");
}
