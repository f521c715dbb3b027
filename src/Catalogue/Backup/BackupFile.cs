using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>A backup that is open for reading.</summary>
public sealed class BackupFile : IDisposable
{
    private readonly string path;
    private readonly ZipArchive zip;

    private BackupFile(string path, ZipArchive zip, BackupManifest manifest) => (this.path, this.zip, Manifest) = (path, zip, manifest);

    public BackupManifest Manifest { get; }

    /// <exception cref="FilmgateException">It is missing, is no backup, or is from a newer version.</exception>
    public static BackupFile Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new FilmgateException(Directory.Exists(path) ? $"{path} is a folder, not a backup file." : $"There is no file {path}.");
        }

        var (zip, manifest) = (default(ZipArchive), default(BackupManifest));
        try
        {
            zip = ZipFile.OpenRead(path);
            manifest = BackupManifest.Read(zip) ?? throw new InvalidDataException();
            return new BackupFile(path, zip, manifest);
        }
        catch (Exception e)
            when (e is InvalidDataException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new FilmgateException($"{path} is not a Filmgate backup, or is damaged or cut short.", e);
        }
        finally
        {
            if (manifest is null)
            {
                zip?.Dispose();
            }
        }
    }

    /// <summary>Reads all of it against its checksums.</summary>
    /// <exception cref="FilmgateException">A part is missing or altered.</exception>
    public async Task VerifyAsync(CancellationToken cancellation)
    {
        var parts = Manifest.Tables.Select(table => (SavedTable.EntryOf(table.Name), table.Checksum))
            .Concat(Manifest.Files.Select(file => (SavedFile.EntryOf(file.Path), file.Checksum)));
        foreach (var (name, checksum) in parts)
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
    }

    /// <summary>The archive's own files, by their paths within the data folder.</summary>
    public Dictionary<string, byte[]> ReadFiles()
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var file in Manifest.Files)
        {
            if (Path.IsPathRooted(file.Path) || file.Path.Split('/', '\\').Any(part => part is "" or "." or ".." || part.Contains('\0')))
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

    /// <summary>A table's rows. Each is valid until the next is asked for.</summary>
    internal IEnumerable<ReadOnlyMemory<byte>> Lines(SavedTable table)
    {
        using var entry = OpenEntry(SavedTable.EntryOf(table.Name));
        var buffer = new byte[1 << 20];
        for (int held = 0, read; (read = entry.ReadAtLeast(buffer.AsSpan(held), buffer.Length - held, throwOnEndOfStream: false)) > 0;)
        {
            var rest = buffer.AsMemory(0, held + read);
            for (int end; (end = rest.Span.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
            {
                yield return rest[..end];
            }

            held = rest.Length;
            buffer = held == buffer.Length ? new byte[held * 2] : buffer;
            rest.CopyTo(buffer);
        }
    }

    internal FilmgateException Damaged(string how) => new($"The backup {path} is damaged: {how}. Nothing was restored.");

    private Stream OpenEntry(string name) => (zip.GetEntry(name) ?? throw Damaged($"{name} is missing")).Open();
}
