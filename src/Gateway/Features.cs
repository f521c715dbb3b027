using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Gateway.Admin;

namespace Filmgate.Gateway;

/// <summary>The list of the program's features. Each has its own folder, with one file that wires it in.</summary>
internal static class Features
{
    public static IEnumerable<Command> Commands(Cli cli) =>
    [
        .. DemoFeature.Commands(cli),
        Server.Command(cli),
        .. HarvestingFeature.Commands(cli),
        .. ConversionFeature.Commands(cli),
        .. ProfilesFeature.Commands(cli),
        .. SearchFeature.Commands(cli),
        .. AccessFeature.Commands(cli),
        .. OperationsFeature.Commands(cli),
    ];

    /// <summary>What commands and the server share. Services are made on first use, so a command pays only for those it needs.</summary>
    public static void AddShared(IServiceCollection services, Settings settings)
    {
        services.AddSingleton<Identity>().AddSingleton<Ledger>().AddSingleton<CatalogueWriter>();
        services.AddSingleton<PublicRecords>().AddSingleton<StaffRecords>();
        services.AddConversion(settings);
        services.AddProfiles(settings);
        services.AddHarvesting(settings);
        services.AddSearch(settings);
        services.AddAccounts();
    }

    /// <summary>What only the server has: endpoints' services and background work.</summary>
    public static void AddServer(IServiceCollection services, Settings settings)
    {
        services.AddResponseCompression();
        services.AddAccess(settings);
        services.AddEditing();
        services.AddOperations();
        services.AddOai(settings);
        services.AddCatalogueOData();
        services.AddSite(settings);
        services.AddHarvestSchedule(settings);
        services.AddAdmin();
        services.AddSearchFollower();
    }

    public static void Map(WebApplication app)
    {
        app.UseReverseProxy(app.Services.GetRequiredService<Settings>());
        app.UseResponseCompression();
        app.UseSite();
        app.UseOutages();
        app.UseRouting();
        app.UseAccess();
        app.MapAssets();
        app.MapOperations();
        app.MapOai();
        app.MapCatalogueOData();
        app.MapConversion();
        app.MapSearch();
        app.MapSite();
    }
}
