using Lucene.Net.Index;
using Lucene.Net.Store;

namespace Filmgate.Search;

/// <summary>Holds the latest commit open. Queries go on with the one before while the next is being read in.</summary>
internal sealed class Snapshots(IndexFolder folder) : IDisposable
{
    private readonly System.Threading.Lock gate = new();
    private NIOFSDirectory? directory;
    private volatile Snapshot? current;

    /// <summary>Null if no commit has been opened. Dispose of it after use.</summary>
    public Snapshot? Retain()
    {
        while (current is { } snapshot)
        {
            if (snapshot.TryRetain())
            {
                return snapshot;
            }
        }

        return null;
    }

    /// <summary>
    /// Opens the last commit if it is new. An index that is being made from nothing replaces the old one once it has caught up.
    /// </summary>
    public void Refresh(bool discardCurrent = false)
    {
        lock (gate)
        {
            var old = current;
            var saved = folder.SavedState();
            var open = old is null ? null : IndexState.From(old.Reader.IndexCommit.UserData);
            if (saved is null || (!saved.IsWhole && open is { IsWhole: true } && !discardCurrent))
            {
                return;
            }

            directory ??= folder.Open();
            var previous = discardCurrent || saved.Build != open?.Build ? null : old;
            var reader = previous is null ? DirectoryReader.Open(directory) : DirectoryReader.OpenIfChanged(previous.Reader);
            if (reader is null)
            {
                return;
            }

            try
            {
                current = new Snapshot(reader, previous);
            }
            catch
            {
                reader.Dispose();
                throw;
            }

            old?.Dispose();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            var old = current;
            current = null;
            old?.Dispose();
            directory?.Dispose();
        }
    }
}
