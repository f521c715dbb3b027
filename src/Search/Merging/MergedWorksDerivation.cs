using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// A merged work is put together whenever it is read, so new rules hold at once. This tells the index and the harvesters of the union
/// that every work of two or more records, or on a shared carrier, may have changed.
/// </summary>
public sealed class MergedWorksDerivation : IDerivation
{
    public string Name => "merged works";

    /// <summary>Raise it with any change to what <see cref="Merger"/> makes.</summary>
    public string Version => "6";

    public string AssumedVersion => "1";

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        MatchRound.RunInTurnAsync(turn, round => round.RepublishMergedAsync(recordIds, cancellation), cancellation);
}
