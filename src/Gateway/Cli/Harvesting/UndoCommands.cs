using System.CommandLine;
using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Harvester;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>The commands that list runs and take one back.</summary>
internal static class UndoCommands
{
    public static string Hint(long run) => $"To take it back: filmgate undo {run}";

    public static Command Runs(Cli cli)
    {
        var source = new Option<string>("--source") { Description = "Only the runs of this source.", HelpName = "NAME" };
        var count = new Option<int>("--count") { Description = "How many to list.", HelpName = "N", DefaultValueFactory = _ => 50 };
        var before = new Option<long?>("--before") { Description = "Only those before this run.", HelpName = "RUN" };
        var command = new Command("runs", "List imports, harvests, bulk edits and removals, newest first.") { source, count, before };
        return cli.Does(command, async (run, cancellation) =>
        {
            if (run.Arguments.GetValue(count) < 1)
            {
                throw new UsageException("--count must be at least 1.");
            }

            var sources = await run.ServiceAsync<SourceList>(cancellation);
            var history = await run.ServiceAsync<RunHistory>(cancellation);
            int? sourceId = run.Arguments.GetValue(source) is { } name ? await sources.IdAsync(name, cancellation) : null;
            var runs = await history.AllAsync(sourceId, run.Arguments.GetValue(count), run.Arguments.GetValue(before), cancellation);
            var listed = runs.ConvertAll(entry => new ListedRun(entry.Source, entry.Report));
            run.Report(new { Runs = listed }, listed.Select(entry => entry.ToLine()).DefaultIfEmpty("There has been no run yet."));
            return Exit.Done;
        });
    }

    public static Command Undo(Cli cli)
    {
        var id = new Argument<long>("RUN") { Description = "The run's number, as `runs` lists it." };
        var command = new Command("undo", "Take back a run as one step. What has been changed since is kept.") { id };
        return cli.Does(command, async (run, cancellation) =>
        {
            var undone = run.Arguments.GetValue(id);
            var services = await run.OpenUpToDateAsync(cancellation);
            var index = services.GetRequiredService<IndexFollower>();
            var undo = services.GetRequiredService<RunUndo>();
            UndoResult? result = null;
            var report = await ProgressBar.ShowAsync(run, $"Undo of run {undone}", watcher => index.WhileWritingAsync(
                async () =>
                {
                    result = await undo.UndoAsync(undone, actor: null, row => watcher.Progress?.Invoke(RunReport.Of(row)), cancellation);
                    return RunReport.Of(result.Run);
                },
                cancellation));
            Report(run, undone, report, result!);
            return Exit.Done;
        });
    }

    private static void Report(Invocation run, long undone, RunReport report, UndoResult result)
    {
        List<string> warnings = [.. result.Kept.Select(edit => edit.Message)];
        if (report.Conflicts > result.Kept.Count)
        {
            warnings.Add($"{report.Conflicts - result.Kept.Count} more records keep later changes.");
        }

        warnings.AddRange(result.Notes);
        warnings.ForEach(run.Say);
        run.Report(
            new
            {
                report.Status,
                report.Run,
                Undone = undone,
                report.Added,
                report.Updated,
                report.Unchanged,
                report.Deleted,
                result.Kept,
                Warnings = warnings,
            },
            $"Undid run {undone}: {report.Added} brought back, {report.Updated} changed back, {report.Deleted} deleted.");
        run.Say(Hint(report.Id));
    }

    private sealed class ListedRun(string source, RunReport report)
    {
        public long Run => report.Id;

        public long Id => report.Id;

        public string Source => source;

        public RunKind Kind => report.Kind;

        public RunStatus Status => report.Status;

        public string? Description => report.Description;

        public string? Actor => report.Actor;

        public DateTime? StartedAt => report.StartedAt;

        public int Added => report.Added;

        public int Updated => report.Updated;

        public int Unchanged => report.Unchanged;

        public int Deleted => report.Deleted;

        public int Rejected => report.Rejected;

        public int Conflicts => report.Conflicts;

        public long? UndoneBy => report.UndoneBy;

        public string ToLine()
        {
            var counts = $"{Added} added, {Updated} updated, {Deleted} deleted";
            var state = UndoneBy is null ? RunOutput.Word(Status) : $"undone by run {UndoneBy}";
            var time = StartedAt?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            return $"{Run,8}  {time} UTC  {RunSummary.NameOf(Kind)}, {Source}: {counts} ({state})  {Description}".TrimEnd();
        }
    }
}
