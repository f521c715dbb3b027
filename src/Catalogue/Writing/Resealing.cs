using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Brings the stored secrets under the present key, after one has been set, changed or taken away.</summary>
internal static class Resealing
{
    /// <returns>Whether any was stored again.</returns>
    public static async Task<bool> RunAsync(CatalogueStore store, TimeProvider clock, CancellationToken cancellation)
    {
        if (store.Settings.SecretKey is not { } key)
        {
            return false;
        }

        await using var db = store.Staff();
        var outdated = new List<SecretColumn>();
        foreach (var column in SecretColumn.All)
        {
            var values = await column.StoredAsync(db, cancellation);
            if (values.Exists(stored => key.IsUnderPrevious(stored) || column.Sealed(stored, key) != stored))
            {
                outdated.Add(column);
            }
        }

        if (outdated.Count == 0)
        {
            return false;
        }

        using var ledger = new Ledger(store, clock);
        await ledger.WriteAsync(turn => TouchAsync(turn.Db, outdated, cancellation), cancellation);
        return true;
    }

    /// <summary>A SQLite file keeps what was overwritten, in its free space and its log, until it is written anew.</summary>
    public static async Task EraseTracesAsync(CatalogueStore store, CancellationToken cancellation)
    {
        if (store.Settings.Kind is DatabaseKind.Sqlite)
        {
            await using var db = store.Staff();
            await db.Database.ExecuteSqlRawAsync("PRAGMA temp_store=FILE; VACUUM; PRAGMA wal_checkpoint(TRUNCATE)", cancellation);
        }
    }

    private static async Task TouchAsync(CatalogueContext db, List<SecretColumn> columns, CancellationToken cancellation)
    {
        foreach (var column in columns)
        {
            await column.TouchAsync(db, cancellation);
        }
    }
}
