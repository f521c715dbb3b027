namespace Filmgate.Gateway;

/// <summary>Headers that keep a partner's text from ever running in a visitor's browser.</summary>
internal static class SecurityHeaders
{
    // Added as the answer starts: an error page clears the headers set before it, and an endpoint may have a policy of its own.
    public static void UseSecurityHeaders(this WebApplication app) => app.Use((http, next) =>
    {
        http.Response.OnStarting(Add, http);
        return next(http);
    });

    private static Task Add(object state)
    {
        var http = (HttpContext)state;
        var headers = http.Response.Headers;
        var widened = http.Features.Get<ContentPolicy>();
        headers.TryAdd("Content-Security-Policy", widened?.ToString() ?? ContentPolicy.Usual);

        // A video and its poster have no attribute for this, so the whole page that loads them keeps its address to itself.
        headers.TryAdd("Referrer-Policy", widened is null ? "strict-origin-when-cross-origin" : "same-origin");
        headers.XContentTypeOptions = "nosniff";
        return Task.CompletedTask;
    }
}
