namespace Filmgate.Crosswalks;

/// <summary>Says in lines of text what went where.</summary>
internal static class ColumnSummary
{
    private const int WidestHeading = 40;

    /// <summary>A sheet with an open question is left out, since the question shows its columns.</summary>
    public static IEnumerable<string> Lines(IEnumerable<SheetSurvey> sheets) =>
        sheets.Where(sheet => sheet.Question is null).SelectMany(Lines);

    /// <summary>A sheet that has only its profile's own headings needs no more than a line.</summary>
    public static IEnumerable<string> Lines(SheetSurvey sheet)
    {
        var name = sheet.Sheet is null ? sheet.File : $"{sheet.File}, sheet \"{sheet.Sheet}\"";
        var used = sheet.Columns.Where(column => column.Cells > 0).ToList();
        var top = $"{name}: read by the profile {sheet.SavedProfile ?? sheet.Profile}";
        if (used.TrueForAll(column => column.Heading == column.To))
        {
            return [$"{top}, each column under its own heading."];
        }

        List<string> lines = [$"{top}. Its columns went to:", .. Table(used, withSamples: false)];
        if (used.Find(column => !column.Understood) is { } unknown)
        {
            lines.Add($"  To give a column another place, add an option such as {MapOption(unknown.Heading, "COLUMN")}.");
        }

        return lines;
    }

    public static IEnumerable<string> Table(List<ColumnSurvey> columns, bool withSamples)
    {
        var width = columns.Select(column => Short(column.Heading).Length).DefaultIfEmpty().Max();
        foreach (var column in columns)
        {
            var samples = column.Samples.Take(2).Select(sample => Wording.Quote(Short(sample)));
            var line = $"  {column.Letter,-3} {Short(column.Heading).PadRight(width)}  ->  {Destination(column)}";
            yield return withSamples ? $"{line}: {string.Join(", ", samples)}" : line;
        }
    }

    /// <summary>The option as one would type it. A heading that a shell would not pass on as it is goes by its letter.</summary>
    public static string MapOption(string heading, string to) =>
        heading.AsSpan().ContainsAny("'\n") ? $"--map 'LETTER={to}'" : $"--map '{heading}={to}'";

    private static string Destination(ColumnSurvey column) => column switch
    {
        { Understood: false } => "private (not understood)",
        { Mapping.Private: true } => $"{column.To} (private)",
        _ => column.To,
    };

    // The end of a long heading is what tells it from its neighbours.
    private static string Short(string text)
    {
        var line = text.ReplaceLineEndings(" ");
        var letters = line.EnumerateRunes().ToList();
        return letters.Count > WidestHeading ? $"{string.Concat(letters[..12])}…{string.Concat(letters[^(WidestHeading - 13)..])}" : line;
    }
}
