using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <param name="Filters">What finds its works.</param>
/// <param name="Works">Null while the index does not know it.</param>
internal sealed record ListedArchive(Archive Archive, List<FacetFilter> Filters, int? Works)
{
    public string SearchHref =>
        $"~/search{QueryString.Create(Filters.Select(filter => KeyValuePair.Create(filter.Facet, (string?)filter.Value)))}";
}

/// <summary>The archives that the public may know of: the sources that have anything published, and the holders that works name.</summary>
internal sealed class ArchiveDirectory(CatalogueStore store, WorkSearch search, SourceTitles titles, Settings settings)
{
    public const string SourceFacet = "source";
    public const string HolderFacet = "holder";

    /// <summary>The sources in the order in which they came, then the holders that are none of them, the largest first.</summary>
    public async Task<List<ListedArchive>> AllAsync(CancellationToken cancellation)
    {
        var facets = (await SearchAsync([], size: 0, cancellation))?.Facets;
        var counts = facets?[SourceFacet].ToDictionary(count => count.Value, count => (int?)count.Count) ?? [];
        var sources = await SourcesAsync(cancellation);
        var holders = HoldersAmong(facets?.GetValueOrDefault(HolderFacet) ?? [], sources);
        return [.. sources.Select(source => Listed(source) with { Works = counts.GetValueOrDefault(source.Key) }), .. holders];
    }

    public async Task<List<Archive>> SourcesAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var names = await PublicSources.Of(db).OrderBy(row => row.Id).Select(row => row.Name).ToListAsync(cancellation);
        return names.ConvertAll(name => Archive.OfSource(name, titles));
    }

    public static ListedArchive Listed(Archive source) => new(source, [new(SourceFacet, source.Key)], Works: null);

    /// <summary>Spellings that differ only in capitals, accents or punctuation are one holder.</summary>
    public static List<ListedArchive> HoldersAmong(IEnumerable<FacetCount> counts, List<Archive> sources)
    {
        var taken = sources.Select(source => Archive.OfHolder(source.Name)?.Key).ToHashSet();
        return
        [
            .. from count in counts
               let holder = Archive.OfHolder(count.Value)
               where holder is not null && !taken.Contains(holder.Key)
               group (holder, count) by holder.Key into spellings
               let filters = spellings.Select(one => new FacetFilter(HolderFacet, one.count.Value))
               select new ListedArchive(spellings.First().holder, [.. filters], spellings.Sum(one => one.count.Count)),
        ];
    }

    /// <summary>The latest works that pass the filters; null while the index is being built.</summary>
    public async Task<SearchResults?> SearchAsync(List<FacetFilter> filters, int size, CancellationToken cancellation)
    {
        try
        {
            var request = new SearchRequest { Filters = filters, Order = SearchOrder.Added, Size = size };
            return await search.SearchForVisitorAsync(request with { FacetSize = SearchRequest.LargestPage }, cancellation);
        }
        catch (IndexNotReadyException)
        {
            return null;
        }
    }

    public async Task<ArchiveDetails> DetailsAsync(Archive archive, CancellationToken cancellation)
    {
        var set = ArchiveDetails.Of(archive, settings);
        if (!archive.IsSource)
        {
            return set;
        }

        await using var db = store.Public();
        if (await db.Set<PartnerRow>().SingleOrDefaultAsync(row => row.Source.Name == archive.Key, cancellation) is { } partner)
        {
            return set.OrFrom(partner);
        }

        return archive.Key == SourceRow.Local ? set.OrEmail(settings["AdminEmail"]) : set;
    }
}
