using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>An upload is imported once, by one node, which notes in its row how that goes so that every node can show it.</summary>
internal sealed class UploadImports(Uploads uploads, Jobs jobs, CatalogueStore store, Ledger ledger, TimeProvider clock)
{
    private const string Abandoned = "The server that was importing the file has stopped. What it had stored is listed under Runs. "
        + "Send the file again to import the rest.";

    private static readonly TimeSpan BetweenNotes = TimeSpan.FromSeconds(2);

    /// <summary>A note waits for the ledger's lock, which a large write may hold for long.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    /// <summary>Does nothing if the import has been started already, here or elsewhere.</summary>
    public async Task StartAsync(Guid id, Func<Job, CancellationToken, Task<ImportOutcome>> import)
    {
        var now = clock.UtcSecond();
        var claimed = await ledger.WriteAsync(
            turn => Uploads.RowOf(turn.Db, id).Where(row => row.ImportSeenAt == null)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.ImportSeenAt, now)),
            CancellationToken.None);
        if (claimed == 1)
        {
            await jobs.RunAsync(JobName(id), async (job, stopping) => await RunAsync(id, job, import, stopping));
        }
    }

    /// <summary>The import as it stands; null if none has been started.</summary>
    public async Task<Job?> FindAsync(Guid id, CancellationToken cancellation)
    {
        if (jobs.Find(JobName(id)) is { } own)
        {
            return own.Snapshot();
        }

        await using var db = store.Staff();
        if (await Uploads.RowOf(db, id).SingleOrDefaultAsync(cancellation) is not { ImportSeenAt: { } seenAt } row)
        {
            return null;
        }

        if (row.Ending is not null && JsonSerializer.Deserialize<Ending>(row.Ending) is { } ending)
        {
            return new Job(row.SentAt) { Result = ending.ToOutcome(), Error = ending.Failure };
        }

        if (clock.UtcSecond() - seenAt > LongestSilence)
        {
            return new Job(row.SentAt) { Error = Abandoned };
        }

        return new Job(row.SentAt) { Work = new TaskCompletionSource().Task, Progress = row.Progress };
    }

    private static string JobName(Guid id) => $"import {id}";

    private async Task<ImportOutcome> RunAsync(
        Guid id, Job job, Func<Job, CancellationToken, Task<ImportOutcome>> import, CancellationToken stopping)
    {
        var ending = new Ending { Failure = Abandoned };
        try
        {
            var work = Task.Run(() => import(job, stopping), CancellationToken.None);
            while (await Task.WhenAny(work, Task.Delay(BetweenNotes, clock, CancellationToken.None)) != work)
            {
                await TryAsync(() => NoteAsync(id, job.Progress, ending: null));
            }

            var outcome = await work;
            ending = Ending.Of(outcome);
            return outcome;
        }
        catch (FilmgateException refusal)
        {
            ending = new Ending { Failure = refusal.Message };
            throw;
        }
        finally
        {
            await TryAsync(() => uploads.RemoveFilesAsync(id));
            await TryAsync(() => NoteAsync(id, job.Progress, JsonSerializer.Serialize(ending)));
        }
    }

    private static async Task TryAsync(Func<Task> write)
    {
        try
        {
            await write();
        }
        catch (Exception e) when (StoreFault.Of(e) is not null)
        {
            // The import meets the same fault and reports it. Other nodes see the silence, and the sweep removes what is left.
        }
    }

    private Task<int> NoteAsync(Guid id, long progress, string? ending)
    {
        var now = clock.UtcSecond();
        return ledger.WriteAsync(
            turn => Uploads.RowOf(turn.Db, id).ExecuteUpdateAsync(set => set
                .SetProperty(row => row.ImportSeenAt, now)
                .SetProperty(row => row.Progress, progress)
                .SetProperty(row => row.Ending, ending)),
            CancellationToken.None);
    }

    /// <summary>What the page shows of an import that has ended. A problem's JSON does not keep whether it is an error.</summary>
    private sealed record Ending
    {
        public string? Failure { get; init; }

        public RunReport? Report { get; init; }

        public SheetProblem[] Errors { get; init; } = [];

        public SheetProblem[] Warnings { get; init; } = [];

        public static Ending Of(ImportOutcome outcome) => new()
        {
            Report = outcome.Report with { Problems = [], Rejections = [], Sheets = [], Difference = null },
            Errors = [.. outcome.Problems.Where(problem => problem.IsError)],
            Warnings = [.. outcome.Problems.Where(problem => !problem.IsError)],
        };

        public ImportOutcome? ToOutcome() =>
            Report is null ? null : new(Report, [.. Errors.Select(error => error with { IsError = true }), .. Warnings]);
    }
}
