using System.Buffers.Text;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Filmgate.Gateway;

/// <summary>Recognises <c>Authorization: Bearer KEY</c>, and a key as the password of Basic authentication.</summary>
internal sealed class KeyAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logging, UrlEncoder encoder, ApiKeys keys)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logging, encoder)
{
    public const string Name = "Bearer";

    /// <summary>The key that the request offers, if any.</summary>
    public static string? KeyOf(HttpRequest request) => CredentialsOf(request, Name) ?? BasicKeyOf(request);

    /// <summary>A browser that was once given Basic credentials sends them with whatever another site makes it ask.</summary>
    public static bool HasKeyOnPurpose(HttpRequest request)
    {
        var isFromBrowser = request.Headers.ContainsKey("Sec-Fetch-Site") || request.Headers.ContainsKey("Origin");
        return CredentialsOf(request, Name) is not null || (BasicKeyOf(request) is not null && !isFromBrowser);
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

    private static string? CredentialsOf(HttpRequest request, string scheme)
    {
        var parts = request.Headers.Authorization.ToString().Split([' ', '\t'], 2);
        if (!parts[0].Equals(scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return parts.ElementAtOrDefault(1)?.Trim() ?? "";
    }

    /// <summary>As Excel and Power BI send it, under any user name. Other passwords are a proxy's own, and not meant for us.</summary>
    private static string? BasicKeyOf(HttpRequest request)
    {
        if (CredentialsOf(request, "Basic") is not { } encoded || !Base64.IsValid(encoded))
        {
            return null;
        }

        var password = Encoding.UTF8.GetString(Convert.FromBase64String(encoded)).Split(':')[^1].Trim();
        return password.StartsWith(ApiKeys.Prefix, StringComparison.Ordinal) ? password : null;
    }
}
