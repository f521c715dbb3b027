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

    /// <summary>How long a rebuild may go without a commit, while no change waits for one.</summary>
    private static readonly TimeSpan RebuildCommits = TimeSpan.FromSeconds(10);

    private readonly AgentMatcher agentMatcher = new(store, matcher.Ledger, works);
    private readonly CreditedPeople people = new(store);
    private readonly ProgressLog progress = new(log);
    private Indexer? indexer;
    private long lastCommit = Stopwatch.GetTimestamp();

    /// <summary>Whether the rebuild is one that someone asked for, and waits for.</summary>
    private bool isAsked;

    public IndexState? Committed => indexer?.Committed;

    public bool IsRebuilding => indexer?.State.RebuiltUpTo is not null;

    /// <summary>Brings the index up to a sequence of the records, and serves any request to rebuild.</summary>
    /// <param name="commitEvery">How long changes may wait for a commit.</param>
    /// <param name="mustCommit">Whether the last of them must be committed even so.</param>
    /// <param name="rebuildFor">How long to go on with a rebuild that nobody waits for. The next call takes it up again.</param>
    public async Task AdvanceAsync(long target, TimeSpan commitEvery, bool mustCommit, TimeSpan rebuildFor, CancellationToken cancellation)
    {
        var indexing = Task.CompletedTask;
        var watch = Stopwatch.StartNew();
        try
        {
            var writer = await OpenAsync(cancellation);

            // Until a rebuild has begun, changes need not wait for their people: it will write them again. So a backlog of people, as
            // after an upgrade, keeps no withdrawn work in the index.
            var waitsForPeople = writer.State.RebuiltUpTo == 0;
            bool more;
            do
            {
                // The next round is matched while the last is indexed.
                var step = await matcher.StepAsync(cancellation);
                var grouped = waitsForPeople
                    ? await agentMatcher.OneRoundAsync(cancellation) ?? step.MergedSequence
                    : await agentMatcher.CatchUpAsync(cancellation);
                await indexing;
                waitsForPeople &= grouped < step.MergedSequence;
                more = (step.FoundChanges && step.Sequence < target) || (IsRebuilding && (isAsked || watch.Elapsed < rebuildFor));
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
        closing?.Dispose();
    }

    private async Task<Indexer> OpenAsync(CancellationToken cancellation)
    {
        isAsked = folder.RebuildIsRequested;
        var saved = folder.SavedState();
        var fits = saved is not null && await saved.TakenOver().FitsAsync(store, cancellation);
        if (indexer is not null && !isAsked && saved == indexer.Committed && (fits || saved is null))
        {
            return indexer;
        }

        Close();
        if (saved is not null && fits && folder.IsSound(isAsked ? long.MaxValue : MostBytesVerified))
        {
            if (saved.Layout != IndexFields.Layout)
            {
                log.LogInformation("The search index was made by an earlier release. It serves while its works are indexed again.");
            }

            var state = saved.TakenOver();
            indexer = new Indexer(folder, isAsked ? state with { RebuiltUpTo = 0 } : state) { Committed = saved };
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
        var empty = await IndexState.EmptyAsync(store, cancellation);
        indexer = new Indexer(folder, empty with { RebuiltUpTo = isAsked ? long.MaxValue : null });
        return indexer;
    }

    /// <param name="grouped">The last sequence of the merged works whose people are grouped.</param>
    private async Task IndexAsync(Indexer writer, MatchStep step, long grouped, TimeSpan commitEvery, CancellationToken cancellation)
    {
        // What this process has just matched need not be read back. Anything else comes from the log.
        if (step.Changes is [var first, ..] && first.Sequence == writer.State.MergedSequence + 1)
        {
            await people.WriteAsync(await works.LoadAsync(step.Changes, step.Records, cancellation), writer.Follow, cancellation);
        }

        var last = Math.Max(grouped, step.MergedSequence);
        while (writer.State.MergedSequence < last
            && await ChangesBetweenAsync(writer.State.MergedSequence, last, cancellation) is [_, ..] changes)
        {
            await people.WriteAsync(await works.LoadAsync(changes, [], cancellation), writer.Follow, cancellation);
            if (!writer.State.IsWhole && changes.Count == Matcher.RoundSize)
            {
                progress.Note("Building the search index", writer.State.MergedSequence, last);
            }

            await CommitAsync(writer, commitEvery, cancellation);
        }

        // A restore leaves a gap, after which there may be no change yet.
        var mergedSequence = Math.Max(writer.State.MergedSequence, step.MergedSequence);
        writer.State = writer.State with { Sequence = step.Sequence, MergedSequence = mergedSequence };
        if (writer.State.RebuiltUpTo == 0)
        {
            writer.State = writer.State with { RecreditedSequence = await people.LastRecreditedAsync(cancellation) };
        }

        if (writer.State.RebuiltUpTo == 0 && grouped < step.MergedSequence)
        {
            progress.Note("Grouping people", grouped, step.MergedSequence);
        }
        else if (writer.State.RebuiltUpTo is { } after)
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
        if (changes.Count == Matcher.RoundSize)
        {
            writer.State = writer.State with { RebuiltUpTo = changes[^1].Sequence };
            progress.Note("Indexing the works again", changes[^1].Sequence, writer.State.MergedSequence);
            return;
        }

        writer.State = writer.State with { RebuiltUpTo = null };
        progress.End();
        await CommitAsync(writer, TimeSpan.Zero, cancellation);
        if (isAsked)
        {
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
        // Each commit leaves a segment to be merged, and has the readers open it.
        var hasNews = writer.State.MergedSequence != writer.Committed?.MergedSequence || writer.State.Sequence != writer.Committed.Sequence;
        var mayWait = every > TimeSpan.Zero && writer.Committed?.RebuiltUpTo is not null && !hasNews;
        if (writer.State != writer.Committed && Stopwatch.GetElapsedTime(lastCommit) >= (mayWait ? RebuildCommits : every))
        {
            writer.State = await writer.State.WithLastChangeAsync(store, cancellation);
            writer.Commit();
            lastCommit = Stopwatch.GetTimestamp();
            committed();
        }
    }
}
