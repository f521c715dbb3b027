using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Feeds follow the catalogue: in a server as it serves, and at the end of each command that has written.</summary>
internal static class FeedsFeature
{
    public static void AddFeeds(this IServiceCollection services) => services
        .AddSingleton<FeedProfiles>().AddSingleton<FeedCheck>().AddSingleton<FeedEditor>().AddSingleton<FeedList>()
        .AddSingleton<FeedProfileLookup>(provider => name => provider.GetRequiredService<FeedProfiles>().Find(name))
        .AddSingleton<FeedFollower>();

    public static void AddFeedUpkeep(this IServiceCollection services) => services.AddHostedService<Upkeep>();

    private sealed class Upkeep(FeedFollower follower, CatalogueWatch watch, ILogger<Upkeep> log) : BackgroundService
    {
        private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

        private readonly RepeatedWork work =
            new(fault => log.LogWarning("The feeds could not be brought up to date, and will be tried again: {Fault}", fault));

        protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
            work.FollowAsync(watch, follower.FollowAsync, Pause, stoppingToken);
    }
}
