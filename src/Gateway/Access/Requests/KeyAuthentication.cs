using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Filmgate.Gateway;

/// <summary>Recognises <c>Authorization: Bearer KEY</c>.</summary>
internal sealed class KeyAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logging, UrlEncoder encoder, ApiKeys keys)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logging, encoder)
{
    public const string Name = "Bearer";

    /// <summary>
    /// The key that the request offers, if any. Other schemes, such as a proxy's own Basic, are not meant for this program.
    /// </summary>
    public static string? KeyOf(HttpRequest request)
    {
        var parts = request.Headers.Authorization.ToString().Split([' ', '\t'], 2);
        if (!parts[0].Equals(Name, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return parts.ElementAtOrDefault(1)?.Trim() ?? "";
    }

    public static Task AskForKeyAsync(HttpContext http)
    {
        if (KeyOf(http.Request) is not null)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer error=\"invalid_token\"";
            return Refusals.SendAsync(http, StatusCodes.Status401Unauthorized, "The key is wrong or has been removed.");
        }

        const string Advice = "This needs a key, sent as \"Authorization: Bearer KEY\". \"filmgate key add\" makes one.";
        http.Response.Headers.WWWAuthenticate = "Bearer";
        return Refusals.SendAsync(http, StatusCodes.Status401Unauthorized, Advice);
    }

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (await keys.FindAsync(KeyOf(Request) ?? "", Context.RequestAborted) is not { } key)
        {
            return AuthenticateResult.Fail("Unknown key.");
        }

        var caller = Roles.Caller(Name, $"key:{key.Name}", key.Role);
        return AuthenticateResult.Success(new AuthenticationTicket(caller, Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) => AskForKeyAsync(Context);

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) => Refusals.ForbidAsync(Context);
}
