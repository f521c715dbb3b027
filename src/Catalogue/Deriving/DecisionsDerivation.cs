namespace Filmgate.Catalogue;

/// <summary>See <see cref="EditsBeforeLayers"/>. It changes no document, and so no datestamp.</summary>
internal sealed class DecisionsDerivation : IDerivation
{
    public string Name => "decisions in earlier edits";

    public string Version => "1";

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        EditsBeforeLayers.UpgradeAsync(turn.Db, recordIds, cancellation);
}
