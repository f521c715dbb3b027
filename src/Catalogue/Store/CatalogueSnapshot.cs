using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// One moment of a catalogue that exists already, in the tables of whichever version wrote it. Unlike opening a
/// <see cref="CatalogueStore"/>, this makes, migrates and writes nothing.
/// </summary>
internal sealed class CatalogueSnapshot : IAsyncDisposable
{
    private CatalogueSnapshot(CatalogueContext db, List<string> migrations, string catalogueId)
    {
        Db = db;
        Migrations = migrations;
        CatalogueId = catalogueId;
    }

    public CatalogueContext Db { get; }

    /// <summary>The ids of those that it has been through.</summary>
    public List<string> Migrations { get; }

    public string CatalogueId { get; }

    /// <returns>Null if there is no catalogue.</returns>
    /// <exception cref="FilmgateException">It cannot be reached or read, or a newer Filmgate wrote it.</exception>
    public static async Task<CatalogueSnapshot?> OpenAsync(DatabaseSettings settings, CancellationToken cancellation)
    {
        CatalogueContext? db = null;
        CatalogueSnapshot? snapshot = null;
        try
        {
            var engine = DatabaseEngine.For(settings);
            db = await engine.OpenExistingAsync(cancellation);
            if (db is not null)
            {
                snapshot = await BeginAsync(engine, db, cancellation);
            }

            return snapshot;
        }
        catch (Exception e) when (CatalogueStore.IsFailureToOpen(e))
        {
            throw CatalogueStore.CannotOpen(settings, e);
        }
        finally
        {
            if (snapshot is null && db is not null)
            {
                await db.DisposeAsync();
            }
        }
    }

    /// <summary>Parents first.</summary>
    public List<BulkTable> Tables()
    {
        if (Migrations.Count == Db.Database.GetMigrations().Count())
        {
            return BulkTable.AllAsArrays(Db.Model);
        }

        return BulkTable.AllAfter(Migrations[^1], Db);
    }

    public ValueTask DisposeAsync() => Db.DisposeAsync();

    private static async Task<CatalogueSnapshot?> BeginAsync(DatabaseEngine engine, CatalogueContext db, CancellationToken cancellation)
    {
        // Asked first, because SQL Server gives no snapshot of a database that Filmgate has not set up.
        if (await CatalogueStore.AppliedMigrationsAsync(db, cancellation) is [])
        {
            return null;
        }

        db.SeesPrivate = true;
        db.Database.SetCommandTimeout(0);
        await engine.BeginSnapshotAsync(db, cancellation);
        var migrations = await CatalogueStore.AppliedMigrationsAsync(db, cancellation);
        var id = await db.Set<LedgerRow>().Select(row => row.CatalogueId).SingleOrDefaultAsync(cancellation);
        return id is null ? null : new CatalogueSnapshot(db, migrations, id);
    }
}
