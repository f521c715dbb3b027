using System.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

/// <summary>
/// Sends a statement again when its connection turns out to be dead, as pooled ones are after a restart or a failover. Within a transaction
/// nothing is repeated: the write fails whole, and a harvest goes on from its checkpoint. Nor is a slow failure, so that callers hear of an
/// outage quickly.
/// </summary>
internal sealed class BriefRetry(ExecutionStrategyDependencies dependencies)
    : ExecutionStrategy(dependencies, Retries, TimeSpan.FromMilliseconds(200))
{
    private const int Retries = 2;

    private static readonly TimeSpan Window = TimeSpan.FromSeconds(3);

    private long began;

    /// <summary>Were this true, EF would buffer every result and refuse transactions that it did not begin itself.</summary>
    public override bool RetriesOnFailure => false;

    protected override void OnFirstExecution()
    {
        base.OnFirstExecution();
        began = Stopwatch.GetTimestamp();
    }

    // Declining the last retry lets the driver's own exception through, unwrapped.
    protected override bool ShouldRetryOn(Exception exception) =>
        ExceptionsEncountered.Count < Retries
        && Stopwatch.GetElapsedTime(began) < Window
        && Dependencies.CurrentContext.Context.Database.CurrentTransaction is null
        && StoreFault.Of(exception) is { Kind: FaultKind.Away };
}
