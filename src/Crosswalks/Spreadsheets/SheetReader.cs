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
        var linked = new List<(Profile Profile, SheetHeader Header)>();
        var records = new RowRecords(profiles.Values);
        foreach (var file in files)
        {
            var (fits, remarks) = Open(file, profile);
            linked.AddRange(fits.Where(fit => fit.Profile.IsLinked));
            var entries = fits.Where(fit => !fit.Profile.IsLinked).SelectMany(fit => records.Read(fit.Profile, [fit.Header]));
            foreach (var entry in entries.Prepend(remarks))
            {
                yield return entry;
            }
        }

        foreach (var ofProfile in linked.GroupBy(fit => fit.Profile, fit => fit.Header))
        {
            // Tables named from several places are one set, unless each place holds a whole one.
            var places = ofProfile.GroupBy(PlaceOf).Select(place => place.ToList()).ToList();
            var eachIsWhole = places.TrueForAll(place => place.DistinctBy(header => header.Table).Count() == ofProfile.Key.Tables.Count);
            var sets = eachIsWhole ? places : [[.. ofProfile]];
            foreach (var entry in sets.SelectMany(headers => records.Read(ofProfile.Key, headers)))
            {
                yield return entry;
            }
        }
    }

    /// <summary>Reads a stored <see cref="SheetEntry.Original"/> through today's profile.</summary>
    /// <exception cref="FilmgateException">The rows do not make a record.</exception>
    public SheetEntry Replay(byte[] original)
    {
        var (profile, headers) = StoredRows.Read(original, profiles);
        var entries = new RowRecords(profiles.Values).Read(profile, headers).ToList();
        var errors = entries.SelectMany(entry => entry.Problems)
            .Where(problem => problem.IsError)
            .Select(problem => problem.Message).ToList();
        return errors.Count == 0 && entries.Find(entry => entry.Outcome is SheetOutcome.Record) is { } record
            ? record
            : throw new FilmgateException(string.Join(' ', errors.Distinct().Append("Mend the spreadsheet and import it again.")));
    }

    private static string? PlaceOf(SheetHeader header) =>
        header.Sheet.Name is null ? Path.GetDirectoryName(header.Sheet.File) : header.Sheet.File;

    private (List<(Profile Profile, SheetHeader Header)> Fits, SheetEntry Remarks) Open(SheetFile file, Profile? profile)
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

        var found = sheets.Where(sheet => sheet.Rows.Count > 0 && sheet.Name != TemplateWorkbook.GuideSheet)
            .Select(sheet => (Sheet: sheet, Fit: FitOf(sheet, profile))).ToList();
        var fits = found.Where(sheet => sheet.Fit is not null).Select(sheet => sheet.Fit!.Value).ToList();
        if (fits.Count == 0)
        {
            return ([], SheetEntry.Unreadable(file.Name, found.Count == 0 ? "The file is empty." : NoHeadings(found[0].Sheet, profile)));
        }

        const string Skipped = "The sheet was skipped: it has no headings of the profile.";
        var warnings = found
            .Select(sheet => (sheet.Sheet.Name, Text: sheet.Fit is null ? Skipped : sheet.Sheet.Assumption))
            .Where(remark => remark.Text is not null)
            .Select(remark => new SheetProblem(file.Name, IsError: false, remark.Text!) { Sheet = remark.Name });
        return (fits, new SheetEntry(SheetOutcome.Remarks, file.Name, [.. warnings]));
    }

    private (Profile Profile, SheetHeader Header)? FitOf(Sheet sheet, Profile? profile) =>
        profile is null ? ProfileChoice.Detect(sheet, profiles) : ProfileChoice.Fit(sheet, profile);

    private string NoHeadings(Sheet sheet, Profile? profile)
    {
        var expected = (profile ?? profiles.Get(Profile.General)).Main.Columns.Take(5).Select(column => column.Name);
        var other = profile is not null && ProfileChoice.Detect(sheet, profiles) is var (fitting, _)
            ? $" The headings fit the profile {fitting.Name}."
            : "";
        var start = Wording.Quote(sheet.Rows[0].Cells[0].Text);
        return $"No row of headings such as {string.Join(", ", expected)} was found; the first row starts with {start}."
            + $"{other} `filmgate template {profile?.Name ?? Profile.General}` makes a workbook with the right ones.";
    }
}
