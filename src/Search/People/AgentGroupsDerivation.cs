using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What is counted of each agent, its keys, and the groups that follow from them and from staff's decisions.</summary>
internal sealed class AgentGroupsDerivation : IDerivation
{
    public string Name => "groups of people";

    /// <summary>Raise it with any change to how names are taken apart, how agents are compared, or how pairs become groups.</summary>
    public string Version => "1";

    /// <summary>A catalogue that has no groups yet gets them from <see cref="AgentMatcher"/>, which starts at the beginning.</summary>
    public string AssumedVersion => "1";

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        AgentRound.RunInTurnAsync(turn, round => round.RecompareAsync(recordIds, cancellation), cancellation);
}
