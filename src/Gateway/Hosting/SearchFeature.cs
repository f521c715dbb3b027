using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class SearchFeature
{
    public static void AddSearch(this IServiceCollection services, Settings settings) => services
        .AddSingleton(settings.IndexFolder())
        .AddSingleton<Matcher>().AddSingleton<MatchReview>().AddSingleton<MergedWorks>()
        .AddSingleton<LeadingChoices>().AddSingleton<EventReview>()
        .AddSingleton<AgentMatcher>().AddSingleton<AgentReview>().AddSingleton<AgentLists>()
        .AddSingleton<IndexFollower>().AddSingleton<WorkSearch>().AddSingleton<CatalogueQuestions>();

    public static IndexFolder IndexFolder(this Settings settings) => new(settings.InDataFolder("index"));

    public static void AddSearchFollower(this IServiceCollection services) => services.AddHostedService<Follower>();

    private sealed class Follower(IndexFollower follower, CatalogueWatch watch, IServiceProvider services) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken)
        {
            // Made now, so that each commit is read in as it is made and not by the first visitor.
            services.GetRequiredService<WorkSearch>().WarmUp();
            return follower.FollowAsync(watch, stoppingToken);
        }
    }
}
