using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <param name="Id">The id of the merged work.</param>
internal sealed record FoundWork(long Id, string Title, YearSpan? Years, IReadOnlyList<string> Creators, IReadOnlyList<string> Sources);

/// <summary>Finds published works by whatever staff have at hand: words, the address of a page, an id, or a record's identifier.</summary>
internal sealed partial class WorkFinder(CatalogueStore store, MergedWorks works, WorkSearch search, Identity identity)
{
    public const int Most = 20;

    /// <param name="except">A merged work to leave out.</param>
    public async Task<List<FoundWork>> FindAsync(string text, HttpRequest request, long? except, CancellationToken cancellation)
    {
        var ids = await IdentifiedAsync(text, cancellation);
        if (IdIn(text, request) is { } named)
        {
            ids.Insert(0, named);
        }

        var found = new List<FoundWork>();
        foreach (var id in ids)
        {
            if (await works.FindAsync(id, cancellation) is { } work)
            {
                found.Add(Describe(work));
            }
        }

        // A number may be a title too, but the words of an address are no query.
        if (!text.Contains("://", StringComparison.Ordinal))
        {
            var results = await search.SearchAsync(new SearchRequest(text) { Size = Most + 1, FacetSize = 0 }, cancellation);
            found.AddRange(results.Hits.Select(hit => new FoundWork(hit.Id, $"{hit.Title}", hit.Years, hit.Creators, hit.Sources)));
        }

        return [.. found.Where(work => work.Id != except).DistinctBy(work => work.Id).Take(Most)];
    }

    private static FoundWork Describe(MergedWork work)
    {
        var root = work.Document.Root;
        return new FoundWork(work.Id, root.DisplayTitle(), root.Years(), new IndexEntry(work).Summary.Creators, work.Sources);
    }

    private static long? Number(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;

    [GeneratedRegex("/(?:works|admin/records|admin/matches/linked)/(?<id>[0-9]+)")]
    private static partial Regex PageOfWork();

    private long? IdIn(string text, HttpRequest request)
    {
        var ownItem = $"oai:{identity.RepositoryIdentifier}:";
        if (text.StartsWith(ownItem, StringComparison.Ordinal))
        {
            return Number(text[ownItem.Length..].Split('/')[^1]);
        }

        if (PageOfWork().Match(text) is not { Success: true } page)
        {
            return Number(text);
        }

        // A partner's Filmgate has such addresses too, for other works.
        var isElsewhere = Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            && !url.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
            && !text.StartsWith($"{identity.SiteUrl(request)}/", StringComparison.OrdinalIgnoreCase);
        return isElsewhere ? null : Number(page.Groups["id"].Value);
    }

    private async Task<List<long>> IdentifiedAsync(string identifier, CancellationToken cancellation)
    {
        // PostgreSQL refuses a text with this character, and no identifier has it.
        if (identifier.Contains('\0', StringComparison.Ordinal))
        {
            return [];
        }

        // Identifiers are indexed by source.
        await using var db = store.Staff();
        var sources = db.Set<SourceRow>().Select(source => source.Id);
        return await db.Set<RecordRow>().Where(row => sources.Contains(row.SourceId) && row.Identifier == identifier)
            .Select(row => row.Id).Order().Take(Most).ToListAsync(cancellation);
    }
}
