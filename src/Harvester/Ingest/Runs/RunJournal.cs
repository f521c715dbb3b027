using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Stores the batches of one run. Records, rejections and counts commit together, so the history is true whenever it is cut short.
/// </summary>
internal sealed class RunJournal
{
    private const int RejectionsReported = 1000;

    private readonly Intake intake;
    private readonly RunWatcher watcher;
    private readonly List<Rejection> reported = [];
    private readonly KnownNames names = new();
    private RunRow row;

    private RunJournal(Intake intake, SourceRow source, RunKind kind, RunWatcher watcher)
    {
        (this.intake, this.watcher, Source) = (intake, watcher, source);
        var now = intake.Clock.UtcSecond();
        row = new RunRow { SourceId = source.Id, Kind = kind, Actor = watcher.Actor, StartedAt = now, UpdatedAt = now };
    }

    public SourceRow Source { get; }

    public long Id => row.Id;

    /// <summary>It only counts what would happen.</summary>
    public bool IsDry => Waiting is null;

    /// <summary>It marks the records it meets, for a partner's sweeps.</summary>
    public bool MarksRecords => Lease is not null;

    public RunNotes Notes { get; } = new();

    public WaitingRejections? Waiting { get; private init; }

    private SourceLease? Lease { get; init; }

    public static RunJournal Dry(Intake intake, SourceRow source, RunWatcher watcher) => new(intake, source, RunKind.Import, watcher);

    /// <param name="lease">Held on a partner's source; null for one that only takes imports.</param>
    public static async Task<RunJournal> StartAsync(
        Intake intake, SourceRow source, RunKind kind, SourceLease? lease, RunWatcher watcher, CancellationToken cancellation)
    {
        var waiting = await WaitingRejections.LoadAsync(intake.Store, source.Id, cancellation);
        var journal = new RunJournal(intake, source, kind, watcher) { Lease = lease, Waiting = waiting };
        await intake.Ledger.WriteAsync(
            async turn =>
            {
                if (lease is not null)
                {
                    await turn.Db.Set<RunRow>().Where(run => run.SourceId == source.Id && run.Status == RunStatus.Running)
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

    /// <param name="position">Entries received so far, and expected in all.</param>
    /// <param name="alsoInTransaction">Saves the caller's checkpoint.</param>
    public async Task StoreAsync(
        ReadBatch batch, (long Received, long? Expected)? position, Func<LedgerTurn, Task>? alsoInTransaction,
        CancellationToken cancellation)
    {
        var next = row with
        {
            Received = position?.Received ?? row.Received,
            Expected = position is null ? row.Expected : position.Value.Expected,
        };
        if (Waiting is null)
        {
            Count(next, batch, batch.Changes.Select(planned => planned.Expected ?? RecordOutcome.Unchanged));
        }

        while (Waiting is not null)
        {
            try
            {
                await WriteAsync(batch, next, Waiting, alsoInTransaction, cancellation);
                break;
            }
            catch (RecordRefusedException refusal)
            {
                if (!batch.Withdraw(refusal.Identifier, refusal.Message))
                {
                    throw;
                }
            }
        }

        row = next;
        reported.AddRange(batch.Rejections.Take(RejectionsReported - reported.Count)
            .Select(rejection => new Rejection(rejection.Id, rejection.Identifier, rejection.Reason, rejection.IsWaiting)));
        watcher.Progress?.Invoke(RunReport.Of(row));
    }

    /// <summary>Does the run's work and records how it ended. A fault of input or surroundings is a failed run, not an exception.</summary>
    /// <param name="work">Returns whether it left something undone that makes the run partial.</param>
    public async Task<RunReport> CompleteAsync(Func<Task<bool>> work)
    {
        try
        {
            return await EndAsync(await work() || row.Rejected > 0 ? RunStatus.Partial : RunStatus.Complete, null);
        }
        catch (FilmgateException failure)
        {
            return await EndAsync(RunStatus.Failed, failure.Message);
        }
        catch (OperationCanceledException)
        {
            return await EndAsync(
                RunStatus.Failed, Lease?.IsLost == true ? SourceLease.Lost : "Stopped on request. What was stored so far is kept.");
        }
        catch (Exception failure)
        {
            // If it is the database that failed, this fails too, and the run is later found interrupted.
            var reason = StoreFault.Of(failure)?.Message ?? failure.GetBaseException().Message;
            await ((Task)EndAsync(RunStatus.Failed, reason)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
    }

    public void Reclassify(RunKind kind) => row.Kind = kind;

    private Task<IReadOnlyList<RecordResult>> WriteAsync(
        ReadBatch batch, RunRow next, WaitingRejections waiting, Func<LedgerTurn, Task>? alsoInTransaction,
        CancellationToken cancellation) =>
        intake.Writer.WriteAsync(
            new RecordBatch(Source, batch.Changes.ConvertAll(planned => planned.Change))
            {
                Actor = row.Actor,
                Run = MarksRecords ? Id : null,
                Names = names,
            },
            async (turn, results) =>
            {
                await (alsoInTransaction?.Invoke(turn) ?? Task.CompletedTask);
                await new SharedJoin(turn, intake.Writer, new RecordBatch(Source, []) { Actor = row.Actor })
                    .RunAsync(batch.Changes.Select(planned => planned.Change), intake.Crosswalks, cancellation);
                await waiting.UpdateAsync(turn, batch, Id, cancellation);
                if (batch.HasParts && !Source.HasParts)
                {
                    await turn.Db.Set<SourceRow>().Where(source => source.Id == Source.Id)
                        .ExecuteUpdateAsync(set => set.SetProperty(source => source.HasParts, true), cancellation);
                }

                Count(next, batch, results.Select(result => result.Outcome));
                turn.Db.Update(next);
            },
            cancellation);

    private async Task<RunReport> EndAsync(RunStatus status, string? error)
    {
        row = row with { Status = status, Error = error };
        Stamp(row);
        if (!IsDry)
        {
            await using var db = intake.Store.Staff();
            db.Update(row);
            await db.SaveChangesAsync();
        }

        return RunReport.Of(row) with { Rejections = reported };
    }

    private void Count(RunRow counts, ReadBatch batch, IEnumerable<RecordOutcome> outcomes)
    {
        foreach (var (planned, outcome) in batch.Changes.Zip(outcomes).Where(pair => pair.First.Expected is not null))
        {
            var isDeletion = planned.Change is RecordDeletion;
            counts.Added += outcome == RecordOutcome.Added ? 1 : 0;
            counts.Updated += outcome == RecordOutcome.Updated ? 1 : 0;
            counts.Deleted += outcome == RecordOutcome.Deleted ? 1 : 0;
            counts.Unchanged += outcome == RecordOutcome.Unchanged && !isDeletion ? 1 : 0;
            counts.Repaired += planned.Repairs != Repairs.None ? 1 : 0;
            Notes.Count(planned.Repairs);
        }

        counts.Rejected += batch.Rejections.Count;
        counts.Skipped += batch.Skipped;
        Stamp(counts);
    }

    private void Stamp(RunRow run)
    {
        var (warnings, repairs) = Notes.Snapshot();
        (run.Warnings, run.Repairs, run.UpdatedAt) =
            (string.Join('\n', warnings), JsonSerializer.Serialize(repairs), intake.Clock.UtcSecond());
    }
}
