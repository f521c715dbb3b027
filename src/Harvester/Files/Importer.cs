using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <param name="Paths">Files and folders. An uploaded file should be saved under the name it came with.</param>
public sealed record ImportRequest(IReadOnlyList<string> Paths)
{
    public string Source { get; init; } = SourceRow.Local;

    /// <summary>Only count and report.</summary>
    public bool DryRun { get; init; }

    /// <summary>Each record takes the place of the whole stored one, with what staff decided about it.</summary>
    internal bool Replaces { get; init; }

    internal DoubtfulChoice Doubtful { get; init; }

    /// <summary>
    /// The profile of the spreadsheets, and whose mandatory rules XML records must meet. Null tells each sheet's by its headings.
    /// </summary>
    public string? Profile { get; init; }

    /// <summary>The encoding of CSV files that do not mark their own; null to work it out.</summary>
    public string? Encoding { get; init; }

    /// <summary>How the columns of the spreadsheets are to be read, where that is not left to be worked out.</summary>
    internal SheetMapping Mapping { get; init; } = SheetMapping.None;
}

/// <summary>Takes in files. A file that cannot be read changes nothing; if no file can be, the import fails without a trace.</summary>
public sealed class Importer(Intake intake)
{
    private const int WarningsShown = 50;

    /// <exception cref="FilmgateException">A path is missing, no file can be read, or the source is a partner's.</exception>
    public async Task<RunReport> ImportAsync(ImportRequest request, RunWatcher watcher, CancellationToken cancellation)
    {
        using var provider = new FileProvider(intake, request);
        provider.EnsureReadable();
        var run = await StartAsync(await OutsidePartnerAsync(request, provider, cancellation), watcher, cancellation);
        run.Describe(string.Join(", ", request.Paths.Select(path => Path.GetFileName(Path.TrimEndingDirectorySeparator(path)))));
        var report = await IngestAsync(run, provider, cancellation);
        return report with
        {
            Problems = provider.Problems.All,
            ProblemsLeftOut = provider.Problems.LeftOut,
            Warnings = [.. report.Warnings, .. provider.Problems.FirstWarningLines(WarningsShown)],
            Sheets = provider.Sheets,
        };
    }

    private async Task<RunReport> IngestAsync(RunJournal run, FileProvider provider, CancellationToken cancellation)
    {
        var codes = new InventoryCodes(run.Notes);
        var tally = run.IsDry ? new ChangeTally() : null;
        run.Observer = effect =>
        {
            codes.Add(effect);
            tally?.Add(effect);
        };
        var report = await run.CompleteAsync(async () =>
        {
            await IngestLoop.RunAsync(intake, run, provider, cancellation);
            await codes.CompareWithStoredAsync(intake.Store, run.Source.Id, cancellation);
        });
        return report with { Difference = tally?.Summary(), Doubtful = provider.Doubts.Count };
    }

    /// <summary>A partner's source takes nothing but staff's edits of its exports, and their run is not one of the partner's.</summary>
    private async Task<ImportRequest> OutsidePartnerAsync(ImportRequest request, FileProvider provider, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        if (!await db.Set<PartnerRow>().AnyAsync(row => row.Source.Name == request.Source, cancellation))
        {
            return request;
        }

        if (!provider.StartsWithExport)
        {
            throw new FilmgateException(FileArrivals.Harvested(request.Source));
        }

        provider.Partner = request.Source;
        return request with { Source = SourceRow.Local };
    }

    private async Task<RunJournal> StartAsync(ImportRequest request, RunWatcher watcher, CancellationToken cancellation)
    {
        if (request.DryRun)
        {
            await using var db = intake.Store.Staff();
            var known = await db.Set<SourceRow>().SingleOrDefaultAsync(row => row.Name == request.Source, cancellation);
            return RunJournal.Dry(intake, known ?? new SourceRow { Name = request.Source }, watcher);
        }

        var source = await intake.Writer.EnsureSourceAsync(request.Source, cancellation);
        return await RunJournal.StartAsync(intake, source, RunKind.Import, lease: null, watcher, cancellation);
    }
}
