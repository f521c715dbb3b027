using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;

namespace Filmgate.Gateway;

/// <summary>The OpenID Connect provider through which staff may sign in, by the code flow with PKCE.</summary>
/// <param name="Label">What the sign-in page calls it.</param>
/// <param name="NameClaim">The claim that holds a user's name; null for an e-mail address that the provider has verified.</param>
internal sealed record OpenIdProvider(Uri Authority, string ClientId, string Label, string? NameClaim)
{
    public const string Scheme = "OpenId";
    public const string CallbackPath = "/admin/sign-in/oidc";

    /// <summary>Null if none is set.</summary>
    public static OpenIdProvider? Of(Settings settings)
    {
        if ((settings["Oidc:Authority"] ?? settings["Oidc:ClientId"]) is null)
        {
            return null;
        }

        if (!Uri.TryCreate(settings["Oidc:Authority"], UriKind.Absolute, out var authority) || !IsSafe(authority))
        {
            throw Settings.Wrong("Oidc:Authority", "must be the provider's address, starting with https://");
        }

        var clientId = settings["Oidc:ClientId"] ?? throw Settings.Wrong("Oidc:ClientId", "is needed to sign in through a provider");
        return new OpenIdProvider(authority, clientId, settings["Oidc:Label"] ?? authority.Host, settings["Oidc:NameClaim"]);
    }

    public void AddTo(AuthenticationBuilder authentication, Settings settings)
    {
        authentication.Services.AddSingleton(this).AddSingleton<OpenIdRules>();
        authentication.AddOpenIdConnect(Scheme, options => Configure(options, settings["Oidc:ClientSecret"]));
    }

    private static bool IsSafe(Uri address) => address is { Scheme: "https" } or { Scheme: "http", IsLoopback: true };

    private void Configure(OpenIdConnectOptions options, string? clientSecret)
    {
        options.Authority = Authority.AbsoluteUri;
        options.RequireHttpsMetadata = !Authority.IsLoopback;
        options.BackchannelHttpHandler = new SocketsHttpHandler { UseProxy = !Authority.IsLoopback };
        options.BackchannelTimeout = TimeSpan.FromSeconds(15);
        options.ClientId = ClientId;
        options.ClientSecret = clientSecret;
        options.ResponseType = "code";
        options.Scope.Add("email");
        options.MapInboundClaims = false;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.ClaimActions.MapAll();
        options.CallbackPath = CallbackPath;
        options.SignInScheme = SignIns.Scheme;
        options.EventsType = typeof(OpenIdRules);

        // Only Filmgate's own button ends a sign-in.
        options.RemoteSignOutPath = default;
        options.SignedOutCallbackPath = default;

        // The answer comes as a link and not as a form, so that these cookies need be sent by no other site's forms.
        options.ResponseMode = "query";
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }
    }
}
