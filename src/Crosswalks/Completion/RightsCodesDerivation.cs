using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Gives their codes to the rights of records that were stored without, which a replay cannot do for those made here.</summary>
/// <param name="values">The parsers as they are at the time of the call.</param>
internal sealed class RightsCodesDerivation(Func<ValueParser> values, IEnumerable<IRecordSetRule> setRules) : IDerivation
{
    public string Name => "codes of rights";

    /// <summary>Raise it when more texts are understood.</summary>
    public string Version => "1";

    public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation) =>
        new StatementRemake(turn, setRules, values().WithRightsCode, sign: [.. "rights"u8]).RunAsync(recordIds, cancellation);
}
