namespace Filmgate.Catalogue;

/// <summary>
/// A change to many records that brings nothing in, such as a bulk edit. It is written a batch at a time, each with the run's counts, and
/// can be undone as one.
/// </summary>
internal sealed class StaffRun(Ledger ledger, RunRow started)
{
    /// <summary>They say nothing of how a source's harvests and imports are going.</summary>
    public static readonly List<RunKind> Kinds = [RunKind.BulkEdit, RunKind.Removal, RunKind.Undo, RunKind.Rules];

    public RunRow Row { get; private set; } = started;

    /// <param name="run">Gives the source, the kind, the actor and the description.</param>
    /// <param name="work">Calls <see cref="WriteAsync"/> for each batch.</param>
    /// <returns>The run as it ended. If the work throws, the run is recorded as failed, and what it has written stays.</returns>
    public static async Task<RunRow> RunAsync(Ledger ledger, RunRow run, Func<StaffRun, Task> work, CancellationToken cancellation)
    {
        var started = await ledger.WriteAsync(
            turn => Task.FromResult(turn.Db.Add(run with { Id = turn.NextId(), StartedAt = turn.Now, UpdatedAt = turn.Now }).Entity),
            cancellation);
        var staffRun = new StaffRun(ledger, started);
        try
        {
            await work(staffRun);
        }
        catch (Exception failure) when (StoreFault.Of(failure) is null)
        {
            var reason = failure is OperationCanceledException ? "Stopped on request. What was stored so far is kept." : failure.Message;
            await staffRun.EndAsync(RunStatus.Failed, reason);
            throw;
        }

        await staffRun.EndAsync(staffRun.Row.Rejected > 0 ? RunStatus.Partial : RunStatus.Complete, error: null);
        return staffRun.Row;
    }

    public RecordBatch Batch(SourceRow source, IReadOnlyList<RecordChange> changes) =>
        new(source, changes) { Actor = Row.Actor, PartOfRun = Row.Id };

    /// <summary>One transaction of the run.</summary>
    /// <param name="write">Gets the run's row to change, and returns what became of each record.</param>
    public async Task WriteAsync(Func<LedgerTurn, RunRow, Task<IReadOnlyList<RecordResult>>> write, CancellationToken cancellation)
    {
        var next = Row with { };
        await ledger.WriteAsync(
            async turn =>
            {
                var results = await write(turn, next);
                next.Added += results.Count(result => result.Outcome is RecordOutcome.Added);
                next.Updated += results.Count(result => result.Outcome is RecordOutcome.Updated);
                next.Deleted += results.Count(result => result.Outcome is RecordOutcome.Deleted);
                next.Unchanged += results.Count(result => result is { Outcome: RecordOutcome.Unchanged, IsLeftOut: false });
                next.LeftOut += results.Count(result => result.IsLeftOut);
                next.Renamed += results.Count(result => result.IsRenamed);
                next.Received += results.Count;
                next.UpdatedAt = turn.Now;
                turn.Db.Update(next);
            },
            cancellation);
        Row = next;
    }

    private Task EndAsync(RunStatus status, string? error) => WriteAsync(
        (_, row) =>
        {
            row.Status = status;
            row.Error = error;
            return Task.FromResult<IReadOnlyList<RecordResult>>([]);
        },
        CancellationToken.None);
}
