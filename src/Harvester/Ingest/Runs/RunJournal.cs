using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Stores the batches of one run. Records, rejections and counts commit together, so the history is true whenever it is cut short.
/// </summary>
internal sealed class RunJournal
{
    public const string Stopped = "Stopped on request. What was stored so far is kept.";

    private const int RejectionsReported = 1000;

    private readonly Intake intake;
    private readonly SourceLease? lease;
    private readonly RunWatcher watcher;
    private readonly List<Rejection> reported = [];
    private RunRow row;

    private RunJournal(Intake intake, SourceRow source, RunKind kind, SourceLease? lease, RunWatcher watcher)
    {
        this.intake = intake;
        this.lease = lease;
        this.watcher = watcher;
        Source = source;
        Reader = new ArrivalReader(intake.Crosswalks, lease?.Partner);
        var now = intake.Clock.UtcSecond();
        row = new RunRow { SourceId = source.Id, Kind = kind, Actor = watcher.Actor, StartedAt = now, UpdatedAt = now };
    }

    public SourceRow Source { get; }

    public long Id => row.Id;

    /// <summary>It only counts what would happen.</summary>
    public bool IsDry => Waiting is null;

    /// <summary>It marks the records it meets, for a partner's sweeps.</summary>
    public bool MarksRecords => lease is not null;

    /// <summary>It ends as partial even if nothing is rejected.</summary>
    public bool HasLeftWorkUndone { get; set; }

    public ArrivalReader Reader { get; }

    public RunNotes Notes { get; } = new();

    /// <summary>Set where there is a partner to ask whether an identifier is gone.</summary>
    public RenameFinder? Renames { get; set; }

    /// <summary>Hashes of what it has rejected, so that it counts each once, however many of its lists bring it.</summary>
    public HashSet<long> RejectedKeys { get; } = [];

    /// <summary>Hears what each change has come to, or in a dry run would.</summary>
    public Action<RecordEffect>? Observer { get; set; }

    public WaitingRejections? Waiting { get; private init; }

    public static RunJournal Dry(Intake intake, SourceRow source, RunWatcher watcher) =>
        new(intake, source, RunKind.Import, lease: null, watcher);

    /// <param name="lease">Held on a partner's source; null for one that only takes imports.</param>
    public static async Task<RunJournal> StartAsync(
        Intake intake, SourceRow source, RunKind kind, SourceLease? lease, RunWatcher watcher, CancellationToken cancellation)
    {
        var waiting = await WaitingRejections.LoadAsync(intake.Store, source.Id, cancellation);
        var journal = new RunJournal(intake, source, kind, lease, watcher) { Waiting = waiting };
        await intake.Ledger.WriteAsync(
            async turn =>
            {
                if (lease is not null)
                {
                    await turn.Db.Set<RunRow>().Where(run => run.SourceId == source.Id && run.Status == RunStatus.Running)
                        .Where(run => run.Kind != RunKind.BulkEdit && run.Kind != RunKind.Undo && run.Kind != RunKind.Rules)
                        .ExecuteUpdateAsync(
                            set => set.SetProperty(run => run.Status, RunStatus.Failed)
                                .SetProperty(run => run.Error, RunHistory.Interrupted),
                            cancellation);
                }

                journal.row.Id = turn.NextId();
                turn.Db.Add(journal.row);
            },
            cancellation);
        return journal;
    }

    public async Task StoreAsync(PlannedBatch batch, CancellationToken cancellation)
    {
        var progress = batch.Provided.Progress ?? new BatchProgress(row.Received + batch.Provided.Arrivals.Count, row.Expected);
        var next = row with { Received = progress.Received, Expected = progress.Expected };
        await WriteAsync(batch, next, cancellation);
        row = next;
        reported.AddRange(batch.Rejections.Take(RejectionsReported - reported.Count)
            .Select(rejection => new Rejection(rejection.Id, rejection.Identifier, rejection.Reason, rejection.IsWaiting)));
        watcher.Progress?.Invoke(RunReport.Of(row));
    }

    /// <summary>Does the run's work and records how it ended. A fault of input or surroundings is a failed run, not an exception.</summary>
    public async Task<RunReport> CompleteAsync(Func<Task> work)
    {
        try
        {
            await work();
            var isPartial = HasLeftWorkUndone || row.Rejected > 0;
            return await EndAsync(isPartial ? RunStatus.Partial : RunStatus.Complete, null);
        }
        catch (FilmgateException failure)
        {
            return await EndAsync(RunStatus.Failed, failure.Message);
        }
        catch (OperationCanceledException)
        {
            var reason = lease?.IsLost == true ? SourceLease.Lost : Stopped;
            return await EndAsync(RunStatus.Failed, reason);
        }
        catch (Exception failure)
        {
            // If it is the database that failed, this fails too, and the run is later found interrupted.
            var reason = StoreFault.Of(failure)?.Message ?? failure.GetBaseException().Message;
            await ((Task)EndAsync(RunStatus.Failed, reason)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
    }

    /// <summary>Says what the run is about, in the list of runs.</summary>
    public void Describe(string description) => row.Description = Excerpt.Of(description, 400);

    public void Reclassify(RunKind kind) => row.Kind = kind;

    /// <summary>A record that the catalogue refuses becomes a rejection, and the rest of the batch is tried again.</summary>
    private async Task WriteAsync(PlannedBatch batch, RunRow next, CancellationToken cancellation)
    {
        while (true)
        {
            var effects = new List<RecordEffect>();
            var records = new RecordBatch(Source, [])
            {
                Actor = row.Actor,
                PartOfRun = Id,
                Observer = effects.Add,
                Run = MarksRecords ? Id : null,
            };
            try
            {
                if (IsDry)
                {
                    await PreviewAsync(records, effects);
                }
                else
                {
                    await intake.Ledger.WriteAsync(turn => ApplyAsync(turn, records, effects), cancellation);
                }

                effects.ForEach(effect => Observer?.Invoke(effect));
                return;
            }
            catch (RecordRefusedException refusal)
            {
                if (!batch.Withdraw(refusal.Identifier, refusal.Message))
                {
                    throw;
                }
            }
        }

        async Task ApplyAsync(LedgerTurn turn, RecordBatch records, List<RecordEffect> effects)
        {
            var results = await batch.SubmitAsync(records, some => intake.Writer.WriteAsync(turn, some, cancellation));
            NoteDecisionsMet(next, effects);
            await CommitAsync(turn, batch, results, next, cancellation);
        }

        async Task PreviewAsync(RecordBatch records, List<RecordEffect> effects)
        {
            var results = await batch.SubmitAsync(records, some => intake.Writer.PreviewAsync(some, cancellation));
            NoteDecisionsMet(next, effects);
            Count(next, batch, batch.Changes.Zip(results, Foreseen));
            CountLeftOutAndRenamed(next, batch, results);
        }
    }

    /// <summary>A preview does not know of a record that an earlier part of the same run would have added, but the plan does.</summary>
    private static RecordOutcome Foreseen(PlannedChange planned, RecordResult previewed)
    {
        var seemsNew = previewed.Outcome is RecordOutcome.Added || previewed.Id == 0;
        return seemsNew && planned is { Expected: { } expected, EditedSource: null } ? expected : previewed.Outcome;
    }

    private void NoteDecisionsMet(RunRow counts, List<RecordEffect> effects)
    {
        foreach (var effect in effects.Where(effect => effect.StaysDeleted || effect.Conflicts.Count > 0))
        {
            var record = $"\"{effect.After.Document.Root.DisplayTitle()}\" ({effect.Change.Identifier})";
            if (effect.StaysDeleted)
            {
                Notes.Warn($"{record} stays deleted, as staff decided. Its history in the console can bring it back.");
                continue;
            }

            var fields = string.Join(", ", effect.Conflicts.Select(slot => slot.NameIn(effect.After.Document)).Distinct());
            if (effect.Change is RecordUpsert { Export: not null })
            {
                Notes.Warn($"{record} keeps its {fields}, which the export did not show as it is now. To change that, edit a fresh one.");
                continue;
            }

            counts.Conflicts++;
            Notes.Warn($"{record} keeps what staff decided about: {fields}.");
        }
    }

    /// <summary>Writes all that commits with the records.</summary>
    private async Task CommitAsync(
        LedgerTurn turn, PlannedBatch batch, IReadOnlyList<RecordResult> results, RunRow next, CancellationToken cancellation)
    {
        if (lease is not null)
        {
            await lease.RenewAsync(turn.Db, batch.Provided.Checkpoint);
        }

        await batch.Provided.SaveAsync(turn);
        var join = new SharedJoin(turn, intake.Writer, new RecordBatch(Source, []) { Actor = row.Actor, PartOfRun = Id });
        var received = batch.Changes.Where(planned => planned.EditedSource is null).Select(planned => planned.Change);
        await join.RunAsync(received, intake.Crosswalks, cancellation);
        await Waiting!.UpdateAsync(turn, batch, Id, cancellation);
        if (batch.HasParts && !Source.HasParts)
        {
            await turn.Db.Set<SourceRow>().Where(source => source.Id == Source.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(source => source.HasParts, true), cancellation);
        }

        Count(next, batch, results.Select(result => result.Outcome));
        CountLeftOutAndRenamed(next, batch, results);
        turn.Db.Update(next);
    }

    private async Task<RunReport> EndAsync(RunStatus status, string? error)
    {
        row = row with { Status = status, Error = error };
        BringUpToDate(row);
        if (!IsDry)
        {
            await using var db = intake.Store.Staff();
            db.Update(row);
            await db.SaveChangesAsync();
        }

        return RunReport.Of(row) with { Rejections = reported };
    }

    private void Count(RunRow counts, PlannedBatch batch, IEnumerable<RecordOutcome> outcomes)
    {
        var counted = batch.Changes.Zip(outcomes, (planned, outcome) => (Planned: planned, Outcome: outcome))
            .Where(change => change.Planned.Expected is not null)
            .ToList();
        counts.Added += counted.Count(change => change.Outcome == RecordOutcome.Added);
        counts.Updated += counted.Count(change => change.Outcome == RecordOutcome.Updated);
        counts.Deleted += counted.Count(change => change.Outcome == RecordOutcome.Deleted);
        counts.Unchanged += counted.Count(change => change is { Outcome: RecordOutcome.Unchanged, Planned.Change: not RecordDeletion });
        counts.Repaired += counted.Count(change => change.Planned.IsRepaired);
        counts.Rejected += batch.Rejections.Count;
        counts.Skipped += batch.Provided.Skipped;
        counted.ForEach(change => Notes.Count(change.Planned));
        BringUpToDate(counts);
    }

    /// <summary>A record that is left out changes nothing, but is not counted as unchanged, since it is not in the catalogue.</summary>
    private static void CountLeftOutAndRenamed(RunRow counts, PlannedBatch batch, IReadOnlyList<RecordResult> results)
    {
        var leftOut = results.Where((result, index) => result.IsLeftOut && batch.Changes[index].Expected is not null).ToList();
        counts.LeftOut += leftOut.Count;
        counts.Unchanged -= leftOut.Count(result => result.Outcome is RecordOutcome.Unchanged);
        counts.Renamed += results.Count(result => result.IsRenamed);
    }

    private void BringUpToDate(RunRow run)
    {
        Notes.CopyTo(run);
        run.UpdatedAt = intake.Clock.UtcSecond();
    }
}
