using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A record that was changed again after the run. Those changes are kept.</summary>
/// <param name="ChangedBy">The users, keys and runs that made them.</param>
/// <param name="IsLeft">Nothing of the run could be taken out of the record without undoing them too.</param>
internal sealed record LaterEdit(long Id, string Identifier, string Title, IReadOnlyList<string> ChangedBy, bool IsLeft)
{
    public string Message => IsLeft
        ? $"\"{Title}\" ({Id}) stays as it is: it was changed since by {string.Join(", ", ChangedBy)}."
        : $"\"{Title}\" ({Id}) keeps what was changed since by {string.Join(", ", ChangedBy)}.";
}

/// <param name="Kept">The first of them; the run's <see cref="RunRow.Conflicts"/> counts them all.</param>
internal sealed record UndoResult(RunRow Run, IReadOnlyList<LaterEdit> Kept, IReadOnlyList<string> Notes);

/// <summary>
/// Takes back a run, newest change first and a batch at a time. That is a run itself, so it can be undone in turn, and one that was cut
/// short goes on where it stopped.
/// </summary>
internal sealed class RunUndo(CatalogueStore store, Ledger ledger, CatalogueWriter writer, TimeProvider clock)
{
    private const int ChangesAtOnce = 250;
    private const int MostNamed = 1000;
    private const int MostWarnings = 50;

    // An import holds no lease, so only silence shows that one was killed.
    private static readonly TimeSpan Silence = TimeSpan.FromMinutes(1);

    /// <param name="progress">Called after each batch.</param>
    /// <exception cref="FilmgateException">There is no such run, or it cannot be undone. Nothing was changed.</exception>
    public async Task<UndoResult> UndoAsync(long runId, string? actor, Action<RunRow>? progress, CancellationToken cancellation)
    {
        var (undone, changes) = await CheckAsync(runId, cancellation);
        var kept = new List<LaterEdit>();
        var notes = new List<string>();
        var undo = new RunRow { SourceId = undone.SourceId, Kind = RunKind.Undo, Actor = actor, UndoOf = runId, Expected = changes };
        var ended = await StaffRun.RunAsync(
            ledger,
            undo with { Description = $"Run {runId}" },
            async run =>
            {
                var setsRules = undone.RulesAfter is not null;
                if (setsRules)
                {
                    await RuleReplay.SetAsync(run, present => RuleLines.Without(undone, present), cancellation);
                }

                var isDone = false;
                while (!isDone)
                {
                    await run.WriteAsync(
                        async (turn, row) =>
                        {
                            var batch = await UndoBatch.LoadAsync(turn.Db, runId, ChangesAtOnce, cancellation);
                            var results = await batch.WriteAsync(turn, writer, run, cancellation);
                            Name(batch.LaterEdits, row, kept);
                            isDone = batch.IsLast;
                            if (isDone)
                            {
                                notes = await RunAftermath.UndoAsync(turn.Db, batch.Run, row, cancellation);
                                row.Warnings = string.Join('\n', notes.Append(row.Warnings));
                            }

                            return results;
                        },
                        cancellation);
                    progress?.Invoke(run.Row);
                }

                if (setsRules)
                {
                    // Records that arrived after the run have met its rules too.
                    await RuleReplay.ApplyAsync(store, writer, run, countsAll: false, progress: null, cancellation);
                }
            },
            cancellation);
        return new UndoResult(ended, kept, notes);
    }

    /// <summary>Works out what the undo would do. It writes nothing, and holds up no writer.</summary>
    /// <param name="progress">Hears how many changes it has been through, and of how many.</param>
    /// <exception cref="FilmgateException">There is no such run, or it cannot be undone.</exception>
    public async Task<UndoPreview> PreviewAsync(long runId, Action<long, long?>? progress, CancellationToken cancellation)
    {
        var (_, changes) = await CheckAsync(runId, cancellation);
        var preview = new UndoPreview();

        // The context keeps the place from batch to batch, and is never saved.
        await using var db = store.Staff();
        var done = 0L;
        UndoBatch batch;
        do
        {
            batch = await UndoBatch.LoadAsync(db, runId, ChangesAtOnce, cancellation);
            preview.Add(batch);
            done += batch.Reversals.Count;
            progress?.Invoke(done, changes);
        }
        while (!batch.IsLast);
        return preview;
    }

    /// <summary>The run that an undo takes back or, through any undos between, brings back. Any other run is its own.</summary>
    public async Task<RunRow?> OriginOfAsync(long runId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var run = await db.Set<RunRow>().SingleOrDefaultAsync(row => row.Id == runId, cancellation);
        while (run?.UndoOf is { } undone)
        {
            run = await db.Set<RunRow>().SingleAsync(row => row.Id == undone, cancellation);
        }

        return run;
    }

    private static void Name(List<LaterEdit> edits, RunRow undo, List<LaterEdit> kept)
    {
        undo.Conflicts += edits.Count;
        kept.AddRange(edits.Take(MostNamed - kept.Count));
        undo.Warnings = string.Join('\n', kept.Take(MostWarnings).Select(edit => edit.Message.ReplaceLineEndings(" ")));
    }

    private async Task<(RunRow Run, long Changes)> CheckAsync(long runId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var now = clock.UtcSecond();
        var run = await db.Set<RunRow>().SingleOrDefaultAsync(row => row.Id == runId, cancellation)
            ?? throw new FilmgateException($"There is no run {runId}. `filmgate runs` lists them.");

        // What an undo has had to leave may be free by now, if the later runs have been undone too.
        if (run.UndoneBy is { } undo && !await db.Set<RunRow>().AnyAsync(row => row.Id == undo && row.Conflicts > 0, cancellation))
        {
            throw new FilmgateException($"Run {runId} has been undone already, by run {undo}. Undo that one to bring it back.");
        }

        var isHarvesting = await db.Set<PartnerRow>().AnyAsync(row => row.SourceId == run.SourceId && row.LeaseUntil > now, cancellation);
        if (run.Status is RunStatus.Running && (isHarvesting || now - run.UpdatedAt < Silence))
        {
            throw new FilmgateException($"Run {runId} is still at work. Stop it or let it end, and then undo it.");
        }

        var changes = await db.Set<ChangeRow>().LongCountAsync(change => change.RunId == runId, cancellation);
        if (changes == 0 && run.Added + run.Updated + run.Deleted > 0)
        {
            throw new FilmgateException(
                $"Run {runId} was made by Filmgate 0.1.0, which did not note what belongs to a run. "
                + "Each record's history still has its earlier versions.");
        }

        return (run, changes);
    }
}
