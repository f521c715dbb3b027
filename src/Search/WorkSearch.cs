using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Searches the merged public works. A missing or damaged index is rebuilt on the way.</summary>
public sealed class WorkSearch : IDisposable
{
    // How long a server's first queries wait for the index to catch up before they make do with what it holds.
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(15);

    private readonly IndexFolder folder;
    private readonly IndexFollower follower;
    private readonly Snapshots snapshots;
    private readonly CancellationTokenSource closing = new();
    private Task? firstWait;
    private long handedOverTicks;
    private bool warmsUp;

    public WorkSearch(IndexFolder folder, IndexFollower follower)
    {
        this.folder = folder;
        this.follower = follower;
        snapshots = new Snapshots(folder);
        follower.Advanced += Refresh;
    }

    /// <summary>Tries the index out when it is next opened, so that the first visitors do not wait for counts and the compiler.</summary>
    public void WarmUp() => warmsUp = true;

    /// <exception cref="FilmgateException">The page, a size or a facet's name is wrong. The text never is.</exception>
    public Task<SearchResults> SearchAsync(SearchRequest request, CancellationToken cancellation) =>
        ReadAsync(snapshot => snapshot.Search(request.Checked()), cancellation);

    /// <summary>Titles and names that complete a text that is being typed.</summary>
    public Task<List<Suggestion>> SuggestAsync(string text, int size, CancellationToken cancellation) =>
        ReadAsync(snapshot => snapshot.Suggest(text, size), cancellation);

    /// <summary>
    /// The work id of every record of the works that match, with no slip forgiven; null if more than <paramref name="most"/> match.
    /// </summary>
    public Task<List<long>?> WorkIdsAsync(string text, int most, CancellationToken cancellation) =>
        ReadAsync(snapshot => snapshot.WorkIds(text, most), cancellation);

    /// <summary>The index as it is now, for a reader that takes its time. Dispose of it after use.</summary>
    internal Task<Snapshot> RetainAsync(CancellationToken cancellation) =>
        ReadAsync(snapshot => snapshot.TryRetain() ? snapshot : throw new IndexNotReadyException(), cancellation);

    public void Dispose()
    {
        follower.Advanced -= Refresh;
        closing.Cancel();
        closing.Dispose();
        snapshots.Dispose();
    }

    private void Refresh()
    {
        try
        {
            snapshots.Refresh();
            if (Interlocked.Exchange(ref warmsUp, false))
            {
                using var cold = snapshots.Retain();
                cold?.WarmUp();
            }
        }
        catch (Exception e) when (IndexFolder.IsDamage(e) && !folder.IsSound(long.MaxValue))
        {
            folder.RequestRebuild();
        }
    }

    private async Task<T> ReadAsync<T>(Func<Snapshot, T> read, CancellationToken cancellation)
    {
        firstWait ??= Task.WhenAny(
            Task.Run(() => follower.CatchUpAsync(closing.Token), closing.Token), Task.Delay(FirstWait, closing.Token));
        await firstWait.WaitAsync(cancellation);
        var ticks = folder.HandedOverAt.Ticks;
        if (ticks != Volatile.Read(ref handedOverTicks))
        {
            Refresh();
            Volatile.Write(ref handedOverTicks, ticks);
        }

        using (var snapshot = snapshots.Retain())
        {
            try
            {
                if (snapshot is not null)
                {
                    return read(snapshot);
                }
            }
            catch (Exception e) when (e is not FilmgateException && IndexFolder.IsDamage(e) && !folder.IsSound(long.MaxValue))
            {
                folder.RequestRebuild();
            }
        }

        await follower.CatchUpAsync(cancellation);
        snapshots.Refresh(discardCurrent: true);
        using var mended = snapshots.Retain() ?? throw new IndexNotReadyException();
        return read(mended);
    }
}

public sealed class IndexNotReadyException() : FilmgateException("The search index is not ready yet. Try again shortly.");
