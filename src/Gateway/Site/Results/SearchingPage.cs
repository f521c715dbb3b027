using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>A page that shows something of the search in its address, which has the parameters of /api/search.</summary>
internal abstract class SearchingPage(CatalogueStore store) : SitePage
{
    public string Text => string.Join(' ', Request.Query["q"].AsEnumerable());

    /// <summary>Why the search could not be run; null if it was.</summary>
    public FilmgateException? Problem { get; private set; }

    protected async Task TryAsync(Func<SearchRequest, Task> search)
    {
        try
        {
            await search(SearchParameters.Read(Request.Query));
        }
        catch (FilmgateException e)
        {
            Problem = e;
            Response.StatusCode = e is IndexNotReadyException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status400BadRequest;
        }
    }

    protected async Task<FacetMenu> MenuAsync(string facet, SearchResults found)
    {
        var menu = FacetMenu.Of(facet, found.Facets[facet], Request, Sources);
        return facet is "collection" ? await WithTitlesAsync(menu) : menu;
    }

    /// <summary>Shows the title of a collection that was asked for by its id.</summary>
    private async Task<FacetMenu> WithTitlesAsync(FacetMenu menu)
    {
        var ids = menu.Choices.Select(IdOf).OfType<long>().ToList();
        if (ids.Count == 0)
        {
            return menu;
        }

        await using var db = store.Public();
        var titles = await db.Set<CollectionRow>().Where(row => EF.Parameter(ids).Contains(row.Id) && row.Title != "")
            .Select(row => new { row.Id, row.Title }).ToDictionaryAsync(row => row.Id, row => row.Title, Cancellation);
        FacetChoice Titled(FacetChoice choice) => choice with { Label = titles.GetValueOrDefault(IdOf(choice) ?? 0, choice.Label) };
        return menu with { Choices = menu.Choices.ConvertAll(Titled) };
    }

    /// <summary>Figures alone may be a title, such as a year.</summary>
    private static long? IdOf(FacetChoice choice) =>
        choice.IsChosen && !choice.Value.All(char.IsAsciiDigit) ? WorkMarks.CollectionIn(choice.Value) : null;
}
