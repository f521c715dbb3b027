using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Replaces the content of every table with a backup's, in one transaction.</summary>
public static class Restoration
{
    /// <summary>A server fills these by itself, so their rows are not data that anyone could lose.</summary>
    private static readonly Type[] SelfMade =
    [
        typeof(LedgerRow), typeof(FormatRow), typeof(MatchProgress), typeof(DerivationRow),
        typeof(SetupLinkRow), typeof(ProtectionKeyRow),
    ];

    /// <summary>Afterwards the store describes the catalogue that was replaced: open it again.</summary>
    /// <param name="beforeCommit">Runs once all rows are in; if it throws, the database stays as it was.</param>
    /// <exception cref="FilmgateException">The backup is too new, or the database holds data that is not to be overwritten.</exception>
    public static async Task RunAsync(
        CatalogueStore store, BackupFile backup, bool overwrite, Action beforeCommit, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var isOlder = BackupUpgrade.IsNeeded(backup.Manifest, db);
        var tables = BulkTable.AllAsArrays(db.Model);
        db.Database.SetCommandTimeout(0);
        await db.Database.BeginTransactionAsync(cancellation);
        var replaced = await LockLedgerAsync(db, cancellation);
        if (!overwrite)
        {
            await RefuseDataAsync(db, tables, cancellation);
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
        if (restored.CatalogueId == replaced.CatalogueId)
        {
            // Ids given out since the backup are in partners' hands, and must not come to mean other works.
            restored.LastId = Math.Max(restored.LastId, replaced.LastId);
        }

        await db.SaveChangesAsync(cancellation);
    }

    private static async Task RefuseDataAsync(CatalogueContext db, List<BulkTable> tables, CancellationToken cancellation)
    {
        var selfMade = SelfMade.Select(type => db.Model.FindEntityType(type)!.GetTableName()).ToList();
        foreach (var name in tables.Select(table => table.Name).Where(name => !selfMade.Contains(name)))
        {
            var any = $"SELECT 1 AS \"Value\" FROM \"{name}\"";
            if (await db.Database.SqlQueryRaw<int>(any).AnyAsync(cancellation))
            {
                throw new FilmgateException(
                    $"The catalogue already holds data ({name}). Restore into an empty one, or add --force to replace all that it holds.");
            }
        }
    }
}
