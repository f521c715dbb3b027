using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads spreadsheets into records, and says what is wrong with them. It needs no catalogue.</summary>
public sealed class SheetReader(ProfileSet profiles)
{
    /// <summary>The format under which the rows of a record are stored as its original.</summary>
    public const string Prefix = "spreadsheet";

    /// <summary>Reads the files one at a time. Linked tables come last, each folder or workbook as one set.</summary>
    /// <param name="profile">Null to choose one for each sheet by its headings.</param>
    public IEnumerable<SheetEntry> Read(IEnumerable<SheetFile> files, Profile? profile)
    {
        var linked = new List<SheetHeader>();
        var records = new RowRecords(profiles.Values);
        foreach (var file in files)
        {
            var (headers, remarks) = Open(file, profile);
            linked.AddRange(headers.Where(header => header.Profile.IsLinked));
            var entries = headers.Where(header => !header.Profile.IsLinked).SelectMany(header => records.Read([header]));
            foreach (var entry in entries.Prepend(remarks))
            {
                yield return entry;
            }
        }

        foreach (var ofProfile in linked.GroupBy(header => header.Profile))
        {
            // Tables named from several places are one set, unless each place holds a whole one.
            var places = ofProfile.GroupBy(PlaceOf).Select(place => place.ToList()).ToList();
            var eachIsWhole = places.TrueForAll(place => place.DistinctBy(header => header.Table).Count() == ofProfile.Key.Tables.Count);
            var sets = eachIsWhole ? places : [[.. ofProfile]];
            foreach (var entry in sets.SelectMany(records.Read))
            {
                yield return entry;
            }
        }
    }

    /// <summary>Reads a stored <see cref="SheetEntry.Original"/> through today's profile.</summary>
    /// <exception cref="FilmgateException">The rows do not make a record.</exception>
    public SheetEntry Replay(byte[] original)
    {
        var entries = new RowRecords(profiles.Values).Read(StoredRows.Read(original, profiles)).ToList();
        var errors = entries.SelectMany(entry => entry.Problems).Where(problem => problem.IsError).ToList();
        if (errors.Count == 0 && entries.Find(entry => entry.Outcome is SheetOutcome.Record) is { } record)
        {
            return record;
        }

        var messages = errors.Select(error => error.Message).Distinct();
        throw new FilmgateException(string.Join(' ', messages.Append("Mend the spreadsheet and import it again.")));
    }

    private static string? PlaceOf(SheetHeader header) =>
        header.Sheet.Name is null ? Path.GetDirectoryName(header.Sheet.File) : header.Sheet.File;

    private (List<SheetHeader> Headers, SheetEntry Remarks) Open(SheetFile file, Profile? profile)
    {
        List<Sheet> sheets;
        var tables = (profile is null ? profiles.All : [profile]).SelectMany(candidate => candidate.Tables).ToList();
        try
        {
            sheets = file.ReadSheets(text => tables.Exists(table => SheetHeader.ColumnFor(table, text) is not null));
        }
        catch (FilmgateException fault)
        {
            return ([], SheetEntry.Unreadable(file.Name, fault.Message));
        }

        sheets.RemoveAll(sheet => sheet.Rows.Count == 0 || sheet.Name == TemplateWorkbook.GuideSheet);
        var headers = new List<SheetHeader>();
        var warnings = new List<SheetProblem>();
        foreach (var sheet in sheets)
        {
            var header = profile is null ? ProfileChoice.Detect(sheet, profiles) : ProfileChoice.Fit(sheet, profile);
            var warning = "The sheet was skipped: it has no headings of the profile.";
            if (header is not null)
            {
                headers.Add(header);
                warning = sheet.Assumption;
            }

            if (warning is not null)
            {
                warnings.Add(new SheetProblem(file.Name, IsError: false, warning) { Sheet = sheet.Name });
            }
        }

        if (headers.Count == 0)
        {
            return ([], SheetEntry.Unreadable(file.Name, sheets.Count == 0 ? "The file is empty." : NoHeadings(sheets[0], profile)));
        }

        return (headers, new SheetEntry(SheetOutcome.Remarks, file.Name, warnings));
    }

    private string NoHeadings(Sheet sheet, Profile? profile)
    {
        var expected = (profile ?? profiles.Get(Profile.General)).Main.Columns.Take(5).Select(column => column.Name);

        // Where no profile was named, detection has just failed, and fails again.
        var other = ProfileChoice.Detect(sheet, profiles) is { } fitting ? $" The headings fit the profile {fitting.Profile.Name}." : "";
        var start = Wording.Quote(sheet.Rows[0].Cells[0].Text);
        return $"No row of headings such as {string.Join(", ", expected)} was found; the first row starts with {start}."
            + $"{other} `filmgate template {profile?.Name ?? Profile.General}` makes a workbook with the right ones.";
    }
}
