using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>/api/search and /api/suggest.</summary>
internal static class SearchApi
{
    public static void MapSearch(this WebApplication app)
    {
        app.MapGet("/api/search", SearchAsync);
        app.MapGet("/api/suggest", SuggestAsync);
    }

    public static Task<IResult> SearchAsync(HttpRequest http, WorkSearch search, CancellationToken cancellation) => AnswerAsync(async () =>
    {
        var request = SearchParameters.Read(http.Query);
        return Json(request, await search.SearchAsync(request, cancellation));
    });

    public static Task<IResult> SuggestAsync(HttpRequest http, WorkSearch search, CancellationToken cancellation) => AnswerAsync(async () =>
    {
        var size = Math.Clamp(SearchParameters.Number(http.Query, "size", 8), 0, 50);
        return new { Suggestions = await search.SuggestAsync(http.Query["q"].LastOrDefault() ?? "", size, cancellation) };
    });

    /// <summary>The answer of the API and of the command. A title is plain text; a snippet is HTML with no element but mark.</summary>
    public static object Json(SearchRequest request, SearchResults results) => new
    {
        results.Total,
        request.Page,
        request.Size,
        results.DidYouMean,
        Corrected = results.IsCorrected,
        Hits = results.Hits.Select(hit => new
        {
            hit.Id,
            Title = hit.Title.ToString(),
            Year = hit.Years?.From,
            hit.Creators,
            hit.Sources,
            Online = hit.IsOnline,
            Snippet = hit.Snippet.ToHtml(),
        }),
        Facets = results.Facets.ToDictionary(facet => facet.Key, facet => facet.Value.Select(value => new { value.Value, value.Count })),
    };

    private static async Task<IResult> AnswerAsync(Func<Task<object>> answer)
    {
        try
        {
            return Results.Json(await answer());
        }
        catch (FilmgateException e)
        {
            var status = e is IndexNotReadyException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status400BadRequest;
            return Results.Json(new { Error = e.Message }, statusCode: status);
        }
    }
}
