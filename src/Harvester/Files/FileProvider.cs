using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>The records of an import's XML files, and then the rows of its spreadsheets.</summary>
internal sealed class FileProvider : IArrivalProvider, IDisposable
{
    private const int BatchRecords = 500;
    private const int BatchBytes = 16 * 1024 * 1024;

    private readonly Intake intake;
    private readonly List<string> files;
    private readonly bool hasOnlySheets;
    private readonly bool hasSheets;
    private readonly IEnumerator<List<Arrival>> unread;
    private readonly List<List<Arrival>> readEarly = [];

    public FileProvider(Intake intake, ImportRequest request)
    {
        this.intake = intake;
        files = ImportFiles.FindReadable(request.Paths, intake.Crosswalks);
        var profile = request.Profile is null ? null : intake.Profiles.Get(request.Profile);
        var isSheet = files.ToLookup(file => SheetFile.IsSpreadsheet(file, profile is not null));
        hasOnlySheets = !isSheet.Contains(false);
        hasSheets = isSheet.Contains(true);
        Doubts = new Doubts(request.Doubtful, request.Replaces);

        var records = RecordsOf(isSheet[false]);
        if (profile is not null)
        {
            var reader = new ArrivalReader(intake.Crosswalks, partner: null);
            records = records.Select(reader.Read).Select(read => Judged(read, profile));
        }

        var sheets = isSheet[true].Select(file => new SheetFile(file) { EncodingName = request.Encoding });
        var reading = new SheetReading { Profile = profile, Mapping = request.Mapping, IsStored = key => IsStored(request.Source, key) };
        Sheets = reading.Sheets;
        var rows = SheetArrivals.Of(new SheetReader(intake.Profiles).ReadWith(sheets, reading), Problems);
        unread = InBatches(records.Concat(rows)).GetEnumerator();
    }

    public ProblemList Problems { get; } = new();

    /// <summary>What the spreadsheets that have been opened were taken for.</summary>
    public IReadOnlyList<SheetSurvey> Sheets { get; }

    public Doubts Doubts { get; }

    /// <inheritdoc cref="FileArrivals.Partner"/>
    public string? Partner { get; set; }

    /// <summary>Whether what <see cref="EnsureReadable"/> has read holds an export of this catalogue.</summary>
    public bool StartsWithExport => readEarly.SelectMany(batch => batch)
        .Any(arrival => (arrival.Row?.Mark ?? ExportMark.In(arrival.Original))?.CatalogueId == intake.Store.CatalogueId);

    /// <summary>Reads on until something comes that is not a bad file.</summary>
    /// <exception cref="FilmgateException">No file can be read.</exception>
    public void EnsureReadable()
    {
        while (unread.MoveNext())
        {
            readEarly.Add(unread.Current);
            if (!unread.Current.TrueForAll(IsBadFile))
            {
                return;
            }
        }

        var badFiles = readEarly.SelectMany(batch => batch).ToList();
        if (badFiles.Count > 0 && (badFiles.Count == files.Count || hasOnlySheets))
        {
            throw new UnreadFilesException(string.Join('\n', badFiles.Take(20).Select(bad => $"{bad.File}: {bad.Fault}")), Sheets);
        }
    }

    public IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, CancellationToken cancellation)
    {
        var batches = readEarly.Concat(Unread()).ToAsyncEnumerable().Prefetch(cancellation);
        var arrivals = new FileArrivals(intake, run, Doubts, files) { Partner = Partner, IsMixed = hasSheets && !hasOnlySheets };
        return arrivals.IdentifyAsync(batches, cancellation);
    }

    public void Dispose() => unread.Dispose();

    private static bool IsBadFile(Arrival arrival) => arrival is { Fault: not null, Place: "" };

    private static Arrival Judged(Arrival read, Profile profile) =>
        read with { Fault = read.Fault ?? profile.Objection(read.Documents ?? []) };

    private bool IsStored(string source, string identifier)
    {
        using var db = intake.Store.Staff();
        var sources = db.Set<SourceRow>().Where(row => row.Name == source).Select(row => row.Id);
        return db.Set<RecordRow>().Any(row => sources.Contains(row.SourceId) && row.Identifier == identifier);
    }

    private IEnumerable<Arrival> RecordsOf(IEnumerable<string> paths)
    {
        using var json = new JsonFileSet(intake.Crosswalks);
        foreach (var arrival in paths.Where(path => !json.TryAdd(path)).SelectMany(XmlArrivals))
        {
            yield return arrival;
        }

        var counts = new Dictionary<string, int>();
        foreach (var (path, record) in json.Records())
        {
            counts[path] = counts.GetValueOrDefault(path) + 1;
            yield return ArrivalOf(XmlFile.Checked(record, intake.Settings)) with { File = path, Place = $"record {counts[path]}" };
        }
    }

    private IEnumerable<Arrival> XmlArrivals(string file)
    {
        try
        {
            return XmlFile.Read(file, intake.Crosswalks, settings: intake.Settings)
                .Select((record, index) => ArrivalOf(record) with { File = file, Place = $"record {index + 1}" });
        }
        catch (Exception failure) when (failure is FilmgateException or IOException or UnauthorizedAccessException)
        {
            return [new Arrival("") { File = file, Fault = failure.Message }];
        }
    }

    private Arrival ArrivalOf(FileRecord record)
    {
        if (record is { Oai: { } oai, Response: { } response })
        {
            return ResponseOrigin.Of(response, response.BaseUrl, "", intake.Now).ArrivalOf(oai);
        }

        var original = record.Original ?? record.Xml;
        return new Arrival("") { Original = original, Prefix = record.Crosswalk!.Prefix, Fault = record.Fault, Repairs = record.Repairs };
    }

    private static IEnumerable<List<Arrival>> InBatches(IEnumerable<Arrival> arrivals)
    {
        List<Arrival> batch = [];
        var bytes = 0L;
        foreach (var arrival in arrivals)
        {
            batch.Add(arrival);
            bytes += arrival.Original.Length;
            if (batch.Count == BatchRecords || bytes > BatchBytes)
            {
                yield return batch;
                batch = [];
                bytes = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private IEnumerable<List<Arrival>> Unread()
    {
        while (unread.MoveNext())
        {
            yield return unread.Current;
        }
    }
}
