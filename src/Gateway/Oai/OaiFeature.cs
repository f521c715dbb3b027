namespace Filmgate.Gateway;

/// <summary>The OAI-PMH provider.</summary>
internal static class OaiFeature
{
    public static void AddOai(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(new OaiPaging(settings.Number("Oai:PageSize", 500, least: 1, most: 10_000)));
        var cacheBytes = (long)settings.Number("Oai:CacheMegabytes", 2048, least: 0, most: 1_000_000) << 20;
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<RenditionCache>(provider, settings.DataFolder, cacheBytes));
        services.AddSingleton<OaiFormats>().AddHostedService(provider => provider.GetRequiredService<OaiFormats>());
        services.AddSingleton<ListMetadataFormatsVerb>().AddSingleton<ListSetsVerb>()
            .AddSingleton<GetRecordVerb>().AddSingleton<ListItemsVerb>();
        services.AddSingleton<PageKeys>().AddSingleton<ReadAhead>();
        services.AddSingleton<ItemWriter>().AddSingleton<OaiEndpoint>().AddSingleton<OaiRepository, CatalogueRepository>();
        services.AddSingleton<OaiRepository, UnionRepository>();
    }

    /// <summary>Gives each registered <see cref="OaiRepository"/> its base URL.</summary>
    public static void MapOai(this WebApplication app)
    {
        var endpoint = app.Services.GetRequiredService<OaiEndpoint>();
        foreach (var repository in app.Services.GetServices<OaiRepository>())
        {
            app.MapMethods(repository.Path, ["GET", "HEAD", "POST"], http => endpoint.AnswerAsync(http, repository));
        }
    }
}
