using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Replaces the content of every table with a backup's, in one transaction.</summary>
public static class Restoration
{
    private const int BatchRows = 10_000;
    private const int BatchBytes = 16 << 20;

    /// <summary>A server fills these by itself, so their rows are not data that anyone could lose.</summary>
    private static readonly Type[] SelfMade =
        [typeof(LedgerRow), typeof(FormatRow), typeof(MatchProgress), typeof(SetupLinkRow), typeof(ProtectionKeyRow)];

    /// <summary>Afterwards the store describes the catalogue that was replaced: open it again.</summary>
    /// <param name="beforeCommit">Runs once all rows are in; if it throws, the database stays as it was.</param>
    /// <exception cref="FilmgateException">The backup is too new, or the database holds data that is not to be overwritten.</exception>
    public static async Task RunAsync(
        CatalogueStore store, BackupFile backup, bool overwrite, Action beforeCommit, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        if (backup.Manifest.Migrations.Except(BackupManifest.MigrationsOf(db)).FirstOrDefault() is { } unknown)
        {
            throw BackupManifest.Newer($"version {backup.Manifest.Program}, migration {unknown}");
        }

        var tables = BulkTable.AllAsArrays(db.Model);
        if (backup.Manifest.Tables.FirstOrDefault(saved => !tables.Exists(table => table.Name == saved.Name)) is { } strange)
        {
            throw BackupManifest.Newer($"table {strange.Name}");
        }

        db.Database.SetCommandTimeout(0);
        await db.Database.BeginTransactionAsync(cancellation);
        var ledger = db.Set<LedgerRow>();

        // The ledger's lock keeps writers out.
        await ledger.ExecuteUpdateAsync(set => set.SetProperty(row => row.LastId, row => row.LastId), cancellation);
        var before = await ledger.SingleAsync(cancellation);
        if (!overwrite)
        {
            await RefuseDataAsync(db, tables, cancellation);
        }

        await store.Engine.EmptyAsync(db, tables, cancellation);
        var pairs = tables.Join(backup.Manifest.Tables, table => table.Name, saved => saved.Name, (table, saved) => (table, saved));
        foreach (var (table, saved) in pairs)
        {
            foreach (var batch in Batches(backup, saved, table))
            {
                cancellation.ThrowIfCancellationRequested();
                await store.Engine.InsertAsync(db, table, batch, cancellation);
            }
        }

        await store.Engine.ContinueKeysAsync(db, cancellation);
        var after = await ledger.AsTracking().SingleOrDefaultAsync(cancellation) ?? throw backup.Damaged("it has no ledger");
        after.OpenSince = null;
        if (after.CatalogueId == before.CatalogueId)
        {
            // Ids given out since the backup are in partners' hands, and must not come to mean other works.
            after.LastId = Math.Max(after.LastId, before.LastId);
        }

        await db.SaveChangesAsync(cancellation);
        beforeCommit();
        await db.Database.CommitTransactionAsync(CancellationToken.None);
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

    private static IEnumerable<List<object>> Batches(BackupFile backup, SavedTable saved, BulkTable table)
    {
        var columns = Array.ConvertAll(saved.Columns, name =>
            Array.FindIndex(table.Columns, column => column.Name == name) is >= 0 and var place
                ? (place, RowJson.Codecs[table.Columns[place].Type])
                : throw BackupManifest.Newer($"column {table.Name}.{name}"));
        var blank = Array.ConvertAll(table.Columns, column => column.IsNullable ? null : RowJson.Codecs[column.Type].Blank);
        var (batch, bytes) = (new List<object>(), 0);
        foreach (var line in backup.Lines(saved))
        {
            var row = (object?[])blank.Clone();
            try
            {
                RowJson.Read(line.Span, columns, row);
            }
            catch (Exception e) when (e is JsonException or InvalidOperationException or FormatException)
            {
                throw backup.Damaged($"a row of {table.Name} does not fit its columns");
            }

            batch.Add(row);
            if ((bytes += line.Length) >= BatchBytes || batch.Count == BatchRows)
            {
                yield return batch;
                (batch, bytes) = ([], 0);
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}
