using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Finds the rows among the data that describe no work: a second row of headings, the caption of a section, a total.</summary>
internal sealed partial class StrayFinder(SheetHeader header, MappingTargets targets)
{
    private const int NarrowestTable = 4;
    private const int LongestUnit = 7;

    private readonly List<SheetRow> rows = [.. header.DataRows];

    /// <summary>Takes them out of the header's rows.</summary>
    /// <returns>A warning for each.</returns>
    public List<SheetProblem> Remove()
    {
        if (rows.Count == 0 || header.Row.Number == 0)
        {
            return [];
        }

        var strays = Captions().Select(row => (Row: row, Why: $"{Wording.Quote(Texts(row)[0])} is a caption and no work.")).ToList();
        if (IsHeadings(rows[0]) || IsUnits(rows[0]))
        {
            strays.Add((rows[0], "it holds headings or units."));
        }

        if (rows.Count > 1 && IsTotal(rows[^1]))
        {
            strays.Add((rows[^1], "it holds totals."));
        }

        return strays.Where(stray => header.StrayRows.Add(stray.Row.Number))
            .Select(stray => header.Problem(stray.Row.Number, isError: false, $"The row was skipped: {stray.Why}"))
            .ToList();
    }

    private static List<string> Texts(SheetRow row) => [.. row.Cells.Select(cell => cell.Text).Where(text => text.Length > 0)];

    private static string Shape(string text) => Digits().Replace(Letters().Replace(text, "a"), "9");

    // A title alone is a work, and so is a number like the others in its column: a can of which nothing is known.
    private List<SheetRow> Captions()
    {
        var isAlone = rows.ToLookup(row => row.Fault is null && row.Cells.Count(cell => cell.Text.Length > 0) == 1);
        var titles = header.Titles();
        if (titles.Count == 0 || !isAlone[false].Any(row => Texts(row).Count >= NarrowestTable))
        {
            return [];
        }

        var numbers = header.Keys().Concat(header.CopyNumbers())
            .ToDictionary(index => index, index => isAlone[false].Select(row => Shape(row[index].Text)).ToHashSet());
        return [.. isAlone[true].Where(row => row[0].Text.Length > 0 && !titles.Contains(0))
            .Where(row => numbers.GetValueOrDefault(0)?.Contains(Shape(row[0].Text)) is not true)];
    }

    private bool IsHeadings(SheetRow row)
    {
        var meanings = new HeadingMeanings(targets.Lists, targets.Kinds);
        var texts = Texts(row);
        return texts.Count > 1
            && meanings.Exact(header.FirstText(row, header.Titles()))?.Name is "Title"
            && !targets.Kinds.IsCarrier(header.FirstText(row, header.Titles()))
            && texts.Count(text => meanings.Exact(text) is not null) * 2 > texts.Count;
    }

    // Under the headings, a row with no digit, whose title is a dash or empty and whose other cells are a few letters, names units.
    private bool IsUnits(SheetRow row) => header.Titles() is [_, ..] titles
        && !header.FirstText(row, titles).Any(char.IsLetterOrDigit)
        && Texts(row).TrueForAll(text => !text.Any(char.IsDigit) && text.Count(char.IsLetter) <= LongestUnit);

    // A film may be called Total too, but it has a year or a maker.
    private bool IsTotal(SheetRow row)
    {
        var texts = Texts(row);
        var words = HeadingMeanings.WordsOf(texts[0]);
        return targets.Lists["total"].Find(words) is not null
            && texts.Skip(1).All(text => char.IsDigit(text[0]) && !targets.Kinds.Is(ValueKind.Dates, text));
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
