using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>A search as a file or a feed. Both take the parameters of /api/search.</summary>
internal static class ResultFileEndpoints
{
    public static void MapResultFiles(this WebApplication app)
    {
        app.MapMethods("/search/download/{format}", ["GET", "HEAD"], (string format, HttpContext http, ResultDownloads downloads) =>
            AnswerAsync(http, request => downloads.SendAsync(http, format, request)));
        app.MapMethods("/search/atom", ["GET", "HEAD"], (HttpContext http, AtomFeed feed) =>
            AnswerAsync(http, request => feed.SendAsync(http, request)));
    }

    private static async Task AnswerAsync(HttpContext http, Func<SearchRequest, Task> send)
    {
        try
        {
            await send(SearchParameters.Read(http.Request.Query).Checked());
        }
        catch (FilmgateException e) when (!http.Response.HasStarted)
        {
            var status = e is IndexNotReadyException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status400BadRequest;
            await Refusals.SendAsync(http, status, e.Message);
        }
    }
}
