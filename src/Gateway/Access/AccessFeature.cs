using Filmgate.Catalogue;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;

namespace Filmgate.Gateway;

/// <summary>Users, keys, roles and rate limits.</summary>
internal static class AccessFeature
{
    public static void AddAccounts(this IServiceCollection services) => services.AddSingleton<Users>().AddSingleton<ApiKeys>();

    public static void AddAccess(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton<SignIns>().AddSingleton<FirstAdmin>().AddSingleton<CookieRules>().AddHostedService<SetupNotice>();
        services.AddRateLimiter(new RateLimits(settings).Configure);
        services.AddDataProtection().SetApplicationName("Filmgate");
        services.AddOptions<KeyManagementOptions>()
            .Configure<CatalogueStore, Ledger>((options, store, ledger) => options.XmlRepository = new ProtectionKeys(store, ledger));

        // These would report what is meant or routine: keys that are as safe as the database, stale forms, and each wrong API key.
        // OpenIdRules reports a failed sign-in, without the stack trace.
        services.AddLogging(logging => logging
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical)
            .AddFilter("Microsoft.AspNetCore.Authentication.OpenIdConnect", LogLevel.Critical)
            .AddFilter(typeof(KeyAuthentication).FullName, LogLevel.Warning));

        var authentication = services.AddAuthentication(SignIns.Scheme).AddCookie(SignIns.Scheme)
            .AddScheme<AuthenticationSchemeOptions, KeyAuthentication>(KeyAuthentication.Name, null);
        OpenIdProvider.Of(settings)?.AddTo(authentication, settings);

        // Cookies know no ports, so their names must tell two gateways on one host apart.
        services.AddOptions<CookieAuthenticationOptions>(SignIns.Scheme).Configure<CatalogueStore>((options, store) =>
        {
            options.Cookie.Name = $"filmgate-{store.CatalogueId}";
            options.ExpireTimeSpan = SignIns.Lifetime;
            options.SlidingExpiration = false;
            options.EventsType = typeof(CookieRules);
            options.ForwardDefaultSelector = http => KeyAuthentication.KeyOf(http.Request) is null ? null : KeyAuthentication.Name;
            options.ForwardSignIn = SignIns.Scheme;
            options.ForwardSignOut = SignIns.Scheme;
        });
        services.AddAntiforgery().AddOptions<AntiforgeryOptions>().Configure<CatalogueStore>((options, store) =>
        {
            options.Cookie.Name = $"filmgate-{store.CatalogueId}-form";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie is left out when a link leads here, and its replacement would void the forms open in other tabs.
            options.Cookie.SameSite = SameSiteMode.Lax;
        });
        var policies = services.AddAuthorizationBuilder();
        Array.ForEach(Roles.Names, role => policies.AddPolicy(role, policy => policy.RequireRole(role)));
    }

    /// <summary>Finds out who is calling, and turns away what may not pass. It comes after routing.</summary>
    public static void UseAccess(this WebApplication app)
    {
        app.UseAuthentication();
        app.UseRateLimiter();
        app.Use(RequestGuards.CheckCallerAsync);
        app.UseAuthorization();
        app.Use(RequestGuards.CheckForgeryAsync);
    }
}
