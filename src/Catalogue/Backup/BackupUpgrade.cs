using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Brings a backup of an older version up to today's tables. It is loaded into a scratch SQLite database with the tables of its own
/// time, the later migrations run on that, and it is saved again. So whatever a migration does to a database (a rename, a drop, a
/// default value, SQL that moves data) it does to a backup too, and nobody has to describe it a second time.
/// </summary>
internal sealed class BackupUpgrade : IDisposable
{
    // Only its owner may read such a folder, which matters because the copies hold private values.
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("filmgate-restore-");
    private BackupFile? upgraded;

    /// <exception cref="FilmgateException">The backup has been through migrations that this version does not have.</exception>
    public static bool IsNeeded(BackupManifest manifest, CatalogueContext db)
    {
        var known = BackupManifest.NamesOf(db.Database.GetMigrations());
        if (manifest.Migrations.Except(known).FirstOrDefault() is { } unknown)
        {
            throw BackupManifest.Newer($"version {manifest.Program}, migration {unknown}");
        }

        if (manifest.Migrations.Length == 0 || !known.StartsWith(manifest.Migrations))
        {
            var listed = string.Join(", ", manifest.Migrations);
            throw new FilmgateException($"No release of Filmgate has the migrations that this backup lists ({listed}).");
        }

        return manifest.Migrations.Length < known.Length;
    }

    /// <summary>The result can be read until this is disposed.</summary>
    public async Task<BackupFile> RunAsync(BackupFile backup, CancellationToken cancellation)
    {
        // A pooled connection would keep the file from being deleted on Windows.
        var connection = DatabaseSettings.SqliteFile(Path.Combine(folder.FullName, "catalogue.db")).Connection + ";Pooling=False";
        await using var scratch = new SqliteEngine(connection).NewContext();
        try
        {
            return await RunAsync(backup, scratch, cancellation);
        }
        catch (Exception e) when (e is IOException || StoreFault.Of(e) is not null)
        {
            throw new FilmgateException(
                $"This backup of an older version is upgraded in {folder.Parent}, which failed: {e.Message.TrimEnd('.')}. "
                + "Name a folder with room for the whole catalogue in TMPDIR (TMP on Windows). Nothing was restored.",
                e);
        }
    }

    /// <param name="scratch">An empty SQLite database, whose migrations are the ones to go through.</param>
    public async Task<BackupFile> RunAsync(BackupFile backup, CatalogueContext scratch, CancellationToken cancellation)
    {
        var migrations = scratch.Database.GetMigrations().ToList();
        var lastApplied = migrations[backup.Manifest.Migrations.Length - 1];
        scratch.Database.SetCommandTimeout(0);
        await scratch.Database.MigrateAsync(lastApplied, cancellation);
        await LoadAsync(backup, scratch, BulkTable.AllAfter(lastApplied, scratch), cancellation);
        await scratch.Database.MigrateAsync(cancellation);

        var path = Path.Combine(folder.FullName, "upgraded.zip");
        await SaveAsync(scratch, BulkTable.AllAfter(migrations[^1], scratch), path, backup.Manifest.MadeAt, cancellation);
        upgraded = BackupFile.Open(path);
        return upgraded;
    }

    public void Dispose()
    {
        upgraded?.Dispose();
        folder.Delete(recursive: true);
    }

    private static async Task LoadAsync(BackupFile backup, CatalogueContext scratch, List<BulkTable> tables, CancellationToken cancellation)
    {
        var engine = new SqliteEngine(scratch.Database.GetConnectionString()!);
        await using var transaction = await scratch.Database.BeginTransactionAsync(cancellation);
        await BackupTables.ReplaceAsync(engine, scratch, tables, backup, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private static async Task SaveAsync(
        CatalogueContext scratch, List<BulkTable> tables, string path, DateTime madeAt, CancellationToken cancellation)
    {
        await using var output = File.Create(path);
        await using var transaction = await scratch.Database.BeginTransactionAsync(cancellation);
        var noFiles = new Dictionary<string, byte[]>();
        await BackupWriter.WriteAsync(scratch, tables, scratch.Database.GetMigrations(), noFiles, output, madeAt, cancellation);
    }
}
