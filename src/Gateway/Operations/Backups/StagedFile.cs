using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A file that is written under another name and takes its own only when it is whole and on the disk.</summary>
internal sealed class StagedFile : IDisposable
{
    private readonly string path;

    /// <param name="isSecret">Only its owner may read it.</param>
    public StagedFile(string path, bool isSecret)
    {
        this.path = path;

        // Unbuffered, so that closing it cannot fail on a full disk.
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (isSecret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            Stream = new FileStream($"{path}.{Random.Shared.Next():x}.partial", options);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new FilmgateException($"Cannot write {path}: this user may not write to its folder.", e);
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        File.Move(Stream.Name, path, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        File.Delete(Stream.Name);
    }
}
