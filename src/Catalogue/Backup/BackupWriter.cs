using System.Buffers;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

/// <summary>Writes every table of the model as it stood at one moment, while others go on writing.</summary>
public static class BackupWriter
{
    /// <param name="files">The archive's own files, by their paths within the data folder.</param>
    public static async Task<BackupManifest> WriteAsync(
        CatalogueStore store, IReadOnlyDictionary<string, byte[]> files, Stream output, TimeProvider clock, CancellationToken cancellation)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        await using var db = store.Staff();
        await store.Engine.BeginSnapshotAsync(db, cancellation);
        var madeAt = clock.UtcSecond();
        var tables = new List<SavedTable>();
        foreach (var table in BulkTable.AllAsArrays(db.Model))
        {
            await using var entry = zip.CreateEntry(SavedTable.EntryOf(table.Name), CompressionLevel.Optimal).Open();
            tables.Add(await WriteTableAsync(db, table, entry, cancellation));
        }

        foreach (var (path, bytes) in files)
        {
            await using var entry = zip.CreateEntry(SavedFile.EntryOf(path)).Open();
            entry.Write(bytes);
        }

        var manifest = new BackupManifest(
            BackupManifest.CurrentFormat,
            typeof(BackupWriter).Assembly.GetName().Version!.ToString(3),
            BackupManifest.MigrationsOf(db),
            madeAt,
            tables,
            [.. files.Select(file => new SavedFile(file.Key, Convert.ToHexString(XxHash3.Hash(file.Value))))]);
        manifest.Write(zip);
        return manifest;
    }

    internal static string Selecting(BulkTable table) => $"SELECT {table.ColumnList} FROM \"{table.Name}\"";

    private static async Task<SavedTable> WriteTableAsync(
        CatalogueContext db, BulkTable table, Stream entry, CancellationToken cancellation)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        (command.CommandText, command.CommandTimeout) = (Selecting(table), 0);
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        await using var row = await command.ExecuteReaderAsync(cancellation);

        var codecs = Array.ConvertAll(table.Columns, column => RowJson.Codecs[column.Type]);
        var (lines, hash, count) = (new ArrayBufferWriter<byte>(), new XxHash3(), 0L);
        await using var json = new Utf8JsonWriter(lines, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        for (; await row.ReadAsync(cancellation); count++)
        {
            RowJson.Write(json, row, codecs);
            json.Flush();
            json.Reset();
            lines.Write("\n"u8);
            if (lines.WrittenCount >= 1 << 16)
            {
                Drain();
            }
        }

        Drain();
        var names = Array.ConvertAll(table.Columns, column => column.Name);
        return new SavedTable(table.Name, names, count, Convert.ToHexString(hash.GetCurrentHash()));

        void Drain()
        {
            hash.Append(lines.WrittenSpan);
            entry.Write(lines.WrittenSpan);
            lines.ResetWrittenCount();
        }
    }
}
