using System.Text;

namespace Filmgate.Gateway;

/// <summary>The two assets that depend on the settings.</summary>
internal static class BrandingEndpoints
{
    public static void MapBranding(this WebApplication app)
    {
        var branding = app.Services.GetRequiredService<Branding>();
        var (logo, type) = branding.Logo ?? (Encoding.UTF8.GetBytes(Mark(branding.Palette.Light)), "image/svg+xml");
        Map(app, "/assets/theme.css", Encoding.UTF8.GetBytes(branding.Palette.Css), "text/css");
        Map(app, "/assets/logo", logo, type);
    }

    private static void Map(WebApplication app, string path, byte[] bytes, string type) =>
        app.MapMethods(path, ["GET", "HEAD"], (HttpResponse response) =>
        {
            response.Headers.CacheControl = "public, max-age=300";
            return Results.Bytes(bytes, type);
        });

    /// <summary>A frame of film in the gate.</summary>
    private static string Mark(Rgb colour) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" viewBox="0 0 32 32">
        <rect width="32" height="32" rx="6" fill="{colour}"/>
        <path d="M5.5 5v23M26.5 5v23" stroke="#fff" stroke-width="3" stroke-dasharray="3.1 3.2"/>
        <rect x="10" y="10" width="12" height="12" rx="1.5" fill="#fff"/>
        <path d="M10 3.5h12M10 28.5h12" stroke="#fff" stroke-width="7" opacity=".35"/></svg>
        """;
}
