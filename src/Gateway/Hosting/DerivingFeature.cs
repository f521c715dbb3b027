using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Derived data is made again when its rules change: by a server as it serves, and by a command before it uses any.</summary>
internal static class DerivingFeature
{
    /// <summary>Each derivation stands after those that it is made from.</summary>
    public static void AddDerivations(this IServiceCollection services) => services
        .AddSingleton<Derivations>()
        .AddSingleton<IDerivation, DecisionsDerivation>()
        .AddSingleton<IDerivation, TitleHashDerivation>()
        .AddSingleton<IDerivation, RecordRowsDerivation>()
        .AddSingleton<IDerivation>(RightsCodes)
        .AddSingleton<IDerivation, SetsDerivation>()
        .AddSingleton<IDerivation, MatchKeysDerivation>()
        .AddSingleton<IDerivation, MatchGroupsDerivation>()
        .AddSingleton<IDerivation, MergedWorksDerivation>()
        .AddSingleton<IDerivation, AgentGroupsDerivation>();

    public static void AddDerivationUpkeep(this IServiceCollection services) => services.AddHostedService<DerivationUpkeep>();

    private static RightsCodesDerivation RightsCodes(IServiceProvider services) =>
        new(() => services.GetRequiredService<CrosswalkSet>().Values, services.GetServices<IRecordSetRule>());
}
