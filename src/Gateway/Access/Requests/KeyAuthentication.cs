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
    public static string? KeyOf(HttpRequest request) =>
        request.Headers.Authorization is { Count: > 0 } header && header.ToString().Split([' ', '\t'], 2) is var parts
        && parts[0].Equals(Name, StringComparison.OrdinalIgnoreCase)
            ? parts.ElementAtOrDefault(1)?.Trim() ?? ""
            : null;

    public static Task AskForKeyAsync(HttpContext http)
    {
        var offered = KeyOf(http.Request) is not null;
        http.Response.Headers.WWWAuthenticate = offered ? "Bearer error=\"invalid_token\"" : "Bearer";
        var reason = offered
            ? "The key is wrong or has been removed."
            : "This needs a key, sent as \"Authorization: Bearer KEY\". \"filmgate key add\" makes one.";
        return Refusals.SendAsync(http, StatusCodes.Status401Unauthorized, reason);
    }

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync() =>
        await keys.FindAsync(KeyOf(Request) ?? "", Context.RequestAborted) is { } key
            ? AuthenticateResult.Success(new AuthenticationTicket(Roles.Caller(Name, $"key:{key.Name}", key.Role), Name))
            : AuthenticateResult.Fail("Unknown key.");

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) => AskForKeyAsync(Context);

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) => Refusals.ForbidAsync(Context);
}
