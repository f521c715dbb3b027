using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Replaces the content of every table with a backup's, in one transaction.</summary>
public static class Restoration
{
    /// <summary>A server fills these by itself, so their rows are not data that anyone could lose.</summary>
    private static readonly Type[] SelfMade =
    [
        typeof(LedgerRow), typeof(FormatRow), typeof(MatchProgress), typeof(DerivationRow),
        typeof(AgentProgress), typeof(SetupLinkRow), typeof(ProtectionKeyRow),
        typeof(JudgementRow), typeof(OfferRow), typeof(ReadinessRow),
    ];

    /// <summary>Afterwards the store describes the catalogue that was replaced: open it again.</summary>
    /// <param name="beforeCommit">Runs once all rows are in; if it throws, the database stays as it was.</param>
    /// <exception cref="FilmgateException">The backup is too new, or the database holds data that is not to be overwritten.</exception>
    public static Task RunAsync(
        CatalogueStore store, BackupFile backup, bool overwrite, Action beforeCommit, CancellationToken cancellation) =>
        RunAsync(store, backup, overwrite ? () => Task.CompletedTask : null, beforeCommit, cancellation);

    /// <param name="setAside">Saves the data that is about to be replaced, while no one can add to it. If null, none may be.</param>
    internal static async Task RunAsync(
        CatalogueStore store, BackupFile backup, Func<Task>? setAside, Action beforeCommit, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var isOlder = BackupUpgrade.IsNeeded(backup.Manifest, db);
        var tables = BulkTable.AllAsArrays(db.Model);
        db.Database.SetCommandTimeout(0);
        await db.Database.BeginTransactionAsync(cancellation);
        var replaced = await LockLedgerAsync(db, cancellation);
        var replacedMatching = await db.Set<MatchProgress>().SingleOrDefaultAsync(cancellation);
        var lastRevision = await LastRevisionAsync(db, cancellation);
        if (await TableWithDataAsync(db, tables, cancellation) is { } filled)
        {
            if (setAside is null)
            {
                throw new FilmgateException(
                    $"The catalogue already holds data ({filled}). Restore into an empty one, or add --force to set that data aside.");
            }

            await setAside();
        }

        if (isOlder)
        {
            using var upgrade = new BackupUpgrade();
            var upgraded = await upgrade.RunAsync(backup, cancellation);
            await BackupTables.ReplaceAsync(store.Engine, db, tables, upgraded, cancellation);
        }
        else
        {
            await BackupTables.ReplaceAsync(store.Engine, db, tables, backup, cancellation);
        }

        await ContinueLedgerAsync(db, replaced, backup, cancellation);
        await ContinueMatchingAsync(db, replacedMatching, cancellation);
        await ContinueRevisionsAsync(db, lastRevision, cancellation);
        beforeCommit();
        await db.Database.CommitTransactionAsync(CancellationToken.None);
    }

    /// <summary>The ledger's lock keeps writers out.</summary>
    private static async Task<LedgerRow> LockLedgerAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var ledger = db.Set<LedgerRow>();
        await ledger.ExecuteUpdateAsync(set => set.SetProperty(row => row.LastId, row => row.LastId), cancellation);
        return await ledger.SingleAsync(cancellation);
    }

    private static async Task ContinueLedgerAsync(
        CatalogueContext db, LedgerRow replaced, BackupFile backup, CancellationToken cancellation)
    {
        var restored = await db.Set<LedgerRow>().AsTracking().SingleOrDefaultAsync(cancellation)
            ?? throw backup.Damaged("it has no ledger");
        restored.OpenSince = null;
        if (replaced.LastSequence > 0)
        {
            // Ids given out since the backup are in partners' hands, and must not come to mean other works. Sequences are in tokens
            // and in the caches of running nodes; one is skipped, so that those nodes see that something has happened.
            restored.LastId = Math.Max(restored.LastId, replaced.LastId);
            restored.LastSequence = Math.Max(restored.LastSequence, replaced.LastSequence) + 1;
            restored.LastWrittenAt = new[] { restored.LastWrittenAt, replaced.LastWrittenAt }.Max();
            restored.Restores = Math.Max(restored.Restores, replaced.Restores) + 1;
        }

        await db.SaveChangesAsync(cancellation);
    }

    /// <summary>Merged works have a sequence of their own, which goes on for the same reasons.</summary>
    private static async Task ContinueMatchingAsync(CatalogueContext db, MatchProgress? replaced, CancellationToken cancellation)
    {
        if (replaced is not { LastStamp: > 0 })
        {
            return;
        }

        var restored = await db.Set<MatchProgress>().AsTracking().SingleOrDefaultAsync(cancellation)
            ?? db.Add(new MatchProgress { Id = replaced.Id }).Entity;
        restored.LastStamp = Math.Max(restored.LastStamp, replaced.LastStamp) + 1;
        restored.Version = Math.Max(restored.Version, replaced.Version) + 1;
        await db.SaveChangesAsync(cancellation);
    }

    private static async Task<long?> LastRevisionAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var revisions = db.Set<FeedRow>().Select(row => row.Revision)
            .Concat(db.Set<JudgementRow>().Select(row => row.Revision))
            .Concat(db.Set<AgentProgress>().Select(row => row.Version));
        return await revisions.MaxAsync(revision => (long?)revision, cancellation);
    }

    /// <summary>A running node may be waiting for the lock with work on the replaced records. This makes that work stale.</summary>
    private static async Task ContinueRevisionsAsync(CatalogueContext db, long? replaced, CancellationToken cancellation)
    {
        if (replaced + 1 is not { } step)
        {
            return;
        }

        await db.Set<FeedRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Revision, row => row.Revision + step), cancellation);
        await db.Set<JudgementRow>()
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Revision, row => row.Revision + step), cancellation);
        await db.Set<AgentProgress>()
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Version, row => row.Version + step), cancellation);
    }

    private static async Task<string?> TableWithDataAsync(CatalogueContext db, List<BulkTable> tables, CancellationToken cancellation)
    {
        var selfMade = SelfMade.Select(type => db.Model.FindEntityType(type)!.GetTableName()).ToList();
        foreach (var name in tables.Select(table => table.Name).Where(name => !selfMade.Contains(name)))
        {
            var any = $"SELECT 1 AS \"Value\" FROM \"{name}\"";
            if (await db.Database.SqlQueryRaw<int>(any).AnyAsync(cancellation))
            {
                return name;
            }
        }

        return null;
    }
}
