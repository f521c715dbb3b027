using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway;

/// <summary>Rules that hold for every endpoint, so that none can forget them.</summary>
internal static class RequestGuards
{
    private const string NoToken = "Nothing was changed: the request has no valid anti-forgery token. "
        + "Go back, load the page again and retry. Programs should send a key.";

    /// <summary>Turns away a wrong key, which must not pass for an anonymous call, and keeps what staff see out of caches.</summary>
    public static Task CheckCallerAsync(HttpContext http, RequestDelegate next)
    {
        if (http.User.Identity?.IsAuthenticated != true)
        {
            return KeyAuthentication.KeyOf(http.Request) is null ? next(http) : KeyAuthentication.AskForKeyAsync(http);
        }

        if (!http.Request.Path.StartsWithSegments("/assets"))
        {
            http.Response.OnStarting(() =>
            {
                http.Response.Headers.CacheControl = "private, no-store";
                return Task.CompletedTask;
            });
        }

        return next(http);
    }

    /// <summary>
    /// A browser sends its cookie with whatever another site makes it ask, so a write without a key needs an anti-forgery token.
    /// </summary>
    public static async Task CheckForgeryAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            if (NeedsToken(http))
            {
                await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
            }
        }
        catch (AntiforgeryValidationException e)
        {
            var status = (e.InnerException as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest;
            var isUnreadable = e.InnerException is BadHttpRequestException or InvalidDataException;
            await Refusals.SendAsync(http, status, isUnreadable ? $"The form cannot be read: {e.InnerException!.Message}" : NoToken);
            return;
        }

        await next(http);
    }

    private static bool NeedsToken(HttpContext http)
    {
        var request = http.Request;
        var onlyReads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsOptions(request.Method);
        if (onlyReads || KeyAuthentication.HasKeyOnPurpose(request) || http.GetEndpoint() is not { } endpoint)
        {
            return false;
        }

        return request.Path.StartsWithSegments("/admin") || endpoint.Metadata.GetMetadata<IAuthorizeData>() is not null;
    }
}
