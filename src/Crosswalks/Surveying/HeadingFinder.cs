namespace Filmgate.Crosswalks;

/// <summary>Finds the headings of a sheet that follows no profile, from the shape of the table and the words of each row.</summary>
internal sealed class HeadingFinder(Sheet sheet, ProfileTable table, SheetMapping mapping, MappingTargets targets)
{
    private const int RowsCompared = 200;

    private readonly HeadingMeanings meanings = new(targets.Lists, targets.Kinds);
    private readonly List<SheetRow> rows = [.. sheet.Rows.Take(RowsCompared)];

    /// <returns>A row numbered 0, with empty cells, if the sheet has no headings.</returns>
    public SheetRow Find()
    {
        var none = new SheetRow(0, [.. Enumerable.Repeat(new Cell(""), sheet.Rows.Max(row => row.Cells.Length))]);
        if (mapping.HeadingRow is { } number)
        {
            return sheet.Rows.FirstOrDefault(row => row.Number == number) ?? none;
        }

        var usualWidth = rows.Select(Filled).Order().ElementAt(rows.Count / 2);
        var firstWide = rows.Find(row => Filled(row) * 2 > usualWidth);
        SheetRow? best = null;
        var mostKnown = -1;
        var widestAbove = 0;
        foreach (var row in rows.Take(Sheet.RowsSearchedForHeadings))
        {
            var known = row.Cells.Index().Where(cell => IsHeading(row, cell.Index)).Select(cell => cell.Item.Text).ToList();
            var standsOut = Filled(row) > widestAbove || Filled(row) == 1;
            if (known.Count > mostKnown && IsPlausible(row, known, ReferenceEquals(row, firstWide), standsOut))
            {
                best = row;
                mostKnown = known.Count;
            }

            widestAbove = Math.Max(widestAbove, Filled(row));
        }

        return best ?? none;
    }

    private static int Filled(SheetRow row) => row.Cells.Count(cell => cell.Text.Length > 0);

    private static bool IsData(Cell cell) =>
        cell.Text.Contains("://", StringComparison.Ordinal) || (cell.Text.Any(char.IsDigit) && !cell.Text.Any(char.IsLetter));

    /// <param name="standsOut">Whether its width sets it apart from the rows above it.</param>
    private bool IsPlausible(SheetRow row, List<string> known, bool isFirstWide, bool standsOut)
    {
        var hasData = Array.Exists(row.Cells, IsData);
        if ((isFirstWide && !hasData) || (known.Count > 1 && known.Count * 2 > Filled(row)))
        {
            return true;
        }

        return known.Exists(NamesWorks) && (isFirstWide || (!hasData && (standsOut || known.Count > 1)));
    }

    // "Film" may be a heading, but more often it is a carrier.
    private bool NamesWorks(string heading) => mapping.Find(heading) is not null
        || (meanings.Exact(heading)?.Name is "Title" or "Identifier" && !targets.Kinds.IsCarrier(heading));

    private bool IsHeading(SheetRow row, int index)
    {
        var text = row[index].Text;
        if (text.Length == 0)
        {
            return false;
        }

        if (mapping.Find(text) is not null)
        {
            return true;
        }

        // A word that comes again in its column is one of its values.
        return (SheetHeader.ColumnFor(table, text) is not null || meanings.Exact(text) is not null)
            && !rows.Exists(other => other[index].Text == text && !other.Cells.AsSpan().SequenceEqual(row.Cells));
    }
}
