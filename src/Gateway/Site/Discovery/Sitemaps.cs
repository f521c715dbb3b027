using System.Globalization;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// Lists every lasting page for search engines. Each file covers a fixed range of ids, so it costs the same wherever it lies and
/// keeps its address as the catalogue grows.
/// </summary>
internal sealed class Sitemaps(CatalogueStore store, KeptAnswers kept)
{
    // A file may hold 50,000 addresses, and the first also has the pages that have no id.
    public const int Range = 40_000;

    private static readonly XNamespace Ns = "http://www.sitemaps.org/schemas/sitemap/0.9";

    private static readonly string[] FixedPages =
        ["/", "/archives", "/collections", "/agents", "/subjects", "/search/advanced", "/partners"];

    /// <summary>The one file of a small catalogue, else an index of the files.</summary>
    public async Task<XElement> RootAsync(string siteUrl, CancellationToken cancellation)
    {
        var parts = await kept.ListAsync("sitemaps", () => PartsAsync(cancellation), cancellation);
        if (parts.Count == 1)
        {
            return (await PartAsync(0, siteUrl, cancellation))!;
        }

        var locations = parts.Select(part => new XElement(Ns + "loc", $"{siteUrl}/sitemaps/{part}.xml"));
        return new XElement(Ns + "sitemapindex", locations.Select(location => new XElement(Ns + "sitemap", location)));
    }

    /// <summary>Null if nothing in its range is public.</summary>
    public async Task<XElement?> PartAsync(int part, string siteUrl, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var from = (long)part * Range;
        var to = from + Range;
        var works = await Works(db).Where(row => row.Id >= from && row.Id < to).OrderBy(row => row.Id)
            .Select(row => new { row.Id, row.Datestamp }).ToListAsync(cancellation);
        var others = await Others(db).Where(row => row.Id >= from && row.Id < to).OrderBy(row => row.Id)
            .Select(row => new { row.Id, row.Kind }).ToListAsync(cancellation);
        XElement Url(string path, XElement? changed = null) => new(Ns + "url", new XElement(Ns + "loc", siteUrl + path), changed);
        var urls = FixedPages.Where(_ => part == 0).Select(path => Url(path))
            .Concat(works.Select(work => Url($"/works/{work.Id}", LastModified(work.Datestamp))))
            .Concat(others.Select(other => Url($"/{other.Kind}s/{other.Id}")));
        return new XElement(Ns + "urlset", urls) is { HasElements: true } list ? list : null;
    }

    private static XElement? LastModified(DateTime? day) =>
        day is null ? null : new XElement(Ns + "lastmod", day.Value.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    private static async Task<long?> NextIdAsync(CatalogueContext db, long from, CancellationToken cancellation)
    {
        var work = await Works(db).Where(row => row.Id >= from).OrderBy(row => row.Id).Select(row => (long?)row.Id)
            .FirstOrDefaultAsync(cancellation);
        var before = work ?? long.MaxValue;
        return await Others(db).Where(row => row.Id >= from && row.Id < before).OrderBy(row => row.Id).Select(row => (long?)row.Id)
            .FirstOrDefaultAsync(cancellation) ?? work;
    }

    private async Task<List<long>> PartsAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var parts = new List<long> { 0 };
        while (await NextIdAsync(db, (parts[^1] + 1) * Range, cancellation) is { } id)
        {
            parts.Add(id / Range);
        }

        return parts;
    }

    /// <summary>One record for each merged work.</summary>
    private static IQueryable<RecordRow> Works(CatalogueContext db) =>
        db.Set<RecordRow>().Where(
            row => row.IsPublic && row.IsWork && !db.Set<MatchedWork>().Any(match => match.WorkId == row.Id && match.JoinedTo != null));

    private static IQueryable<EntityRow> Others(CatalogueContext db) => db.Set<EntityRow>()
        .Where(row => row.Kind == "agent" || row.Kind == "collection" || row.Kind == "event")
        .Where(row => !db.Set<MatchedAgent>().Any(agent => agent.AgentId == row.Id && agent.JoinedTo != null));
}
