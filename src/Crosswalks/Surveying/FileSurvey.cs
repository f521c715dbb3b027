using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The sheets of a file that are to be read, and what must be said before their rows.</summary>
internal sealed record OpenedFile(List<SheetHeader> Headers, SheetEntry Remarks);

/// <summary>Works out how one file is to be read. If that cannot be done for all of it, none of it is read.</summary>
internal sealed class FileSurvey(ProfileSet profiles, MappingTargets targets, SheetReading reading, SheetFile file)
{
    private const int RowsNamed = 10;

    private readonly SheetMapper mapper = new(profiles, targets, reading);
    private readonly List<SheetProblem> warnings = [];

    /// <param name="isAlone">Whether it is the only file, so that every heading of the mapping must be in it.</param>
    public OpenedFile Open(bool isAlone)
    {
        try
        {
            var headers = Headers(isAlone);
            return new(headers, new SheetEntry(SheetOutcome.Remarks, file.Name, warnings));
        }
        catch (FilmgateException fault)
        {
            return new([], SheetEntry.Unreadable(file.Name, fault.Message));
        }
    }

    private static string Asked(SheetSurvey survey)
    {
        var used = survey.Columns.Where(column => column.Cells > 0).ToList();
        var unknown = used.FindAll(column => !column.Understood);
        var likeliest = unknown.MaxBy(column => column.Samples.Count(sample => sample.Any(char.IsLetter))) ?? used.FirstOrDefault();
        var heading = likeliest?.Heading ?? "HEADING";
        var ofSheet = survey.Sheet is null ? "" : $" of sheet \"{survey.Sheet}\"";
        return string.Join('\n', [
            $"{survey.Question} Nothing of the file was taken. The columns{ofSheet} are:",
            .. ColumnSummary.Table(used, withSamples: true),
            $"Say where a column goes with --map 'HEADING=COLUMN', as in {ColumnSummary.MapOption(heading, "Title")}. COLUMN is one that "
                + $"`filmgate profiles {survey.Profile}` lists, a role, private or ignore. --save-profile NAME keeps that for next time.",
        ]);
    }

    private List<SheetHeader> Headers(bool isAlone)
    {
        var sheets = file.ReadSheets(IsHeading);
        sheets.RemoveAll(sheet => sheet.Rows.Count == 0 || sheet.Name == TemplateWorkbook.GuideSheet);
        if (sheets.Count == 0)
        {
            throw new FilmgateException("The file is empty.");
        }

        var mapped = sheets.Select(sheet => mapper.Map(sheet, reading.Mapping)).OfType<MappedSheet>().ToList();
        var chosen = new DataSheets(mapper, reading.Mapping, targets).Choose(mapped);
        if (chosen.Count == 0)
        {
            throw new FilmgateException(NoHeadings(sheets[0]));
        }

        var headers = chosen.ConvertAll(sheet => sheet.Header);
        var strays = headers.Where(header => header.IsForeign()).SelectMany(header => new StrayFinder(header, targets).Remove()).ToList();
        var titled = TitledKeys(headers);
        var surveys = chosen.ConvertAll(sheet => Survey(sheet, key => titled.Contains(key) || reading.IsStored(key)));
        CheckHeadingsOfMapping(headers, isAlone);
        if (surveys.Find(survey => survey.Question is not null) is { } open)
        {
            reading.Sheets.AddRange(surveys.Select(survey => survey with { Question = survey.Question ?? open.Question }));
            throw new FilmgateException(Asked(open));
        }

        reading.Sheets.AddRange(surveys);
        warnings.AddRange(headers.SelectMany(Withheld));
        sheets.ForEach(sheet => Remark(sheet, headers));
        warnings.AddRange(strays);
        return headers;
    }

    private bool IsHeading(string text)
    {
        var tables = (reading.Profile is null ? profiles.All : [reading.Profile]).SelectMany(profile => profile.Tables);
        return text.Length < 200 && (tables.Any(table => SheetHeader.ColumnFor(table, text) is not null)
            || targets.Lists.Headings.Find(Lexicon.WordsOf(text)) is not null);
    }

    private static HashSet<string> TitledKeys(List<SheetHeader> headers)
    {
        var titled = new HashSet<string>();
        foreach (var header in headers.Where(header => header.IsForeign()))
        {
            var titles = header.Titles();
            var keys = header.Keys();
            var rows = header.DataRows.Where(row => header.FirstText(row, titles).Length > 0);
            titled.UnionWith(rows.Select(row => header.FirstText(row, keys)));
        }

        return titled;
    }

    private SheetSurvey Survey(MappedSheet sheet, Func<string, bool> hasTitleElsewhere) => SheetSurvey.Of(sheet.Header) with
    {
        SavedProfile = sheet.Saved?.Name,
        Chosen = sheet.Chosen,
        Targets = [.. targets.Names(sheet.Header.Table)],
        Question = QuestionOf(sheet, hasTitleElsewhere),
    };

    private static string? QuestionOf(MappedSheet sheet, Func<string, bool> hasTitleElsewhere)
    {
        var header = sheet.Header;
        if (!header.IsForeign() || header.IsSupplement)
        {
            return null;
        }

        if (header.Row.Number == 0 && header.Titles().Count == 0)
        {
            return "No row of headings such as Title, Date, Director was found. If there is one, name it with --heading-row.";
        }

        if (header.Matched.Count == 0)
        {
            return $"None of the headings in row {header.Row.Number} is understood.";
        }

        return new UntitledRows(header, hasTitleElsewhere).Judge();
    }

    // A slip in a heading that was to be private would publish its column.
    private void CheckHeadingsOfMapping(List<SheetHeader> headers, bool isAlone)
    {
        var headings = headers.SelectMany(header => Enumerable.Range(0, header.Columns.Length).Select(header.Heading)).ToList();
        var width = headers.Max(header => header.Columns.Length);
        var missing = reading.Mapping.Columns
            .Where(entry => !headings.Exists(entry.IsFor) && SheetMapper.PlaceByLetter(entry.Heading, width) < 0);
        foreach (var entry in missing)
        {
            var message = $"There is no column {Wording.Quote(entry.Heading)} to map.{Wording.Suggestion(entry.Heading, headings)}";
            if (isAlone)
            {
                throw new FilmgateException($"{message} The headings are {string.Join(", ", headings.Take(60).Select(Wording.Quote))}.");
            }

            warnings.Add(new SheetProblem(file.Name, IsError: false, message));
        }
    }

    private static IEnumerable<SheetProblem> Withheld(SheetHeader header)
    {
        foreach (var (index, plan) in header.Plans.Index().Where(place => place.Item?.Withholds is not null))
        {
            var rows = header.DataRows.Where(row => plan!.Withholds!(header.TextAt(row, index))).ToList();
            if (rows.Count == 0)
            {
                continue;
            }

            var numbers = string.Join(", ", rows.Take(RowsNamed).Select(row => row.Number));
            var more = rows.Count > RowsNamed ? " and more" : "";
            var message = $"The column may mean \"do not publish\", so {rows.Count} row(s) go in unpublished: {numbers}{more}. "
                + "If it means something else, map it to private or ignore.";
            yield return header.Problem(header.Row.Number, index, isError: false, message) with { Row = null };
        }
    }

    private void Remark(Sheet sheet, List<SheetHeader> headers)
    {
        var warning = sheet.Assumption;
        if (!headers.Exists(header => ReferenceEquals(header.Sheet, sheet)))
        {
            warning = "The sheet was skipped: it is not a list of works or of their copies.";
        }

        if (warning is not null && !reading.Mapping.SkippedSheets.Contains(sheet.Name))
        {
            warnings.Add(new SheetProblem(file.Name, IsError: false, warning) { Sheet = sheet.Name });
        }
    }

    private string NoHeadings(Sheet sheet)
    {
        var profile = reading.Profile ?? profiles.Get(reading.Mapping.BasedOn ?? Profile.General);
        var expected = profile.Main.Columns.Take(5).Select(column => column.Name);
        var fitting = ProfileChoice.Detect(sheet, profiles, SheetMapping.None)
            ?? ProfileChoice.Fit(sheet, profiles.Get(Profile.General), SheetMapping.None);
        var other = fitting is null ? "" : $" The headings fit the profile {fitting.Profile.Name}.";
        var start = Wording.Quote(sheet.Rows[0].Cells[0].Text);
        return $"No row of headings such as {string.Join(", ", expected)} was found; the first row starts with {start}.{other} "
            + $"Map yours with --map 'HEADING=COLUMN', or let `filmgate template {profile.Name}` make a workbook with the right ones.";
    }
}
