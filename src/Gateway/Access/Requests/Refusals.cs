using System.Globalization;
using System.Security.Claims;

namespace Filmgate.Gateway;

/// <summary>Says why a request was turned away: to a program in the shape of an OData error, to a person in plain text.</summary>
internal static class Refusals
{
    public static bool IsFromProgram(HttpRequest request) =>
        request.Path.StartsWithSegments("/odata") || request.Path.StartsWithSegments("/api")
        || KeyAuthentication.KeyOf(request) is not null;

    public static Task SendAsync(HttpContext http, int status, string message)
    {
        http.Response.StatusCode = status;
        http.Response.Headers.CacheControl = "no-store";
        if (IsFromProgram(http.Request))
        {
            var code = status.ToString(CultureInfo.InvariantCulture);
            return http.Response.WriteAsJsonAsync(new { Error = new { Code = code, Message = message } });
        }

        http.Response.ContentType = "text/plain; charset=utf-8";
        return http.Response.WriteAsync(message + "\n");
    }

    public static Task ForbidAsync(HttpContext http) => SendAsync(
        http, StatusCodes.Status403Forbidden, $"The role {http.User.FindAll(ClaimTypes.Role).LastOrDefault()?.Value} may not do this.");
}
