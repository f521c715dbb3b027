using Lucene.Net.Index;
using Lucene.Net.Store;

namespace Filmgate.Search;

/// <summary>
/// Where the index is. Its lock and the notes between processes lie beside the folder, so that the folder can be deleted at any time.
/// </summary>
public sealed class IndexFolder(string path)
{
    public string Path => path;

    internal bool RebuildIsRequested => File.Exists(RebuildRequest);

    /// <summary>When a command last reported its changes searchable. A server must then open the last commit before it answers.</summary>
    internal DateTime HandedOverAt => File.GetLastWriteTimeUtc(HandOverNote);

    private string HandOverNote => path + ".handed-over";

    private string RebuildRequest => path + ".rebuild";

    /// <summary>Whether an exception out of Lucene means that its files are missing or spoilt, which can show in almost any way.</summary>
    internal static bool IsDamage(Exception e) =>
        e is not (OperationCanceledException or UnauthorizedAccessException or System.Data.Common.DbException);

    // Not the default MMapDirectory, which is known to crash and to crawl under parallel searches.
    internal NIOFSDirectory Open() => new(System.IO.Directory.CreateDirectory(path), NoLockFactory.GetNoLockFactory());

    /// <summary>The right to write the index, until it is disposed or the process dies; null if another process has it.</summary>
    public FileStream? TryLock()
    {
        try
        {
            return new FileStream(path + ".lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path + ".lock"))
        {
            return null;
        }
    }

    /// <summary>The last sequence of the records that the last commit holds.</summary>
    public long SavedPosition() => SavedState()?.Sequence ?? 0;

    /// <summary>The state of the last commit; null if there is none that can be read.</summary>
    internal IndexState? SavedState()
    {
        try
        {
            using var directory = Open();
            var commit = new SegmentInfos();
            commit.Read(directory);
            return IndexState.From(commit.UserData);
        }
        catch (Exception e) when (IsDamage(e))
        {
            return null;
        }
    }

    /// <summary>Whether every file of the last commit is there and can be opened.</summary>
    /// <param name="mostBytesRead">An index up to this size also has its checksums verified.</param>
    internal bool IsSound(long mostBytesRead)
    {
        try
        {
            using var directory = Open();
            using var reader = DirectoryReader.Open(directory);
            if (reader.IndexCommit.FileNames.Sum(directory.FileLength) <= mostBytesRead)
            {
                reader.Leaves.ToList().ForEach(leaf => leaf.AtomicReader.CheckIntegrity());
            }

            return true;
        }
        catch (Exception e) when (IsDamage(e))
        {
            return false;
        }
    }

    public void Empty() => Array.ForEach(System.IO.Directory.CreateDirectory(path).GetFiles(), file => file.Delete());

    /// <summary>Changes with each commit, when files or the folder go, and when a rebuild is asked for.</summary>
    internal object ChangeMark() => (System.IO.Directory.GetLastWriteTimeUtc(path), RebuildIsRequested);

    internal void RequestRebuild() =>
        File.Open(RebuildRequest, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();

    internal void HandOver()
    {
        using var note = File.OpenHandle(HandOverNote, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        RandomAccess.Write(note, "\n"u8, 0);
    }

    internal void RebuildIsDone() => File.Delete(RebuildRequest);
}
