namespace Filmgate.Catalogue;

/// <summary>See <see cref="RecordRow.TitleHash"/>.</summary>
internal sealed class TitleHashDerivation : IDerivation
{
    public string Name => "hashes of harvested titles";

    public string Version => TitleHash.Version;

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        TitleHashes.RemakeAsync(turn, recordIds, cancellation);
}
