using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells the sheets of a workbook that hold works, or their copies and credits, from its lists, notes and other tables.</summary>
internal sealed class DataSheets(SheetMapper mapper, SheetMapping given, MappingTargets targets)
{
    private const double NearlyAll = 0.8;
    private const int TitlesJudged = 50;

    /// <returns>The sheets to read, those of works first.</returns>
    public List<MappedSheet> Choose(List<MappedSheet> sheets)
    {
        if (sheets.Exists(sheet => HasTitles(sheet.Header) && !IsAboutTheSheets(sheet.Header)))
        {
            sheets = sheets.FindAll(sheet => !IsAboutTheSheets(sheet.Header));
        }

        var works = sheets.FindAll(sheet => !sheet.Header.IsForeign() || HasTitles(sheet.Header));
        if (works.Count == 0)
        {
            // The sheet that is most like a catalogue is the one to ask about.
            return [.. sheets.OrderBy(sheet => IsLists(sheet.Header)).ThenByDescending(sheet => sheet.Header.Matched.Count).Take(1)];
        }

        var keys = works.Select(sheet => sheet.Header).Where(header => header.Profile.TakesAnySheet)
            .SelectMany(header => header.Keys().SelectMany(index => header.DataRows.Select(row => header.TextAt(row, index))))
            .Where(key => key.Length > 0)
            .ToHashSet();
        var others = sheets.Except(works).Select(sheet => AsSupplement(sheet, keys) ?? AsUntitled(sheet));
        return [.. works, .. others.OfType<MappedSheet>()];
    }

    private static bool HasTitles(SheetHeader header) => header.Matched.Any(column => column.Name is "Title");

    /// <summary>Drop-down lists stand side by side: they hardly repeat a term, and none of them holds dates or numbers.</summary>
    private static bool IsLists(SheetHeader header)
    {
        var columns = Enumerable.Range(0, header.Columns.Length)
            .Select(index => header.DataRows.Select(row => row[index].Text).Where(text => text.Length > 0).ToList());
        return !header.Matched.Any(column => column.Path.Field is Field.Date or Field.Identifier or Field.Duration or Field.Description)
            && columns.All(cells => cells.Distinct().Count() >= cells.Count * NearlyAll);
    }

    /// <summary>A sheet that describes works, though its titles are not found, must be asked about and not skipped.</summary>
    private static MappedSheet? AsUntitled(MappedSheet sheet) =>
        sheet.Header.Describing().Count >= 3 && sheet.Header.Row.Number > 0 && !IsLists(sheet.Header) ? sheet : null;

    // Small numbers are the keys of any table, so under a bare "ID" they prove nothing.
    private static bool RefersTo(SheetHeader header, int index, HashSet<string> keys)
    {
        var cells = header.DataRows.Select(row => row[index].Text).Where(text => text.Length > 0).ToList();
        var isNamed = HeadingMeanings.WordsOf(header.Heading(index)).Length > 1 && header.Columns[index]?.Path.Steps is null or [];
        var isTelling = isNamed || header.PlanAt(index)?.IsChosen is true || cells.Exists(cell => cell.Any(char.IsLetter));
        return isTelling && cells.Count > 0 && cells.Count(keys.Contains) >= cells.Count * NearlyAll;
    }

    /// <summary>A sheet of instructions, examples or lists is told by its name, or by having headings where its titles should be.</summary>
    private bool IsAboutTheSheets(SheetHeader header)
    {
        if (header.Sheet.Name is null || !header.IsForeign())
        {
            return false;
        }

        var places = header.Titles();
        var titles = header.DataRows.Take(TitlesJudged).Select(row => header.FirstText(row, places)).ToList();
        var headings = titles.Count(title => targets.Lists.Headings.Find(Lexicon.WordsOf(title)) is not null);
        return targets.Lists.Mentions("other sheets", header.Sheet.Name) || (headings > 1 && headings * 2 > titles.Count);
    }

    private MappedSheet? AsSupplement(MappedSheet sheet, HashSet<string> keys)
    {
        var header = sheet.Header;
        var reference = Enumerable.Range(0, header.Columns.Length).FirstOrDefault(index => RefersTo(header, index, keys), -1);
        var hasParts = header.Matched.Any(column => column.Path is { Steps: [_, ..], Field: not Field.Detail });
        if (reference < 0 || !hasParts || header.Row.Number == 0)
        {
            return null;
        }

        // Beside the work's identifier, a row's own identifier and date are those of a copy.
        List<ColumnMapping> joins =
        [
            new(header.Heading(reference), header.Table.KeyColumn.Name),
            .. header.PlacesOf(column => column.Name is "Date").Select(index => new ColumnMapping(header.Heading(index), "Copy Date")),
            .. header.Keys().Where(index => index != reference).Select(index => OwnKey(header, index)),
        ];
        var joined = mapper.Map(header.Sheet, given.Over(new SheetMapping { Columns = joins }))!;
        joined.Header.IsSupplement = true;
        var key = joined.Header.Keys();
        foreach (var row in joined.Header.DataRows.Where(row => !keys.Contains(joined.Header.FirstText(row, key))))
        {
            joined.Header.Objections[row.Number] = $"No work has the identifier {Wording.Quote(joined.Header.FirstText(row, key))}.";
        }

        return joined with { Chosen = sheet.Chosen };
    }

    private static ColumnMapping OwnKey(SheetHeader header, int index)
    {
        var isOfCopies = header.Matched.Any(column => column.Path.EndKind is EntityKind.Manifestation or EntityKind.Item);
        return new(header.Heading(index), isOfCopies ? "Copy Identifier" : ColumnMapping.ToIgnore);
    }
}
