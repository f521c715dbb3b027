using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class HomePage(WorkSearch search, Identity identity, Branding branding, MediaAddresses media) : SitePage
{
    private const int RecentWorks = 6;
    private const int StillsInRow = 4;

    public string Tagline => branding.Tagline;

    /// <summary>The whole catalogue, latest first; null while the index is being built.</summary>
    public SearchResults? Catalogue { get; private set; }

    /// <summary>The latest works that have a still to show, in one or two whole rows where there are enough.</summary>
    public List<SearchHit> Pictured { get; private set; } = [];

    /// <summary>The latest of the other works.</summary>
    public List<SearchHit> Recent { get; private set; } = [];

    public IEnumerable<FacetChoice> Choices(string facet) =>
        from count in Catalogue?.Facets[facet] ?? []
        let label = FacetLabels.Of(facet, count, Sources)
        select new FacetChoice(count.Value, label, count.Count, IsChosen: false, Addresses.Search(facet, count.Value));

    /// <summary>The years and first maker of a work, else what kind it is.</summary>
    public static string Caption(SearchHit hit)
    {
        var maker = hit.Creators.Select(name => Phrases.Shorten(name, 40)).FirstOrDefault();
        return Phrases.Join(" · ", hit.Years?.ToString(), maker) ?? EntityNames.WorkKindLabel(hit.Kind);
    }

    public async Task OnGetAsync()
    {
        Address = "~/";
        Summary = Tagline;
        StructuredData = new SchemaOrg(this).Site(identity.Name);
        try
        {
            var latest = new SearchRequest { Order = SearchOrder.Added, Size = RecentWorks + (2 * StillsInRow), FacetSize = 200 };
            var withStills = await search.SearchForVisitorAsync(latest with { NeedsStill = true, FacetSize = 0 }, Cancellation);
            var shown = withStills.Hits.Where(hit => media.Absolute(hit.Thumbnail, SiteUrl) is not null).ToList();
            Pictured = [.. shown.Take(shown.Count >= 2 * StillsInRow ? 2 * StillsInRow : StillsInRow)];
            Catalogue = await search.SearchForVisitorAsync(latest, Cancellation);
            Recent = [.. Catalogue.Hits.ExceptBy(Pictured.Select(hit => hit.Id), hit => hit.Id).Take(RecentWorks)];
        }
        catch (IndexNotReadyException)
        {
            // The page says so.
        }
    }
}
