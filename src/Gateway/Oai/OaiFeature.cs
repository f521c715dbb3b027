namespace Filmgate.Gateway;

/// <summary>The OAI-PMH provider.</summary>
internal static class OaiFeature
{
    private static readonly string[] Methods = ["GET", "HEAD", "POST"];

    public static void AddOai(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(new OaiPaging(settings.Number("Oai:PageSize", 500, least: 1, most: 10_000)));
        var cacheBytes = (long)settings.Number("Oai:CacheMegabytes", 2048, least: 0, most: 1_000_000) << 20;
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<RenditionCache>(provider, settings.DataFolder, cacheBytes));
        services.AddSingleton<OaiFormats>().AddHostedService(provider => provider.GetRequiredService<OaiFormats>());
        services.AddSingleton<ListMetadataFormatsVerb>().AddSingleton<ListSetsVerb>()
            .AddSingleton<GetRecordVerb>().AddSingleton<ListItemsVerb>();
        services.AddSingleton<PageKeys>().AddSingleton<ReadAhead>().AddSingleton<FormatOffers>();
        services.AddSingleton<ItemWriter>().AddSingleton<OaiEndpoint>().AddSingleton<OaiRepository, CatalogueRepository>();
        services.AddSingleton<OaiRepository, UnionRepository>().AddSingleton<FeedRepositories>();
    }

    /// <summary>Gives each registered <see cref="OaiRepository"/> its base URL, and each feed.</summary>
    public static void MapOai(this WebApplication app)
    {
        var endpoint = app.Services.GetRequiredService<OaiEndpoint>();
        foreach (var repository in app.Services.GetServices<OaiRepository>())
        {
            app.MapMethods(repository.Path, Methods, http => endpoint.AnswerAsync(http, repository));
        }

        var feeds = app.Services.GetRequiredService<FeedRepositories>();
        app.MapMethods("/oai/feeds/{name}", Methods, http => AnswerForFeedAsync(http, endpoint, feeds));
    }

    private static async Task AnswerForFeedAsync(HttpContext http, OaiEndpoint endpoint, FeedRepositories feeds)
    {
        // A list's end is fixed at its first request, so its later pages have nothing to wait for.
        var name = (string)http.Request.RouteValues["name"]!;
        var feed = http.Request.Query.ContainsKey("resumptionToken")
            ? await feeds.FindAsItIsAsync(name, http.RequestAborted)
            : await feeds.FindAsync(name, http.RequestAborted);
        if (feed is null)
        {
            await Results.Text("There is no such feed.\n", statusCode: StatusCodes.Status404NotFound).ExecuteAsync(http);
            return;
        }

        await endpoint.AnswerAsync(http, feed);
    }
}
