using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>Puts a backup's rows into tables of the same shape as those it was made from.</summary>
internal static class BackupTables
{
    private const int BatchRows = 10_000;
    private const int BatchBytes = 16 << 20;

    /// <summary>Works inside the context's transaction. The tables come parents first.</summary>
    /// <exception cref="FilmgateException">The backup has other tables or columns, or a row that does not fit.</exception>
    public static async Task ReplaceAsync(
        DatabaseEngine engine, CatalogueContext db, List<BulkTable> tables, BackupFile backup, CancellationToken cancellation)
    {
        CheckShape(backup, tables);
        await engine.EmptyAsync(db, tables, cancellation);
        foreach (var table in tables)
        {
            foreach (var batch in Batches(backup, table))
            {
                cancellation.ThrowIfCancellationRequested();
                await engine.InsertAsync(db, table, batch, cancellation);
            }
        }

        await engine.ContinueKeysAsync(db, cancellation);
    }

    private static void CheckShape(BackupFile backup, List<BulkTable> tables)
    {
        var expected = tables.SelectMany(table => table.Columns.Select(column => $"{table.Name}.{column.Name}")).ToList();
        var saved = backup.Manifest.Tables.SelectMany(table => table.Columns.Select(column => $"{table.Name}.{column}")).ToList();
        if (saved.Except(expected).FirstOrDefault() is { } unknown)
        {
            throw BackupManifest.Newer($"column {unknown}");
        }

        if (expected.Except(saved).FirstOrDefault() is { } missing)
        {
            throw backup.Damaged($"the column {missing} is missing");
        }
    }

    private static IEnumerable<List<object>> Batches(BackupFile backup, BulkTable table)
    {
        var saved = backup.Manifest.Tables.First(saved => saved.Name == table.Name);
        var columns = Array.ConvertAll(saved.Columns, name => ColumnOf(table, name));
        var batch = new List<object>();
        var bytes = 0;
        foreach (var line in backup.Lines(saved))
        {
            batch.Add(ReadRow(backup, table, line.Span, columns));
            bytes += line.Length;
            if (bytes >= BatchBytes || batch.Count == BatchRows)
            {
                yield return batch;
                batch = [];
                bytes = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private static RowJson.Column ColumnOf(BulkTable table, string name)
    {
        var place = Array.FindIndex(table.Columns, column => column.Name == name);
        return new RowJson.Column(place, RowJson.Codecs[table.Columns[place].Type]);
    }

    private static object?[] ReadRow(BackupFile backup, BulkTable table, ReadOnlySpan<byte> line, RowJson.Column[] columns)
    {
        try
        {
            return RowJson.Read(line, columns);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or FormatException)
        {
            throw backup.Damaged($"a row of {table.Name} does not fit its columns");
        }
    }
}
