using Filmgate.Gateway.Admin;

namespace Filmgate.Gateway;

/// <summary>What the server has beside the <see cref="SharedServices"/>. Each feature has one file that wires it in.</summary>
internal static class ServerFeatures
{
    public static void Add(IServiceCollection services, Settings settings)
    {
        services.AddResponseCompression();
        services.AddAccess(settings);
        services.AddOperations();
        services.AddOai(settings);
        services.AddCatalogueOData();
        services.AddJsonDescription();
        services.AddSite(settings);
        services.AddHarvestSchedule(settings);
        services.AddAdmin();
        services.AddCatalogueWatch();
        services.AddDerivationUpkeep();
        services.AddSearchFollower();
        services.AddFeedUpkeep();
        services.AddHostedService<IdleMemory>();
    }

    public static void Map(WebApplication app)
    {
        app.UseReverseProxy(app.Services.GetRequiredService<Settings>());
        app.UseResponseCompression();
        app.UseSite();
        app.UseOutages();
        app.UseRoutingWithHead();
        app.UseCors();
        app.UseAccess();
        app.UsePageLocalisation();
        app.MapAssets();
        app.MapFiles();
        app.MapOperations();
        app.MapOai();
        app.MapCatalogueOData();
        app.MapConversion();
        app.MapSearch();
        app.MapOpenApi();
        app.MapSite();
    }
}
