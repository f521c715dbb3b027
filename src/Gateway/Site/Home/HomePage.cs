using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class HomePage(WorkSearch search, Identity identity, Branding branding) : SitePage
{
    public string Tagline => branding.Tagline;

    /// <summary>The whole catalogue, latest first; null while the index is being built.</summary>
    public SearchResults? Catalogue { get; private set; }

    public IEnumerable<FacetChoice> Choices(string facet) => (Catalogue?.Facets[facet] ?? []).Select(count => new FacetChoice(
        facet == "source" ? Sources[count.Value] : count.Value, count.Count, IsChosen: false, Addresses.Search(facet, count.Value)));

    public async Task OnGetAsync()
    {
        (Address, Summary, SchemaOrg) = ("~/", Tagline, new SchemaOrg(this).Site(identity.Name));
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
