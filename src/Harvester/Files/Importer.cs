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

    /// <summary>
    /// The profile of the spreadsheets, and whose mandatory rules XML records must meet. Null tells each sheet's by its headings.
    /// </summary>
    public string? Profile { get; init; }

    /// <summary>The encoding of CSV files that do not mark their own; null to work it out.</summary>
    public string? Encoding { get; init; }
}

/// <summary>Takes in files. A file that cannot be read changes nothing; if no file can be, the import fails without a trace.</summary>
public sealed class Importer(Intake intake)
{
    private const int BatchRecords = 500;
    private const int WarningsShown = 50;
    private const int BatchBytes = 16 * 1024 * 1024;

    /// <exception cref="FilmgateException">A path is missing, no file can be read, or the source is a partner's.</exception>
    public async Task<RunReport> ImportAsync(ImportRequest request, RunWatcher watcher, CancellationToken cancellation)
    {
        var files = ImportFiles.Find(request.Paths);
        var profile = request.Profile is null ? null : intake.Profiles.Get(request.Profile);
        var isSheet = files.ToLookup(file => SheetFile.IsSpreadsheet(file, profile is not null));
        var sheets = isSheet[true].Select(file => new SheetFile(file) { EncodingName = request.Encoding });
        var problems = new ProblemList();
        var records = isSheet[false].SelectMany(Arrivals).Select(arrival => profile is null ? arrival : Judged(arrival, profile));
        var rows = SheetArrivals.Of(new SheetReader(intake.Profiles).Read(sheets, profile), problems);
        using var batches = Batches(records.Concat(rows)).GetEnumerator();

        // No run is recorded until something has been read that is not a bad file.
        List<List<Arrival>> first = [];
        while (first.TrueForAll(batch => batch.TrueForAll(IsBadFile)) && batches.MoveNext())
        {
            first.Add(batches.Current);
        }

        if (first.SelectMany(batch => batch).ToList() is { Count: > 0 } all && (all.Count == files.Count || !isSheet.Contains(false))
            && all.TrueForAll(IsBadFile))
        {
            throw new FilmgateException(string.Join('\n', all.Take(20).Select(bad => $"{bad.File}: {bad.Fault}")));
        }

        var journal = await StartAsync(request, watcher, cancellation);
        var report = await new BatchRun(intake, journal, lease: null, files)
            .RunAsync(first.Concat(Rest(batches)).ToAsyncEnumerable(), cancellation);
        return report with { Problems = problems.All, Warnings = [.. report.Warnings, .. problems.WarningLines.Take(WarningsShown)] };
    }

    private Arrival Judged(Arrival arrival, Profile profile)
    {
        var read = new ArrivalReader(intake.Crosswalks, partner: null).Read(arrival);
        return read with { Fault = read.Fault ?? profile.Objection(read.Documents ?? []) };
    }

    private IEnumerable<Arrival> Arrivals(string file)
    {
        try
        {
            return XmlFile.Arrivals(file, intake);
        }
        catch (Exception failure) when (failure is FilmgateException or IOException or UnauthorizedAccessException)
        {
            return [new Arrival("") { File = file, Fault = failure.Message }];
        }
    }

    private static bool IsBadFile(Arrival arrival) => arrival is { Fault: not null, Place: "" };

    private async Task<RunJournal> StartAsync(ImportRequest request, RunWatcher watcher, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        if (await db.Set<PartnerRow>().AnyAsync(row => row.Source.Name == request.Source, cancellation))
        {
            throw new FilmgateException(
                $"The source {request.Source} is harvested, and a sweep would delete what is imported. Choose another with --source.");
        }

        if (request.DryRun)
        {
            var known = await db.Set<SourceRow>().SingleOrDefaultAsync(row => row.Name == request.Source, cancellation);
            return RunJournal.Dry(intake, known ?? new(), watcher);
        }

        var source = await intake.Writer.EnsureSourceAsync(request.Source, cancellation);
        return await RunJournal.StartAsync(intake, source, RunKind.Import, null, watcher, cancellation);
    }

    private static IEnumerable<List<Arrival>> Batches(IEnumerable<Arrival> arrivals)
    {
        var (batch, bytes) = (new List<Arrival>(), 0L);
        foreach (var arrival in arrivals)
        {
            batch.Add(arrival);
            bytes += arrival.Original.Length;
            if (batch.Count == BatchRecords || bytes > BatchBytes)
            {
                yield return batch;
                (batch, bytes) = ([], 0);
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private static IEnumerable<T> Rest<T>(IEnumerator<T> started)
    {
        while (started.MoveNext())
        {
            yield return started.Current;
        }
    }
}
