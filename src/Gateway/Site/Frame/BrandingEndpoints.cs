using System.Text;

namespace Filmgate.Gateway;

/// <summary>The two assets that depend on the settings.</summary>
internal static class BrandingEndpoints
{
    // Opened by itself, an SVG is a document of this site. This lets it be drawn, and nothing else.
    private const string LogoPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox";

    public static void MapBranding(this WebApplication app)
    {
        var branding = app.Services.GetRequiredService<Branding>();
        app.MapMethods("/assets/theme.css", ["GET", "HEAD"], (HttpContext http) =>
        {
            AllowCaching(http, branding);
            return Results.Bytes(Encoding.UTF8.GetBytes(branding.Palette.Css), "text/css");
        });
        app.MapMethods("/assets/logo", ["GET", "HEAD"], (HttpContext http) =>
        {
            AllowCaching(http, branding);
            http.Response.Headers.ContentSecurityPolicy = LogoPolicy;
            var logo = branding.Logo ?? new Logo(Encoding.UTF8.GetBytes(Mark(branding.Palette.Light)), Logo.Svg);
            return Results.Bytes(logo.Bytes, logo.Type);
        });
    }

    /// <summary>A page from another node may ask for a version that this one has not heard of yet.</summary>
    private static void AllowCaching(HttpContext http, Branding branding)
    {
        var query = http.Request.QueryString;
        var isAsAsked = !query.HasValue || query.Value == branding.Query;
        http.Response.Headers.CacheControl = isAsAsked ? "public, max-age=300" : "no-store";
    }

    /// <summary>A frame of film in the gate.</summary>
    private static string Mark(Rgb colour) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" viewBox="0 0 32 32">
        <rect width="32" height="32" rx="6" fill="{colour}"/>
        <path d="M5.5 5v23M26.5 5v23" stroke="#fff" stroke-width="3" stroke-dasharray="3.1 3.2"/>
        <rect x="10" y="10" width="12" height="12" rx="1.5" fill="#fff"/>
        <path d="M10 3.5h12M10 28.5h12" stroke="#fff" stroke-width="7" opacity=".35"/></svg>
        """;
}
