using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>The advanced form. It leads to an ordinary search, whose address can be kept and whose query shows the syntax.</summary>
internal sealed class AdvancedPage(WorkSearch search) : SitePage
{
    private const int MostChoices = 300;

    private static readonly string[] Lists = ["source", "kind", "genre", "collection", "country", "language", "rights"];

    public List<FacetMenu> Menus { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Address = "~/search/advanced";
        try
        {
            var all = await search.SearchAsync(new SearchRequest { Size = 0, FacetSize = MostChoices }, Cancellation);
            var menus = Lists.Select(facet => FacetMenu.Of(facet, all.Facets[facet], Request, Sources).ByLabel());
            Menus = [.. menus.Where(menu => menu.IsListed)];
        }
        catch (IndexNotReadyException)
        {
            // The form is of use without its lists.
        }
    }

    public IActionResult OnGetSearch()
    {
        var filters = SearchFilters.Read(name => Request.Query[name]).Select(filter => (Name: filter.Facet, filter.Value));
        var parameters = filters
            .Prepend((Name: "q", Value: AdvancedQuery.Of(name => string.Join(' ', Request.Query[name].AsEnumerable()))))
            .Append((Name: "sort", Value: Request.Query["sort"].LastOrDefault() ?? ""))
            .Where(parameter => parameter.Value is not "")
            .Select(parameter => KeyValuePair.Create(parameter.Name, (string?)parameter.Value));
        return LocalRedirect($"~/search{QueryString.Create(parameters)}");
    }
}
