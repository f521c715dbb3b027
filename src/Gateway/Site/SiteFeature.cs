using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.Extensions.WebEncoders;

namespace Filmgate.Gateway;

/// <summary>The public site, and the Razor Pages set-up that the staff console shares.</summary>
internal static class SiteFeature
{
    public static void AddSite(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(new Branding(settings));
        services.AddSingleton(new MediaAddresses(settings));
        services.AddSingleton<SiteLanguages>();
        services.AddSingleton<Downloads>();
        services.AddSingleton<LinkedDataAnswers>();
        services.AddSingleton<Sitemaps>();
        services.AddSingleton<ResultDownloads>();
        services.AddScoped<AtomFeed>();
        services.AddSingleton<PublicEntities>();
        services.AddSingleton<WorkLists>();
        services.AddSingleton<Filmographies>();
        services.AddSingleton<ConnectionReader>();
        services.AddScoped<SourceTitles>();
        services.AddCors();
        services.AddScoped<ArchiveDirectory>();
        ArchiveDetails.Check(settings);

        // Pages live in their features' folders and name their own routes.
        services.AddRazorPages(pages => pages.RootDirectory = "/");
        services.Configure<WebEncoderOptions>(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
    }

    /// <summary>What every request passes before it is routed.</summary>
    public static void UseSite(this WebApplication app)
    {
        app.UseSecurityHeaders();
        app.UseErrorPages();
    }

    public static void MapSite(this WebApplication app)
    {
        app.MapRazorPages();
        app.MapBranding();
        app.MapDiscovery();
        app.MapResultFiles();
        app.MapDownloads();
        app.MapManifests();
    }
}
