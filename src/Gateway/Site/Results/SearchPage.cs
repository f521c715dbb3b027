using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Results, with the facets that narrow them. It takes the parameters of /api/search.</summary>
internal sealed class SearchPage(WorkSearch search) : SitePage
{
    private const int LargestPage = 100;

    public string Text => string.Join(' ', Request.Query["q"].AsEnumerable());

    public SearchOrder Order { get; private set; }

    /// <summary>Null if the search could not be run; <see cref="Problem"/> says why.</summary>
    public SearchResults? Found { get; private set; }

    public string? Problem { get; private set; }

    public Pager Pager { get; private set; } = null!;

    public List<FacetMenu> Menus { get; private set; } = [];

    public async Task OnGetAsync()
    {
        try
        {
            var asked = SearchParameters.Read(Request.Query);
            var size = Math.Clamp(asked.Size, 1, LargestPage);
            asked = asked with { CountsAlternatives = true, Size = size, Page = Math.Max(asked.Page, 1), FacetSize = 30 };
            Found = await search.SearchAsync(asked, Cancellation);
            Order = asked.Order;
            Pager = new Pager(asked.Page, asked.Size, Found.Total);
            if (Pager.Page > Pager.Last)
            {
                Pager = Pager with { Page = Pager.Last };
                Found = await search.SearchAsync(asked with { Page = Pager.Page }, Cancellation);
            }

            Menus = [.. Facets.Names.Select(name => FacetMenu.Of(name, Found.Facets[name], Request, Sources))];
        }
        catch (FilmgateException e)
        {
            Problem = e.Message;
            Response.StatusCode = e is IndexNotReadyException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status400BadRequest;
        }
    }
}
