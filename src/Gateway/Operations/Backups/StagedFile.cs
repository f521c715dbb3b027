using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A file that is written under another name and takes its own only when it is whole and on the disk.</summary>
internal sealed class StagedFile : IDisposable
{
    private readonly string path;
    private readonly string draft;

    /// <param name="isSecret">It is closed to other users, as the data folder is.</param>
    public StagedFile(string path, string dataFolder, bool isSecret)
    {
        this.path = path;
        draft = $"{path}.{Random.Shared.Next():x}.partial";
        try
        {
            // Unbuffered, so that closing it cannot fail on a full disk.
            Stream = isSecret
                ? OwnerOnly.CreateFile(draft, dataFolder)
                : new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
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
        File.Move(draft, path, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        File.Delete(draft);
    }
}
