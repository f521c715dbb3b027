using System.Globalization;
using Microsoft.AspNetCore.Localization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Filmgate.Gateway;

/// <summary>Makes the public pages, and nothing else that is served, in the visitor's language.</summary>
internal static class PageLocalisation
{
    /// <summary>Comes after routing, which tells a public page from the rest.</summary>
    public static void UsePageLocalisation(this WebApplication app)
    {
        var languages = app.Services.GetRequiredService<SiteLanguages>();
        if (Directory.Exists(app.Services.GetRequiredService<Settings>().LanguagesFolder()))
        {
            languages.Look();
        }

        app.Use((http, next) => IsPublicPage(http) ? LocaliseAsync(http, next, languages.Current) : next(http));
    }

    /// <summary>The console shares the site's error page, and stays English there too.</summary>
    private static bool IsPublicPage(HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<PageActionDescriptor>() is { } page
        && page.ViewEnginePath.StartsWith("/Site/", StringComparison.Ordinal)
        && !LanguageChoice.AskedPath(http.Request).StartsWithSegments("/admin");

    private static async Task LocaliseAsync(HttpContext http, RequestDelegate next, LanguageSet languages)
    {
        var choice = new LanguageChoice(http.Request, languages);
        if (http.Features.Get<LanguageChoice>() is null)
        {
            // Added as the answer starts, because pages set Vary themselves, and an error page clears what was set before it.
            http.Response.OnStarting(() => AddHeadersAsync(http));
        }

        http.Features.Set(choice);
        using var speaking = Say.Begin(choice.Language, choice.Reader);
        await new RequestLocalizationMiddleware(next, Options.Create(OptionsFor(choice.Language)), NullLoggerFactory.Instance).Invoke(http);
    }

    /// <summary>
    /// Only the culture of the interface is the visitor's. That of formatting and parsing is invariant, so that no coordinate of a drawing
    /// gets a decimal comma. The options are made for each request, because the archive's languages can change while it serves.
    /// </summary>
    private static RequestLocalizationOptions OptionsFor(SiteLanguage language) => new()
    {
        DefaultRequestCulture = new RequestCulture(CultureInfo.InvariantCulture, language.Culture),
        RequestCultureProviders = [],
    };

    private static Task AddHeadersAsync(HttpContext http)
    {
        var choice = http.Features.Get<LanguageChoice>()!;
        var response = http.Response;
        if (response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true)
        {
            response.Headers.ContentLanguage = choice.Language.Tag;
            response.Headers.AppendCommaSeparatedValues("Vary", "Accept-Language", "Cookie");
        }

        if (choice.Named is { } named && http.Request.Cookies[LanguageChoice.Cookie] != named.Tag)
        {
            response.Cookies.Append(LanguageChoice.Cookie, named.Tag, new CookieOptions
            {
                Path = http.Request.PathBase.HasValue ? http.Request.PathBase.ToUriComponent() : "/",
                HttpOnly = true,
                Secure = http.Request.IsHttps,
                SameSite = SameSiteMode.Lax,
            });
        }

        return Task.CompletedTask;
    }
}
