using System.IO.Compression;
using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>
/// The table of contents of a backup, which is a zip file: this, one file of JSON lines for each table, and the archive's own files.
/// </summary>
/// <param name="Format">The version of that layout.</param>
/// <param name="Program">The version of Filmgate that wrote it.</param>
/// <param name="Migrations">The names of the migrations that its tables had been through.</param>
public sealed record BackupManifest(
    int Format, string Program, string[] Migrations, DateTime MadeAt, IReadOnlyList<SavedTable> Tables, IReadOnlyList<SavedFile> Files)
{
    internal const int CurrentFormat = 1;

    private const string EntryName = "filmgate-backup.json";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Deleted records count too.</summary>
    public long CountRecords() => Tables.Where(table => table.Name == "Records").Sum(table => table.Rows);

    /// <summary>Without the time of writing, which differs between the three databases' copies of one migration.</summary>
    internal static string[] NamesOf(IEnumerable<string> migrationIds) => [.. migrationIds.Select(id => id[(id.IndexOf('_') + 1)..])];

    /// <summary>Null if the zip file is not a backup.</summary>
    internal static BackupManifest? Read(ZipArchive zip)
    {
        using var stream = zip.GetEntry(EntryName)?.Open();
        if (stream is null)
        {
            return null;
        }

        // The version comes first, because a later layout may not fit this record.
        using var document = JsonDocument.Parse(stream);
        var format = document.RootElement.GetProperty("format").GetInt32();
        if (format > CurrentFormat)
        {
            throw Newer($"format {format}");
        }

        return document.Deserialize<BackupManifest>(Json);
    }

    internal static FilmgateException Newer(string sign) =>
        new($"This backup was written by a newer version of Filmgate ({sign}). Upgrade Filmgate to restore it.");

    internal void Write(ZipArchive zip)
    {
        using var stream = zip.CreateEntry(EntryName).Open();
        JsonSerializer.Serialize(stream, this, Json);
    }
}

/// <param name="Checksum">The XXH3 of its entry, in hexadecimal. .NET does not verify a zip file's own.</param>
public sealed record SavedTable(string Name, string[] Columns, long Rows, string Checksum)
{
    internal static string EntryOf(string name) => $"tables/{name}.jsonl";
}

/// <param name="Path">Within the data folder, with / between its parts.</param>
public sealed record SavedFile(string Path, string Checksum)
{
    internal static string EntryOf(string path) => $"files/{path}";
}
