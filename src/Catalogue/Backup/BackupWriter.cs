using System.Buffers;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Writes every table of the model as it stood at one moment, while others go on writing.</summary>
public static class BackupWriter
{
    private const int ChunkBytes = 1 << 16;

    private static readonly JsonWriterOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="files">The archive's own files, by their paths within the data folder.</param>
    public static async Task<BackupManifest> WriteAsync(
        CatalogueStore store, IReadOnlyDictionary<string, byte[]> files, Stream output, TimeProvider clock, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        await store.Engine.BeginSnapshotAsync(db, cancellation);
        var tables = BulkTable.AllAsArrays(db.Model);
        return await WriteAsync(db, tables, db.Database.GetMigrations(), files, output, clock.UtcSecond(), cancellation);
    }

    internal static Task<BackupManifest> WriteAsync(
        CatalogueSnapshot catalogue,
        IReadOnlyDictionary<string, byte[]> files,
        Stream output,
        DateTime now,
        CancellationToken cancellation) =>
        WriteAsync(catalogue.Db, catalogue.Tables(), catalogue.Migrations, files, output, now, cancellation);

    /// <summary>Reads inside the context's transaction.</summary>
    internal static async Task<BackupManifest> WriteAsync(
        CatalogueContext db,
        List<BulkTable> tables,
        IEnumerable<string> migrationIds,
        IReadOnlyDictionary<string, byte[]> files,
        Stream output,
        DateTime madeAt,
        CancellationToken cancellation)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        var savedTables = new List<SavedTable>();
        foreach (var table in tables)
        {
            savedTables.Add(await WriteTableAsync(db, table, zip, cancellation));
        }

        var savedFiles = new List<SavedFile>();
        foreach (var (path, bytes) in files)
        {
            savedFiles.Add(WriteFile(path, bytes, zip));
        }

        var program = typeof(BackupWriter).Assembly.GetName().Version!.ToString(3);
        var migrations = BackupManifest.NamesOf(migrationIds);
        var manifest = new BackupManifest(BackupManifest.CurrentFormat, program, migrations, madeAt, savedTables, savedFiles);
        manifest.Write(zip);
        return manifest;
    }

    private static SavedFile WriteFile(string path, byte[] bytes, ZipArchive zip)
    {
        using var entry = zip.CreateEntry(SavedFile.EntryOf(path)).Open();
        entry.Write(bytes);
        return new SavedFile(path, Convert.ToHexString(XxHash3.Hash(bytes)));
    }

    private static async Task<SavedTable> WriteTableAsync(
        CatalogueContext db, BulkTable table, ZipArchive zip, CancellationToken cancellation)
    {
        await using var entry = zip.CreateEntry(SavedTable.EntryOf(table.Name), CompressionLevel.Optimal).Open();

        var codecs = Array.ConvertAll(table.Columns, column => CodecOf(db, table, column));
        var lines = new ArrayBufferWriter<byte>();
        var hash = new XxHash3();
        var count = 0L;
        await using var json = new Utf8JsonWriter(lines, Unescaped);
        await foreach (var row in table.ReadAsync(db, condition: "", cancellation))
        {
            RowJson.Write(json, row, codecs);
            json.Flush();
            json.Reset();
            lines.Write("\n"u8);
            count++;
            if (lines.WrittenCount >= ChunkBytes)
            {
                Drain(lines, hash, entry);
            }
        }

        Drain(lines, hash, entry);
        var names = Array.ConvertAll(table.Columns, column => column.Name);
        return new SavedTable(table.Name, names, count, Convert.ToHexString(hash.GetCurrentHash()));
    }

    /// <summary>A catalogue that has not been opened since it got its key still has secrets in the clear.</summary>
    private static RowJson.Codec CodecOf(CatalogueContext db, BulkTable table, BulkTable.Column column)
    {
        var plain = RowJson.Codecs[column.Type];
        if (db is not { SecretKey: { } key } || SecretColumn.Find(db, table.Name, column.Name) is not { } secret)
        {
            return plain;
        }

        return plain with { Write = (json, row, at) => json.WriteStringValue(secret.Sealed(row.GetString(at), key)) };
    }

    private static void Drain(ArrayBufferWriter<byte> lines, XxHash3 hash, Stream entry)
    {
        hash.Append(lines.WrittenSpan);
        entry.Write(lines.WrittenSpan);
        lines.ResetWrittenCount();
    }
}
