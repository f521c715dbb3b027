using System.CommandLine;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class SearchFeature
{
    public static IEnumerable<Command> Commands(Cli cli) =>
        [SearchCommands.Search(cli), SearchCommands.Reindex(cli), MatchesCommand.Create(cli)];

    public static void AddSearch(this IServiceCollection services, Settings settings) => services
        .AddSingleton(new IndexFolder(settings.InDataFolder("index")))
        .AddSingleton<Matcher>().AddSingleton<MatchReview>().AddSingleton<MergedWorks>()
        .AddSingleton<IndexFollower>().AddSingleton<WorkSearch>();

    public static void AddSearchFollower(this IServiceCollection services) =>
        services.AddHostedService<Follower>().AddSingleton<OaiRepository, UnionRepository>();

    public static void MapSearch(this WebApplication app)
    {
        app.MapGet("/api/search", SearchApi.SearchAsync);
        app.MapGet("/api/suggest", SearchApi.SuggestAsync);
    }

    private sealed class Follower(IndexFollower follower, IServiceProvider services) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken)
        {
            // Made now, so that each commit is read in as it is made and not by the first visitor.
            services.GetRequiredService<WorkSearch>().WarmUp();
            return follower.FollowAsync(stoppingToken);
        }
    }
}
