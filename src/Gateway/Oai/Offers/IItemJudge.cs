using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Stores the verdicts on a batch, in the write that moves the judgement on.</summary>
internal delegate Task SaveVerdicts(LedgerTurn turn);

/// <summary>Rules by which <see cref="Judgements"/> takes a repository's items.</summary>
internal interface IItemJudge
{
    /// <inheritdoc cref="JudgementRow.Subject"/>
    string Subject { get; }

    /// <summary>Changes whenever a verdict may.</summary>
    string Rules { get; }

    /// <inheritdoc cref="JudgementRow.RulesAt"/>
    DateTime RulesAt { get; }

    /// <summary>Runs outside the ledger's lock, and writes nothing.</summary>
    /// <param name="items">With their public catalogue XML, and tombstones among them.</param>
    Task<SaveVerdicts> JudgeAsync(int judgementId, List<OaiItem> items, CancellationToken cancellation);
}
