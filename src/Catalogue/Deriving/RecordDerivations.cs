namespace Filmgate.Catalogue;

/// <summary>What the write path makes of a document: its public view, and its rows with their private flags.</summary>
public sealed class RecordRowsDerivation(IEnumerable<IRecordSetRule> rules) : IDerivation
{
    public string Name => "public documents and rows";

    /// <summary>Raise it with any change to <see cref="Privacy"/>, or to the rows that a document is laid out as.</summary>
    public string Version => "4";

    public string AssumedVersion => "1";

    bool IDerivation.Includes(IDerivation later) => later is SetsDerivation;

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        new RecordRemake(turn, rules).RowsAsync(recordIds, cancellation);
}

/// <summary>Which OAI-PMH sets each published work is in.</summary>
public sealed class SetsDerivation(IEnumerable<IRecordSetRule> rules) : IDerivation
{
    // Raise it with any change to the sets of sources and collections.
    internal const string CodeVersion = "1";

    public string Name => "sets";

    public string Version => string.Join(' ', rules.Select(rule => rule.Version).Prepend(CodeVersion));

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        new RecordRemake(turn, rules).SetsAsync(recordIds, cancellation);
}
