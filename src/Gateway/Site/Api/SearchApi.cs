using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.OpenApi;

namespace Filmgate.Gateway;

/// <summary>/api/search and /api/suggest.</summary>
internal static class SearchApi
{
    public static void MapSearch(this WebApplication app)
    {
        var api = app.MapGroup("/api").WithTags("Search");
        var language = QueryParameter.Text(LanguageChoice.Parameter, "Titles and snippets in this language, such as de, if any are.");
        api.MapGet("/search", SearchAsync)
            .Answers<SearchAnswer>("search", "Finds works in all sources.", [.. SearchParameters.Described(), language]);
        api.MapGet("/suggest", SuggestAsync).Answers<SuggestAnswer>(
            "suggest",
            "Completes a title or a name as it is typed.",
            [QueryParameter.Text("q", "What has been typed."), QueryParameter.Number("size", "How many, up to 50; 8 by default.")]);
    }

    public static Task<IResult> SearchAsync(HttpRequest http, WorkSearch search, CancellationToken cancellation) => AnswerAsync(async () =>
    {
        var request = SearchParameters.Read(http.Query);
        var results = await search.SearchAsync(request, cancellation);
        if (LanguageTags.Parse(http.Query[LanguageChoice.Parameter].LastOrDefault()) is { } language)
        {
            results = results.ReadIn(new ReaderLanguages([language]), request.Order);
        }

        var services = http.HttpContext.RequestServices;
        var siteUrl = services.GetRequiredService<Identity>().SiteUrl(http);
        return SearchAnswer.Of(request, results, services.GetRequiredService<MediaAddresses>(), siteUrl);
    });

    public static Task<IResult> SuggestAsync(HttpRequest http, WorkSearch search, CancellationToken cancellation) => AnswerAsync(async () =>
    {
        var size = Math.Clamp(SearchParameters.Number(http.Query, "size", 8), 0, 50);
        return new SuggestAnswer(await search.SuggestAsync(http.Query["q"].LastOrDefault() ?? "", size, cancellation));
    });

    private static void Answers<T>(this RouteHandlerBuilder route, string name, string summary, IEnumerable<OpenApiParameter> parameters) =>
        route.WithName(name).WithSummary(summary).WithQuery(parameters).Produces<T>()
            .Produces<ErrorAnswer>(StatusCodes.Status400BadRequest)
            .Produces<ErrorAnswer>(StatusCodes.Status503ServiceUnavailable);

    private static async Task<IResult> AnswerAsync(Func<Task<object>> answer)
    {
        try
        {
            return Results.Json(await answer());
        }
        catch (FilmgateException e)
        {
            var status = e is IndexNotReadyException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status400BadRequest;
            return Results.Json(new ErrorAnswer(e.Message), statusCode: status);
        }
    }
}
