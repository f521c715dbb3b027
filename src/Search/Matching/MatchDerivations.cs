using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What matching keeps of each work, and the keys under which it is filed.</summary>
public sealed class MatchKeysDerivation : IDerivation
{
    /// <summary>
    /// Raise it with any change to <see cref="Evidence"/>, <see cref="BlockingKeys"/>, or how titles and names are taken apart.
    /// </summary>
    internal const string CodeVersion = "2";

    public string Name => "match keys";

    public string Version => CodeVersion;

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        MatchRound.RunInTurnAsync(turn, round => round.RefileAsync(recordIds, cancellation), cancellation);
}

/// <summary>
/// The likely pairs, and the groups that follow from them and from staff's decisions. It waits for all the keys: among keys of two
/// versions a group would fall apart for a while, and its address with it.
/// </summary>
public sealed class MatchGroupsDerivation : IDerivation
{
    // Raise it with any change to how two records are compared or how pairs become groups.
    private const string CodeVersion = "3";

    public string Name => "groups of works";

    public string Version => $"{MatchKeysDerivation.CodeVersion}.{CodeVersion}";

    bool IDerivation.WaitsForEarlier => true;

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        MatchRound.RunInTurnAsync(turn, round => round.RecompareAsync(recordIds, cancellation), cancellation);
}
