using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>The values that one facet has among the hits of a search: the commonest, or those with some letters in them.</summary>
internal sealed class FacetValuesPage(WorkSearch search, CatalogueStore store) : SearchingPage(store)
{
    public const string SoughtParameter = "contains";
    public const string OrderParameter = "order";
    public const int MostValues = SearchRequest.LargestPage;

    private const int PageSize = 100;

    public string Sought => Request.Query[SoughtParameter].LastOrDefault()?.Trim() ?? "";

    /// <summary>Null if the search could not be run.</summary>
    public FacetMenu? Listed { get; private set; }

    /// <summary>Whether there may be rarer values than those listed.</summary>
    public bool IsCut => Listed?.Choices.Count >= MostValues;

    public bool IsAlphabetical => !IsCut && Request.Query[OrderParameter].LastOrDefault() is "name";

    public Pager Pager { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string facet)
    {
        if (!Facets.Names.Contains(facet))
        {
            return NotFound();
        }

        await TryAsync(async asked =>
        {
            var sought = new FacetFilter(facet, Sought);
            var request = asked with { CountsAlternatives = true, Page = 1, Size = 0, FacetSize = MostValues, ValuesSought = sought };
            Listed = await MenuAsync(facet, await search.SearchAsync(request, Cancellation));
            Listed = IsAlphabetical ? Listed.ByLabel() : Listed;
            Pager = Pager.Read(Request, PageSize, Listed.Choices.Count);
        });
        return Page();
    }
}
