using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <param name="SettledTime">The present, or earlier if a write is open: no change still to come will bear an earlier time.</param>
/// <param name="LastSequence">That of the last change that was committed.</param>
public readonly record struct LedgerMoment(DateTime SettledTime, long LastSequence);

/// <summary>
/// Puts all writes, from every process and node, in one order. Each locks the ledger row, takes its ids, sequence numbers and time from
/// it, and commits. Beforehand it commits a note that a write is open, which holds <see cref="LedgerMoment.SettledTime"/> back: so a
/// harvester that comes again from that time gets every change, even one that was uncommitted during its visit.
/// </summary>
public sealed class Ledger(CatalogueStore store, TimeProvider clock) : IDisposable
{
    /// <summary>After this long, a reader checks whether the note of an open write was left by a killed process.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    // Writers of one process queue here, in order, and not in the database's busy loop.
    private readonly SemaphoreSlim gate = new(1);
    private int clearing;

    /// <summary>Raised after each write that this process commits.</summary>
    public event Action? Committed;

    /// <summary>When a write of this process last failed for want of disk; null once records have been written again.</summary>
    public DateTime? DiskFailedAt { get; private set; }

    /// <summary>
    /// Runs the work in a transaction that holds the ledger's lock, saves what its context tracks, and commits. Not re-entrant.
    /// </summary>
    public async Task<T> WriteAsync<T>(Func<LedgerTurn, Task<T>> work, CancellationToken cancellation)
    {
        T result;
        await gate.WaitAsync(cancellation);
        try
        {
            await using var db = store.Engine.NewWriterContext();
            db.SeesPrivate = true;
            var row = await BeginAsync(db, cancellation);
            store.Follow(row);
            var now = new[] { clock.UtcSecond(), row.LastWrittenAt, row.OpenSince!.Value }.Max();
            var sequenceBefore = row.LastSequence;
            result = await work(new LedgerTurn(db, store.Engine, row, now));
            row.LastWrittenAt = now;
            row.OpenSince = null;
            db.Update(row);
            await db.SaveChangesAsync(cancellation);
            await db.Database.CommitTransactionAsync(CancellationToken.None);
            if (row.LastSequence != sequenceBefore)
            {
                DiskFailedAt = null;
            }
        }
        catch (Exception e) when (StoreFault.Of(e) is { Kind: FaultKind.Disk })
        {
            DiskFailedAt = clock.UtcSecond();
            throw;
        }
        finally
        {
            gate.Release();
        }

        Committed?.Invoke();
        return result;
    }

    /// <inheritdoc cref="WriteAsync{T}"/>
    public Task WriteAsync(Func<LedgerTurn, Task> work, CancellationToken cancellation) => WriteAsync(
        async turn =>
        {
            await work(turn);
            return true;
        },
        cancellation);

    public async Task<LedgerMoment> ReadAsync(CancellationToken cancellation)
    {
        var now = clock.UtcSecond();
        var row = await store.Engine.ReadLedgerAsync(cancellation);
        store.Follow(row);
        var openSince = row.OpenSince;
        if (now - openSince > Patience && Interlocked.Exchange(ref clearing, 1) == 0)
        {
            _ = Task.Run(ClearAbandonedAsync, CancellationToken.None);
        }

        return new LedgerMoment(openSince < now ? openSince.Value : now, row.LastSequence);
    }

    public void Dispose() => gate.Dispose();

    private async Task<LedgerRow> BeginAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var ledger = db.Set<LedgerRow>();
        while (true)
        {
            var now = clock.UtcSecond();
            await ledger.ExecuteUpdateAsync(set => set.SetProperty(row => row.OpenSince, row => row.OpenSince ?? now), cancellation);
            await db.Database.BeginTransactionAsync(cancellation);

            // This update takes the lock. It misses if another writer cleared the note in between.
            var locked = await ledger.Where(row => row.OpenSince != null)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.LastId, row => row.LastId), cancellation);
            if (locked == 1)
            {
                return await ledger.SingleAsync(cancellation);
            }

            await db.Database.RollbackTransactionAsync(cancellation);
        }
    }

    /// <summary>The update waits for the lock, so it clears the note only when no write is under way.</summary>
    private async Task ClearAbandonedAsync()
    {
        try
        {
            await using var db = store.Public();
            await db.Set<LedgerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.OpenSince, (DateTime?)null));
        }
        finally
        {
            clearing = 0;
        }
    }
}
