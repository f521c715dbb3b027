using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>A text that is wrong wherever it stands in a column.</summary>
/// <param name="First">The first problem that it caused.</param>
internal sealed record BadValue(SheetProblem First, string Text, int Rows);

/// <summary>What a mapping makes of some spreadsheets. Nothing is stored, and nothing is compared with the catalogue.</summary>
internal sealed class SheetTrial
{
    public const int MostRows = 10_000;
    private const int RecordsShown = 3;

    private readonly Dictionary<(string File, string? Sheet, string? Letter, string Text), BadValue> badValues = [];
    private readonly ProblemList otherProblems = new();

    private SheetTrial(IReadOnlyList<SheetSurvey> sheets) => Sheets = sheets;

    public IReadOnlyList<SheetSurvey> Sheets { get; }

    public List<SheetEntry> FirstRecords { get; } = [];

    public int Records { get; private set; }

    public int Unpublished { get; private set; }

    public int Rejected { get; private set; }

    /// <summary>Whether there are rows beyond <see cref="MostRows"/>, which were not tried.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>Why a file cannot be read at all, unless that is for a <see cref="Question"/>.</summary>
    public List<SheetProblem> Faults { get; } = [];

    public string? Question => Sheets.Select(sheet => sheet.Question).OfType<string>().FirstOrDefault();

    /// <summary>Errors first, and then the commonest.</summary>
    public IEnumerable<BadValue> BadValues => badValues.Values.OrderBy(bad => !bad.First.IsError).ThenByDescending(bad => bad.Rows);

    /// <summary>The problems that no other text in a cell would mend, one of each kind, errors first.</summary>
    public IEnumerable<SheetProblem> OtherProblems => otherProblems.All
        .DistinctBy(problem => (problem.File, problem.Sheet, problem.Column, problem.Message))
        .OrderBy(problem => !problem.IsError);

    public static SheetTrial Run(ProfileSet profiles, IEnumerable<string> paths, SheetReading reading, CancellationToken cancellation)
    {
        var files = paths.Where(path => SheetFile.IsSpreadsheet(path, reading.Profile is not null)).Select(path => new SheetFile(path));
        var trial = new SheetTrial(reading.Sheets);
        foreach (var entry in new SheetReader(profiles).ReadWith(files, reading))
        {
            cancellation.ThrowIfCancellationRequested();
            if (trial.Records + trial.Rejected == MostRows)
            {
                trial.IsPartial = true;
                break;
            }

            trial.Add(entry);
        }

        return trial;
    }

    /// <summary>Whether nothing was guessed: each column has a heading of the profile or an export, or was mapped before.</summary>
    public bool IsSettled(ProfileSet profiles) => Question is null && Sheets.All(sheet => IsSettled(sheet, profiles.Get(sheet.Profile)));

    private static bool IsSettled(SheetSurvey sheet, Profile profile)
    {
        bool IsKnown(ColumnSurvey column) => sheet.Chosen.Find(column.Heading) is not null
            || Wording.Same(column.Heading, column.To)
            || profile.Tables.Any(table => SheetHeader.ColumnFor(table, column.Heading)?.Name == column.To);

        return sheet.Columns.Any(column => SheetHeader.IsExportColumn(column.Heading))
            || sheet.Columns.Where(column => column.Cells > 0).All(IsKnown);
    }

    private void Add(SheetEntry entry)
    {
        if (entry.Outcome is SheetOutcome.Unreadable)
        {
            Faults.AddRange(entry.Problems.Where(_ => !Sheets.Any(sheet => sheet.File == entry.File && sheet.Question is not null)));
            return;
        }

        if (entry.Outcome is SheetOutcome.Rejected)
        {
            Rejected++;
        }

        if (entry.Outcome is SheetOutcome.Record)
        {
            AddRecord(entry);
        }

        otherProblems.Add(entry.Problems.Where(problem => problem.Text is null));
        foreach (var problem in entry.Problems.Where(problem => problem.Text is not null).DistinctBy(PlaceAndText))
        {
            var key = (problem.File, problem.Sheet, problem.Letter, problem.Text!);
            var known = badValues.GetValueOrDefault(key) ?? new BadValue(problem, problem.Text!, Rows: 0);
            badValues[key] = known with { Rows = known.Rows + 1 };
        }
    }

    private static (int?, string?, string?) PlaceAndText(SheetProblem problem) => (problem.Row, problem.Letter, problem.Text);

    private void AddRecord(SheetEntry entry)
    {
        Records++;
        if (!entry.Document!.IsPublished)
        {
            Unpublished++;
        }

        if (FirstRecords.Count < RecordsShown)
        {
            FirstRecords.Add(entry);
        }
    }
}
