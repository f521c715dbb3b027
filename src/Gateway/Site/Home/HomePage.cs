using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class HomePage(WorkSearch search, Identity identity, Branding branding) : SitePage
{
    public string Tagline => branding.Tagline;

    /// <summary>The whole catalogue, latest first; null while the index is being built.</summary>
    public SearchResults? Catalogue { get; private set; }

    public IEnumerable<FacetChoice> Choices(string facet) =>
        from count in Catalogue?.Facets[facet] ?? []
        let label = FacetMenu.LabelOf(facet, count.Value, Sources)
        select new FacetChoice(label, count.Count, IsChosen: false, Addresses.Search(facet, count.Value));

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
            Catalogue = await search.SearchAsync(new SearchRequest { Order = SearchOrder.Added, Size = 6, FacetSize = 200 }, Cancellation);
        }
        catch (IndexNotReadyException)
        {
            // The page says so.
        }
    }
}
