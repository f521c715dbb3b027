using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>A backup that is open for reading.</summary>
public sealed class BackupFile : IDisposable
{
    private readonly string path;
    private readonly ZipArchive zip;

    private BackupFile(string path, ZipArchive zip, BackupManifest manifest)
    {
        this.path = path;
        this.zip = zip;
        Manifest = manifest;
    }

    public BackupManifest Manifest { get; }

    /// <exception cref="FilmgateException">It is missing, is no backup, or is from a newer version.</exception>
    public static BackupFile Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new FilmgateException($"{path} is a folder, not a backup file.");
        }

        if (!File.Exists(path))
        {
            throw new FilmgateException($"There is no file {path}.");
        }

        try
        {
            return OpenZip(path);
        }
        catch (Exception e)
            when (e is InvalidDataException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new FilmgateException($"{path} is not a Filmgate backup, or is damaged or cut short.", e);
        }
    }

    /// <summary>Reads all of it against its checksums.</summary>
    /// <exception cref="FilmgateException">A part is missing or altered.</exception>
    public async Task VerifyAsync(CancellationToken cancellation)
    {
        foreach (var table in Manifest.Tables)
        {
            await VerifyEntryAsync(SavedTable.EntryOf(table.Name), table.Checksum, cancellation);
        }

        foreach (var file in Manifest.Files)
        {
            await VerifyEntryAsync(SavedFile.EntryOf(file.Path), file.Checksum, cancellation);
        }
    }

    /// <summary>The archive's own files, by their paths within the data folder.</summary>
    public Dictionary<string, byte[]> ReadFiles()
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var file in Manifest.Files)
        {
            if (LeavesItsFolder(file.Path))
            {
                throw Damaged($"the path {file.Path} leads out of the data folder");
            }

            using var entry = OpenEntry(SavedFile.EntryOf(file.Path));
            using var bytes = new MemoryStream();
            entry.CopyTo(bytes);
            files[file.Path] = bytes.ToArray();
        }

        return files;
    }

    public void Dispose() => zip.Dispose();

    /// <summary>That of the catalogue which it was made from; null if that part of it is spoilt.</summary>
    internal string? CatalogueId()
    {
        try
        {
            var ledger = Manifest.Tables.Single(table => table.Name == "Ledger");
            var row = JsonElement.Parse(Lines(ledger).First().Span);
            return row[Array.IndexOf(ledger.Columns, nameof(LedgerRow.CatalogueId))].GetString();
        }
        catch (Exception e)
            when (e is InvalidDataException or JsonException or InvalidOperationException or IndexOutOfRangeException or FilmgateException)
        {
            return null;
        }
    }

    /// <summary>A table's rows. Each is valid until the next is asked for.</summary>
    internal IEnumerable<ReadOnlyMemory<byte>> Lines(SavedTable table)
    {
        using var entry = OpenEntry(SavedTable.EntryOf(table.Name));
        var buffer = new byte[1 << 20];
        var unfinished = 0;
        while (true)
        {
            var read = entry.ReadAtLeast(buffer.AsSpan(unfinished), buffer.Length - unfinished, throwOnEndOfStream: false);
            if (read == 0)
            {
                yield break;
            }

            var rest = buffer.AsMemory(0, unfinished + read);
            while (rest.Span.IndexOf((byte)'\n') is var end and >= 0)
            {
                yield return rest[..end];
                rest = rest[(end + 1)..];
            }

            // The start of the next line moves to the front of the buffer, which grows if that line alone has filled it.
            if (rest.Length == buffer.Length)
            {
                buffer = new byte[buffer.Length * 2];
            }

            rest.CopyTo(buffer);
            unfinished = rest.Length;
        }
    }

    internal FilmgateException Damaged(string how) => new($"The backup {path} is damaged: {how}. Nothing was restored.");

    private static BackupFile OpenZip(string path)
    {
        var zip = ZipFile.OpenRead(path);
        try
        {
            var manifest = BackupManifest.Read(zip) ?? throw new InvalidDataException();
            return new BackupFile(path, zip, manifest);
        }
        catch
        {
            zip.Dispose();
            throw;
        }
    }

    private static bool LeavesItsFolder(string path) =>
        Path.IsPathRooted(path) || path.Split('/', '\\').Any(part => part is "" or "." or ".." || part.Contains('\0'));

    private async Task VerifyEntryAsync(string name, string checksum, CancellationToken cancellation)
    {
        var hash = new XxHash3();
        try
        {
            await using var entry = OpenEntry(name);
            await hash.AppendAsync(entry, cancellation);
        }
        catch (InvalidDataException)
        {
            throw Damaged($"{name} cannot be unpacked");
        }

        if (Convert.ToHexString(hash.GetCurrentHash()) != checksum)
        {
            throw Damaged($"{name} does not match its checksum");
        }
    }

    private Stream OpenEntry(string name) => (zip.GetEntry(name) ?? throw Damaged($"{name} is missing")).Open();
}
