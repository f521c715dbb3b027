using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

internal static class ReadinessFeature
{
    public static void AddReadiness(this IServiceCollection services, Settings settings) => services
        .AddSingleton(provider => new AggregatorSet(settings.CrosswalksFolder(), provider.GetRequiredService<CrosswalkSet>()))
        .AddSingleton<Judgements>()
        .AddSingleton<FeedReadiness>();
}
