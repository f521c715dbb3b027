using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A file that takes its name only when it is complete, so that a failed run does not destroy an earlier one's result.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private readonly string? draft;

    public OutputFile(string path)
    {
        this.path = Path.GetFullPath(path);
        if (Directory.Exists(this.path))
        {
            throw new FilmgateException($"Cannot write {path}: it is a folder.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(this.path)))
        {
            throw new FilmgateException($"Cannot write {path}: its folder does not exist.");
        }

        // Renaming over a link or a device, such as /dev/stdout, would replace it. Those have no length.
        var existing = new FileInfo(this.path);
        var writesInPlace = existing.Exists && (existing.LinkTarget is not null || existing.Length == 0);
        draft = writesInPlace ? null : $"{this.path}.{Path.GetRandomFileName()}";
        Stream = new FileStream(draft ?? this.path, FileMode.Create, FileAccess.Write);
    }

    public Stream Stream { get; }

    public void Complete()
    {
        Stream.Dispose();
        if (draft is null)
        {
            return;
        }

        try
        {
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new FilmgateException($"Cannot replace {path}. If it is open in Excel or another program, close it. {e.Message}", e);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (draft is not null)
        {
            File.Delete(draft);
        }
    }
}
