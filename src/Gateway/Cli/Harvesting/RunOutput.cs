using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Prints how a harvest, import or replay went.</summary>
internal static class RunOutput
{
    private const int RejectionsShown = 20;

    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    public static IEnumerable<string> Details(RunReport report)
    {
        // Whoever mends a spreadsheet needs the whole list, and after a dry run there is nowhere else to find it.
        var shown = report.Rejections.Take(report.Problems.Count > 0 ? int.MaxValue : RejectionsShown).ToList();
        List<string> lines =
        [
            .. ColumnSummary.Lines(report.Sheets),
            .. report.Repairs.Select(repair => $"Mended: {repair.Key} ({repair.Value})"),
            .. report.Warnings.Select(warning => $"Warning: {warning}"),
            .. shown.Select(rejection => $"Rejected {rejection.Identifier}: {rejection.Reason}"),
        ];
        if (shown.Count > 0 && report.Rejected > shown.Count)
        {
            lines.Add($"{report.Rejected - shown.Count} more were rejected; see filmgate source rejected.");
        }

        return lines;
    }

    /// <summary>
    /// Does the work under a progress bar and reports it. Even a failure before the first record has all the counts in its JSON.
    /// </summary>
    public static async Task<int> RunAsync(
        Invocation run, string title, Func<IServiceProvider, RunWatcher, Task<RunReport>> work, CancellationToken cancellation)
    {
        RunReport report;
        try
        {
            var services = await run.OpenUpToDateAsync(cancellation);
            var index = services.GetRequiredService<IndexFollower>();
            report = await ProgressBar.ShowAsync(
                run, title, watcher => index.WhileWritingAsync(() => work(services, watcher), cancellation));
        }
        catch (FilmgateException failure) when (failure is not UsageException)
        {
            report = new RunReport(RunStatus.Failed) { Error = failure.Message, Sheets = (failure as UnreadFilesException)?.Sheets ?? [] };
        }

        foreach (var line in Details(report))
        {
            run.Say(line);
        }

        var difference = report.Difference is null ? [] : SummaryText.Lines(report.Difference);
        run.Report(report, report.StartedAt is null && report.Error is not null ? [] : [.. difference, $"{title} {RunSummary.Of(report)}"]);
        if (report.Difference is { BecomesPublic.Count: > 0 and var disclosing })
        {
            // Last too, since the start of a long list has scrolled away.
            run.Say($"Warning: this would make public what is now hidden, in {Phrases.Count(disclosing, "record")}.");
        }

        if (report is { Conflicts: > 0, Run: not null })
        {
            run.Say($"Conflicts with staff's changes, which stand: {report.Conflicts}. They wait in the console.");
        }

        if (report.Run is { } stored && report.Added + report.Updated + report.Deleted > 0)
        {
            run.Say(UndoCommands.Hint(stored));
        }

        if (report.Error is not null)
        {
            run.Fail(report.Error);
        }

        return report.Status switch
        {
            RunStatus.Complete => Exit.Done,
            RunStatus.Partial => Exit.Partly,
            _ => Exit.Failed,
        };
    }
}
