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

    public static void AskToRetry(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        response.Headers.RetryAfter = RetryAfterSeconds;
    }

    private static Task ExplainAsync(HttpContext http, string message)
    {
        // An empty answer becomes the site's error page, unless it is that page which has just failed.
        if (http.Features.Get<IStatusCodePagesFeature>() is { Enabled: true } && http.Features.Get<IStatusCodeReExecuteFeature>() is null)
        {
            return Task.CompletedTask;
        }

        if (http.Request.Path.StartsWithSegments($"/{ODataRequests.Prefix}"))
        {
            return Refusals.SendAsync(http, http.Response.StatusCode, message);
        }

        if (http.Request.Path.StartsWithSegments("/api"))
        {
            return http.Response.WriteAsJsonAsync(new { Error = message });
        }

        return Results.Text(message).ExecuteAsync(http);
    }
}
