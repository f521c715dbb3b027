namespace Filmgate.Crosswalks;

/// <summary>Keeps new works from going in untitled where their titles may stand in a column that is not understood.</summary>
/// <param name="hasTitleElsewhere">Whether a key is that of a stored record, or of another row that has a title.</param>
internal sealed class UntitledRows(SheetHeader header, Func<string, bool> hasTitleElsewhere)
{
    // Where fewer rows than this are in doubt, only those are kept out.
    private const double ShareWorthAsking = 0.1;

    private readonly List<int> titles = header.Titles();
    private readonly List<int> keys = header.Keys();
    private readonly List<int> unknown = header.NotUnderstood();

    /// <summary>Gives the header an objection to each row that must not go in.</summary>
    /// <returns>Why nothing of the sheet can go in; null if it can.</returns>
    public string? Judge()
    {
        var rows = header.DataRows.Where(row => row.Fault is null).ToList();
        var untitled = rows.FindAll(row => header.FirstText(row, titles).Length == 0 && !IsKnown(row));
        if (untitled.Count == 0)
        {
            return null;
        }

        var names = keys.Concat(header.CopyNumbers()).ToList();
        var hasTitles = rows.Exists(row => header.FirstText(row, titles).Length > 0);
        var isNamed = names.Count > 0 || header.Matched.Any(column => column.Name is "Description");
        if (!hasTitles && (!isNamed || untitled.Exists(row => header.FirstText(row, unknown).Length > 0)))
        {
            return "The column with the titles cannot be told, so the works would go in untitled.";
        }

        var doubtful = untitled.FindAll(row => WordyUnknown(row) >= 0);
        if (doubtful.Count >= rows.Count * ShareWorthAsking)
        {
            return $"{doubtful.Count} of {rows.Count} works would go in untitled, and column "
                + $"{Wording.Quote(header.Heading(WordyUnknown(doubtful[0])))}, which may hold their titles, is not understood.";
        }

        var telling = names.Concat(header.Describing()).ToList();
        foreach (var row in untitled.Where(row => header.FirstText(row, telling).Length == 0))
        {
            header.Objections[row.Number] = "The row has no title, and describes no work. Give it a title, or remove it.";
        }

        foreach (var row in doubtful)
        {
            header.Objections[row.Number] = $"The row has no title, and its column {Wording.Quote(header.Heading(WordyUnknown(row)))} "
                + "is not understood. Give it a title, or map that column.";
        }

        return null;
    }

    private bool IsKnown(SheetRow row) => header.FirstText(row, keys) is { Length: > 0 } key && hasTitleElsewhere(key);

    private int WordyUnknown(SheetRow row) => unknown.FirstOrDefault(index => row[index].Text.Any(char.IsLetter), -1);
}
