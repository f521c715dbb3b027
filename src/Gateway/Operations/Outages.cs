using Filmgate.Catalogue;
using Microsoft.AspNetCore.Diagnostics;

namespace Filmgate.Gateway;

/// <summary>
/// Answers 503 with Retry-After while the database is away or a disk is full. OAI-PMH harvesters then wait and go on with the same token.
/// </summary>
internal static class Outages
{
    private const string RetryAfterSeconds = "10";

    public static void UseOutages(this WebApplication app)
    {
        var log = app.Services.GetRequiredService<OutageLog>();
        app.Use(async (http, next) =>
        {
            try
            {
                await next(http);
            }
            catch (Exception e)
                when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested && StoreFault.Of(e) is { } fault)
            {
                log.Met(fault);
                http.Response.Clear();
                AskToRetry(http.Response);
                await ExplainAsync(http, $"{fault.Summary}. Try again shortly.");
            }
        });
    }

    public static void AskToRetry(HttpResponse response) =>
        (response.StatusCode, response.Headers.RetryAfter) = (StatusCodes.Status503ServiceUnavailable, RetryAfterSeconds);

    private static Task ExplainAsync(HttpContext http, string message)
    {
        // An empty answer becomes the site's error page, unless it is that page which has just failed.
        if (http.Features.Get<IStatusCodePagesFeature>() is { Enabled: true } && http.Features.Get<IStatusCodeReExecuteFeature>() is null)
        {
            return Task.CompletedTask;
        }

        var (path, response) = (http.Request.Path, http.Response);
        return path.StartsWithSegments($"/{ODataRequests.Prefix}") ? Refusals.SendAsync(http, response.StatusCode, message)
            : path.StartsWithSegments("/api") ? response.WriteAsJsonAsync(new { Error = message })
            : Results.Text(message).ExecuteAsync(http);
    }
}
