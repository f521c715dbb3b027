using System.Globalization;
using System.IO.Hashing;
using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.Net.Http.Headers;

namespace Filmgate.Gateway;

/// <summary>The hits of a search as an Atom feed (RFC 4287), latest addition first, and in pages (RFC 5005).</summary>
internal sealed class AtomFeed(WorkSearch search, CatalogueStore store, Identity identity, MediaAddresses media, TimeProvider clock)
{
    public const string ContentType = "application/atom+xml";

    private const int PageSize = 50;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XNamespace OpenSearch = "http://a9.com/-/spec/opensearch/1.1/";
    private static readonly XNamespace MediaRss = "http://search.yahoo.com/mrss/";

    public async Task SendAsync(HttpContext http, SearchRequest asked)
    {
        var request = asked with { Order = SearchOrder.Added, Size = PageSize, FacetSize = 0 };
        var found = await search.SearchAsync(request, http.RequestAborted);
        var changes = await LastChangesAsync([.. found.Hits.Select(hit => hit.Id)], http.RequestAborted);
        var siteUrl = identity.SiteUrl(http.Request);
        var entries = found.Hits.Where(hit => changes.ContainsKey(hit.Id)).Select(hit => Entry(hit, changes[hit.Id], siteUrl));
        var updated = changes.Values.DefaultIfEmpty(clock.GetUtcNow().UtcDateTime.Date).Max();
        var feed = new XElement(
            Atom + "feed",
            new XAttribute(XNamespace.Xmlns + "opensearch", OpenSearch),
            new XAttribute(XNamespace.Xmlns + "media", MediaRss),
            Heading(request, found.Total, updated, siteUrl),
            entries);

        // Readers ask again and again, and mostly for nothing new.
        var bytes = Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{feed}\n");
        var tag = new EntityTagHeaderValue($"\"{XxHash3.HashToUInt64(bytes):x}\"");
        await Results.Bytes(bytes, $"{ContentType}; charset=utf-8", entityTag: tag).ExecuteAsync(http);
    }

    private static XElement Text(string name, string text) => new(Atom + name, CellText.Clean(text));

    private static XElement Updated(DateTime time) => Text("updated", time.ToString("s", CultureInfo.InvariantCulture) + "Z");

    private static XElement Author(string name) => new(Atom + "author", Text("name", name));

    private static XElement Link(string relation, string type, string address) =>
        new(Atom + "link", new XAttribute("rel", relation), new XAttribute("type", type), new XAttribute("href", address));

    /// <summary>Only what selects works, so that a feed has one id however its address was come by.</summary>
    private static QueryString QueryOf(SearchRequest request) => QueryString.Create(
        request.Filters.Select(filter => KeyValuePair.Create(filter.Facet, (string?)filter.Value))
            .Prepend(new("q", request.Text))
            .Where(parameter => parameter.Value is not ""));

    private static string TitleOf(SearchRequest request)
    {
        var selection = request.Filters.Select(filter => filter.Value).Prepend(request.Text).Where(text => text is not "");
        return Phrases.Shorten(Phrases.Join(", ", selection) ?? "Recently added", 120);
    }

    private IEnumerable<XElement> Heading(SearchRequest request, int total, DateTime updated, string siteUrl)
    {
        var query = QueryOf(request);
        string AddressOf(int page) =>
            $"{siteUrl}/search/atom{(page == 1 ? query : query.Add("page", page.ToString(CultureInfo.InvariantCulture)))}";

        yield return Text("id", AddressOf(1));
        yield return Text("title", $"{TitleOf(request)} · {identity.Name}");
        yield return Updated(updated);
        yield return Author(identity.Name);
        yield return Link("self", ContentType, AddressOf(request.Page));
        yield return Link("alternate", "text/html", $"{siteUrl}/search{query.Add("sort", "added")}");
        yield return Link("search", "application/opensearchdescription+xml", $"{siteUrl}/opensearch.xml");
        if (request.Page > 1)
        {
            yield return Link("previous", ContentType, AddressOf(request.Page - 1));
        }

        if ((long)request.Page * PageSize < total)
        {
            yield return Link("next", ContentType, AddressOf(request.Page + 1));
        }

        yield return new XElement(OpenSearch + "totalResults", total);
        yield return new XElement(OpenSearch + "startIndex", ((request.Page - 1L) * PageSize) + 1);
        yield return new XElement(OpenSearch + "itemsPerPage", PageSize);
    }

    private XElement Entry(SearchHit hit, DateTime updated, string siteUrl)
    {
        var address = $"{siteUrl}/works/{hit.Id}";
        var summary = Phrases.Join(". ", hit.Years?.ToString(), hit.Snippet.Runs.Count > 0 ? hit.Snippet.ToString() : null);
        var still = media.Absolute(hit.Thumbnail, siteUrl);
        return new XElement(
            Atom + "entry",
            Text("id", address),
            Text("title", hit.Title.ToString()),
            Updated(updated),
            Link("alternate", "text/html", address),
            hit.Creators.Select(Author),
            summary is null ? null : Text("summary", summary),
            still is null ? null : new XElement(MediaRss + "thumbnail", new XAttribute("url", still)));
    }

    /// <summary>The datestamp of each merged work. One that the index has yet to drop is left out.</summary>
    private async Task<Dictionary<long, DateTime>> LastChangesAsync(List<long> ids, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await db.Set<MatchedWork>().Where(row => EF.Parameter(ids).Contains(row.WorkId) && row.Evidence != null)
            .Select(row => new { row.WorkId, row.Datestamp })
            .ToDictionaryAsync(row => row.WorkId, row => row.Datestamp, cancellation);
    }
}
