using System.Diagnostics;
using Filmgate.Catalogue;
using Microsoft.Extensions.Logging;

namespace Filmgate.Search;

/// <summary>
/// The work of the one process that holds the index's lock: match what changed, index it, commit. For one caller at a time.
/// </summary>
internal sealed class IndexKeeper(
    FileStream heldLock, IndexFolder folder, CatalogueStore store, Matcher matcher, MergedWorks works, ILogger log) : IDisposable
{
    // A command would start slowly if it read a large index through. A fault that this misses shows when a query meets it.
    private const long MostBytesVerified = 64 << 20;

    private Indexer? indexer;
    private long lastCommit = Stopwatch.GetTimestamp();

    /// <summary>While a rebuild runs, the stamp up to which it has come.</summary>
    private long? rebuilt;

    public Checkpoint? Committed => indexer?.Committed;

    /// <summary>Brings the index up to a position in the records' change log, and serves any request to rebuild.</summary>
    /// <param name="commitEvery">How long changes may wait for a commit.</param>
    /// <param name="mustCommit">Whether the last of them must be committed even so.</param>
    /// <param name="committed">Called after each commit.</param>
    public async Task AdvanceAsync(long target, TimeSpan commitEvery, bool mustCommit, Action committed, CancellationToken cancellation)
    {
        var indexing = Task.CompletedTask;
        try
        {
            var writer = await OpenAsync(cancellation);
            var matched = -1L;
            bool more;
            do
            {
                // The next round is matched while the last is indexed.
                var step = await matcher.StepAsync(cancellation);
                await indexing;
                more = (step.Sequence < target && step.Sequence > matched) || rebuilt is not null;
                matched = step.Sequence;
                indexing = Task.Run(
                    () => IndexAsync(writer, step, commitEvery, committed, cancellation), CancellationToken.None);
            }
            while (more);

            await indexing;
            writer.Checkpoint = writer.Checkpoint with { IsWhole = true };
            await CommitAsync(writer, mustCommit ? TimeSpan.Zero : commitEvery, committed, cancellation);
        }
        catch
        {
            // The writer may hold half a round. The next call starts again from the last commit.
            await indexing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            Close();
            throw;
        }
    }

    public void Dispose()
    {
        Close();
        heldLock.Dispose();
    }

    private void Close()
    {
        var closing = indexer;
        (indexer, rebuilt) = (null, null);
        closing?.Dispose();
    }

    private async Task<Indexer> OpenAsync(CancellationToken cancellation)
    {
        var asked = folder.RebuildIsRequested;
        var saved = folder.SavedCheckpoint();
        var fits = saved is not null && await saved.FitsAsync(store, cancellation);
        if (indexer is not null && !asked && saved == indexer.Committed && (fits || saved is null))
        {
            return indexer;
        }

        Close();
        if (saved is not null && fits && folder.IsSound(asked ? long.MaxValue : MostBytesVerified))
        {
            rebuilt = asked ? 0 : null;
            return indexer = new Indexer(folder, saved) { Committed = saved };
        }

        if (saved is not null)
        {
            log.LogWarning("The search index is damaged or does not belong to this catalogue, and is being rebuilt.");
        }

        folder.Empty();
        rebuilt = asked ? long.MaxValue : null;
        return indexer = new Indexer(folder, Checkpoint.Empty(store));
    }

    private async Task IndexAsync(
        Indexer writer, MatchStep step, TimeSpan commitEvery, Action committed, CancellationToken cancellation)
    {
        // What this process has just matched need not be read back. Anything else comes from the log.
        if (step.MergedSequence - step.Changes.Count == writer.Checkpoint.Stamp)
        {
            writer.Write(await works.LoadAsync(step.Changes, step.Records, cancellation), writer.Checkpoint.Stamp);
            writer.Checkpoint = writer.Checkpoint with { Stamp = step.MergedSequence };
        }

        while (writer.Checkpoint.Stamp < step.MergedSequence
            && await works.ChangesAfterAsync(writer.Checkpoint.Stamp, Matcher.RoundSize, cancellation) is [.., var last] changes)
        {
            writer.Write(await works.LoadAsync(changes, null, cancellation), writer.Checkpoint.Stamp);
            writer.Checkpoint = writer.Checkpoint with { Stamp = last.Sequence };
            await CommitAsync(writer, commitEvery, committed, cancellation);
        }

        writer.Checkpoint = writer.Checkpoint with { Position = step.Sequence };
        if (rebuilt is { } after)
        {
            await RebuildAsync(writer, after, committed, cancellation);
        }

        await CommitAsync(writer, commitEvery, committed, cancellation);
    }

    // Works are replaced in place, a page between two rounds, so searches stay complete and new changes are not kept waiting.
    private async Task RebuildAsync(Indexer writer, long after, Action committed, CancellationToken cancellation)
    {
        var changes = (await works.ChangesAfterAsync(after, Matcher.RoundSize, cancellation))
            .FindAll(change => change.Sequence <= writer.Checkpoint.Stamp);
        writer.Write(await works.LoadAsync(changes, null, cancellation), long.MaxValue);
        writer.Checkpoint = writer.Checkpoint with { PagesRebuilt = writer.Checkpoint.PagesRebuilt + 1 };
        rebuilt = changes.Count < Matcher.RoundSize ? null : changes[^1].Sequence;
        if (rebuilt is null)
        {
            await CommitAsync(writer, TimeSpan.Zero, committed, cancellation);
            folder.RebuildIsDone();
        }
    }

    private async Task CommitAsync(Indexer writer, TimeSpan every, Action committed, CancellationToken cancellation)
    {
        if (writer.Checkpoint != writer.Committed && Stopwatch.GetElapsedTime(lastCommit) >= every)
        {
            writer.Checkpoint = await writer.Checkpoint.WitnessedAsync(store, cancellation);
            writer.Commit();
            lastCommit = Stopwatch.GetTimestamp();
            committed();
        }
    }
}
