using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Filmgate.Catalogue;
using Microsoft.Extensions.Logging;

namespace Filmgate.Search;

/// <summary>
/// Keeps matching and the index up with the catalogue. Whichever process has the index's lock does the work, for itself and for all the
/// others on the same data folder; they wait for its commits, and take over when it ends.
/// </summary>
/// <remarks>Its pauses are real time and not the catalogue's clock, because they wait for other processes.</remarks>
public sealed class IndexFollower(
    IndexFolder folder, CatalogueStore store, PublicRecords records, Matcher matcher, MergedWorks works, ILogger<IndexFollower> log)
        : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan ServerCommits = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan CommandCommits = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ServerRebuilds = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>Without a watch, how often the index's folder is checked against the catalogue.</summary>
    private static readonly TimeSpan IdleChecks = TimeSpan.FromSeconds(1);

    private readonly SemaphoreSlim gate = new(1);
    private readonly AgentMatcher agentMatcher = new(store, matcher.Ledger, works);
    private readonly CreditedPeople people = new(store);
    private IndexUpdater? updater;
    private int users;
    private bool isServing;

    /// <summary>Raised in a server when there may be a newer commit to read.</summary>
    internal event Action? Advanced;

    /// <summary>Whether this is a command that holds the index itself, so that no server uses the data folder.</summary>
    internal bool FollowsForCommand => !isServing && updater is not null;

    /// <summary>Runs until cancelled, as a server does. A fault is logged and tried again.</summary>
    public Task FollowAsync(CancellationToken cancellation) => FollowAsync(watch: null, cancellation);

    /// <param name="watch">If given, an index that is up to date is left alone until this tells of a change.</param>
    internal async Task FollowAsync(CatalogueWatch? watch, CancellationToken cancellation)
    {
        isServing = true;
        await using var use = Use();
        await KeepUpAsync(watch, cancellation);
    }

    /// <summary>
    /// Matches and indexes while the work writes records, and returns when they are searchable. If the work fails, what it had
    /// committed is indexed by the next search.
    /// </summary>
    public async Task<T> WhileWritingAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        await using var use = Use();
        using var done = new CancellationTokenSource();
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var following = Task.CompletedTask;
        if (!isServing)
        {
            following = Task.Run(() => KeepUpAsync(watch: null, abort.Token, done.Token), CancellationToken.None);
        }

        T result;
        try
        {
            result = await work();
        }
        catch
        {
            await abort.CancelAsync();
            throw;
        }
        finally
        {
            await done.CancelAsync();
            await following;
        }

        await CatchUpAsync(cancellation);
        return result;
    }

    /// <summary>
    /// Returns when every change that was committed before the call is searchable, or when another process that should see to it has
    /// stalled.
    /// </summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        await using var use = Use();
        var target = await TargetAsync(cancellation);
        var hasGrouped = false;
        IndexState? seen = null;
        var standstill = Stopwatch.StartNew();
        while (!await TryAdvanceAsync(target.Sequence, mustCommit: true, cancellation))
        {
            var saved = folder.SavedState();
            if (Holds(saved, target) && await saved.FitsAsync(store, cancellation))
            {
                if (hasGrouped)
                {
                    break;
                }

                // What the changes mean for people is known only now. One to a record that describes an agent is in no target.
                await agentMatcher.CatchUpAsync(cancellation);
                target = await TargetAsync(cancellation) with { Sequence = target.Sequence };
                hasGrouped = true;
                continue;
            }

            if (saved != seen)
            {
                seen = saved;
                standstill.Restart();
            }

            if (standstill.Elapsed > Patience)
            {
                log.LogWarning(
                    "Another process holds {Folder} and has not added to it for a minute. The latest changes are not searchable yet.",
                    folder.Path);
                break;
            }

            await Task.Delay(Pause / 3, cancellation);
        }

        if (!isServing)
        {
            folder.HandOver();
        }

        Announce();
    }

    /// <summary>Indexes every work again, here or in the server that holds the index. Searches go on meanwhile.</summary>
    public Task RebuildAsync(CancellationToken cancellation)
    {
        folder.RequestRebuild();
        return CatchUpAsync(cancellation);
    }

    public void Dispose()
    {
        updater?.Dispose();
        gate.Dispose();
    }

    private async Task KeepUpAsync(CatalogueWatch? watch, CancellationToken cancellation, CancellationToken done = default)
    {
        string? lastFault = null;
        var lastAdvance = 0L;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, done);
        while (!either.IsCancellationRequested)
        {
            var change = watch?.NextChange;
            var isUpToDate = false;
            try
            {
                var target = await TargetAsync(cancellation);
                var isBehind = updater is { IsRebuilding: true } || !Holds(updater?.Committed, target);
                if (watch is not null || isBehind || Stopwatch.GetElapsedTime(lastAdvance) > IdleChecks)
                {
                    await TryAdvanceAsync(target.Sequence, mustCommit: false, cancellation);
                    Announce();
                    lastAdvance = Stopwatch.GetTimestamp();
                }

                isUpToDate = watch is not null && Holds(updater?.Committed ?? folder.SavedState(), target);
                lastFault = null;

                // A harvest may be waiting for the next round.
                var moreHasCome = updater is not null && await records.LatestStampAsync(cancellation) > target.Sequence;
                if (moreHasCome || updater is { IsRebuilding: true })
                {
                    continue;
                }
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                if (!cancellation.IsCancellationRequested && e.Message != lastFault)
                {
                    lastFault = e.Message;
                    log.LogWarning("The search index could not be brought up to date, and will be tried again: {Fault}", lastFault);
                }
            }

            var pause = lastFault is null ? Pause : Pause * 10;
            await Task.Delay(pause, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (isUpToDate && change is not null)
            {
                await change.WaitAsync(either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task<bool> TryAdvanceAsync(long target, bool mustCommit, CancellationToken cancellation)
    {
        await gate.WaitAsync(cancellation);
        try
        {
            if (updater is null && folder.TryLock() is { } held)
            {
                updater = new IndexUpdater(held, folder, store, matcher, works, Announce, log);
            }

            if (updater is null)
            {
                return false;
            }

            var commitEvery = isServing ? ServerCommits : CommandCommits;
            await updater.AdvanceAsync(target, commitEvery, mustCommit, RebuildTime(mustCommit), cancellation);
            return true;
        }
        finally
        {
            gate.Release();
        }
    }

    /// <summary>A command finishes a rebuild. A server does it in slices, between which requests can have the index catch up.</summary>
    private TimeSpan RebuildTime(bool isWaitedFor)
    {
        if (!isServing)
        {
            return TimeSpan.MaxValue;
        }

        return isWaitedFor ? TimeSpan.Zero : ServerRebuilds;
    }

    private async Task<Target> TargetAsync(CancellationToken cancellation) => new(
        await records.LatestStampAsync(cancellation),
        await works.LatestStampAsync(cancellation),
        await people.LastRecreditedAsync(cancellation));

    private bool Holds([NotNullWhen(true)] IndexState? state, Target target) =>
        state is { IsWhole: true } && state.Sequence >= target.Sequence && state.MergedSequence >= target.MergedSequence
        && state.RecreditedSequence >= target.RecreditedSequence && !folder.RebuildIsRequested;

    private void Announce() => Advanced?.Invoke();

    private Usage Use()
    {
        Interlocked.Increment(ref users);
        return new Usage(this);
    }

    /// <summary>The ends of the logs that the index follows.</summary>
    private readonly record struct Target(long Sequence, long MergedSequence, long RecreditedSequence);

    /// <summary>The lock is given up with the last use, so that a server can have it.</summary>
    private sealed class Usage(IndexFollower follower) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            if (Interlocked.Decrement(ref follower.users) == 0)
            {
                await follower.gate.WaitAsync();
                var updater = follower.updater;
                follower.updater = null;
                try
                {
                    updater?.Dispose();
                }
                finally
                {
                    follower.gate.Release();
                }
            }
        }
    }
}
