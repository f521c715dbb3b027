using System.Diagnostics;
using Filmgate.Catalogue;
using Microsoft.Extensions.Logging;

namespace Filmgate.Search;

/// <summary>
/// The work of the one process that holds the index's lock: match what changed, group its people, index it, commit. For one caller at a
/// time.
/// </summary>
/// <param name="committed">Called after each commit.</param>
internal sealed class IndexUpdater(
    FileStream heldLock, IndexFolder folder, CatalogueStore store, Matcher matcher, MergedWorks works, Action committed, ILogger log)
    : IDisposable
{
    // A command would start slowly if it read a large index through. A fault that this misses shows when a query meets it.
    private const long MostBytesVerified = 64 << 20;

    private readonly AgentMatcher agentMatcher = new(store, matcher.Ledger, works);
    private readonly CreditedPeople people = new(store);
    private Indexer? indexer;
    private long lastCommit = Stopwatch.GetTimestamp();

    /// <summary>While a rebuild runs, the last sequence of the merged works that it has replaced.</summary>
    private long? rebuiltUpTo;

    public IndexState? Committed => indexer?.Committed;

    /// <summary>Brings the index up to a sequence of the records, and serves any request to rebuild.</summary>
    /// <param name="commitEvery">How long changes may wait for a commit.</param>
    /// <param name="mustCommit">Whether the last of them must be committed even so.</param>
    public async Task AdvanceAsync(long target, TimeSpan commitEvery, bool mustCommit, CancellationToken cancellation)
    {
        var indexing = Task.CompletedTask;
        try
        {
            var writer = await OpenAsync(cancellation);
            bool more;
            do
            {
                // The next round is matched while the last is indexed.
                var step = await matcher.StepAsync(cancellation);
                var grouped = await agentMatcher.CatchUpAsync(cancellation);
                await indexing;
                more = (step.FoundChanges && step.Sequence < target) || rebuiltUpTo is not null;
                indexing = Task.Run(() => IndexAsync(writer, step, grouped, commitEvery, cancellation), CancellationToken.None);
            }
            while (more);

            await indexing;
            writer.State = writer.State with { IsWhole = true };

            // Left until a commit is due, so that a work whose people are joined one after another is indexed again only once.
            if (mustCommit || Stopwatch.GetElapsedTime(lastCommit) >= commitEvery)
            {
                await RecreditAsync(writer, commitEvery, cancellation);
            }

            await CommitAsync(writer, mustCommit ? TimeSpan.Zero : commitEvery, cancellation);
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
        indexer = null;
        rebuiltUpTo = null;
        closing?.Dispose();
    }

    private async Task<Indexer> OpenAsync(CancellationToken cancellation)
    {
        var asked = folder.RebuildIsRequested;
        var saved = folder.SavedState();
        var fits = saved is not null && await saved.FitsAsync(store, cancellation);
        if (indexer is not null && !asked && saved == indexer.Committed && (fits || saved is null))
        {
            return indexer;
        }

        Close();
        if (saved is not null && fits && folder.IsSound(asked ? long.MaxValue : MostBytesVerified))
        {
            rebuiltUpTo = asked ? 0 : null;
            indexer = new Indexer(folder, saved) { Committed = saved };
            return indexer;
        }

        if (saved is not null && saved.Layout != IndexFields.Layout)
        {
            log.LogInformation("The search index was made by another version of the program, and is being rebuilt.");
        }
        else if (saved is not null)
        {
            log.LogWarning("The search index is damaged or does not belong to this catalogue, and is being rebuilt.");
        }

        folder.Empty();
        rebuiltUpTo = asked ? long.MaxValue : null;
        indexer = new Indexer(folder, await IndexState.EmptyAsync(store, cancellation));
        return indexer;
    }

    /// <param name="grouped">The last sequence of the merged works whose people are grouped. The index must not pass it.</param>
    private async Task IndexAsync(Indexer writer, MatchStep step, long grouped, TimeSpan commitEvery, CancellationToken cancellation)
    {
        // What this process has just matched need not be read back. Anything else comes from the log.
        if (step.Changes is [var first, ..] && first.Sequence == writer.State.MergedSequence + 1)
        {
            await people.WriteAsync(await works.LoadAsync(step.Changes, step.Records, cancellation), writer.Follow, cancellation);
        }

        while (writer.State.MergedSequence < grouped
            && await ChangesBetweenAsync(writer.State.MergedSequence, grouped, cancellation) is [_, ..] changes)
        {
            await people.WriteAsync(await works.LoadAsync(changes, [], cancellation), writer.Follow, cancellation);
            await CommitAsync(writer, commitEvery, cancellation);
        }

        // A restore leaves a gap, after which there may be no change yet.
        var mergedSequence = Math.Max(writer.State.MergedSequence, step.MergedSequence);
        writer.State = writer.State with { Sequence = step.Sequence, MergedSequence = mergedSequence };
        if (rebuiltUpTo is { } after)
        {
            await RebuildAsync(writer, after, cancellation);
        }

        await CommitAsync(writer, commitEvery, cancellation);
    }

    // Works are replaced in place, a page between two rounds, so searches stay complete and new changes are not kept waiting.
    private async Task RebuildAsync(Indexer writer, long after, CancellationToken cancellation)
    {
        var changes = await ChangesBetweenAsync(after, writer.State.MergedSequence, cancellation);
        await people.WriteAsync(await works.LoadAsync(changes, [], cancellation), writer.Replace, cancellation);
        writer.State = writer.State with { PagesRebuilt = writer.State.PagesRebuilt + 1 };
        rebuiltUpTo = changes.Count < Matcher.RoundSize ? null : changes[^1].Sequence;
        if (rebuiltUpTo is null)
        {
            await CommitAsync(writer, TimeSpan.Zero, cancellation);
            folder.RebuildIsDone();
        }
    }

    private async Task RecreditAsync(Indexer writer, TimeSpan commitEvery, CancellationToken cancellation)
    {
        var last = await people.LastRecreditedAsync(cancellation);
        while (writer.State.RecreditedSequence < last && await people.RecreditedAfterAsync(writer.State, cancellation) is { } page)
        {
            await people.WriteAsync(await works.LoadAsync(page.Works, [], cancellation), writer.Replace, cancellation);
            writer.State = writer.State with { RecreditedSequence = page.Sequence };
            await CommitAsync(writer, commitEvery, cancellation);
        }
    }

    private async Task<List<MergedChange>> ChangesBetweenAsync(long after, long last, CancellationToken cancellation)
    {
        var changes = await works.ChangesAfterAsync(after, Matcher.RoundSize, cancellation);
        return changes.FindAll(change => change.Sequence <= last);
    }

    private async Task CommitAsync(Indexer writer, TimeSpan every, CancellationToken cancellation)
    {
        if (writer.State != writer.Committed && Stopwatch.GetElapsedTime(lastCommit) >= every)
        {
            writer.State = await writer.State.WithLastChangeAsync(store, cancellation);
            writer.Commit();
            lastCommit = Stopwatch.GetTimestamp();
            committed();
        }
    }
}
