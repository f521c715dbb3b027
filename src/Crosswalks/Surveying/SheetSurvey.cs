using System.Text.Json.Serialization;

namespace Filmgate.Crosswalks;

/// <summary>A column of a sheet, and where it goes. It is one of the <c>columns</c> in the JSON of commands.</summary>
internal sealed record ColumnSurvey(string File, string? Sheet, [property: JsonPropertyName("column")] string Letter)
{
    [JsonIgnore]
    public ColumnMapping Mapping { get; init; } = new("", ColumnMapping.ToPrivate);

    public string Heading => Mapping.Heading;

    public string To => Mapping.To;

    /// <summary>False for a column that is private only because nobody knows what it is.</summary>
    public bool Understood { get; init; }

    [JsonIgnore]
    public bool IsChosen { get; init; }

    /// <summary>How many of its cells are not empty.</summary>
    public int Cells { get; init; }

    /// <summary>Its first few different cells. They may be private.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Samples { get; init; } = [];
}

/// <summary>What a sheet was taken for.</summary>
/// <param name="Profile">The profile whose columns its own are mapped to.</param>
/// <param name="HeadingRow">0 if it has no headings.</param>
internal sealed record SheetSurvey(string File, string? Sheet, string Profile, int HeadingRow, IReadOnlyList<ColumnSurvey> Columns)
{
    private const int MostSamples = 5;

    /// <summary>The saved profile that it was read by, if any.</summary>
    public string? SavedProfile { get; init; }

    /// <summary>All that the archivist said of it, now and in that profile.</summary>
    public SheetMapping Chosen { get; init; } = SheetMapping.None;

    /// <summary>What a column can be mapped to.</summary>
    public IReadOnlyList<string> Targets { get; init; } = [];

    /// <summary>Why it cannot be read until the archivist has said more; null if it can.</summary>
    public string? Question { get; init; }

    public static SheetSurvey Of(SheetHeader header)
    {
        var columns = Enumerable.Range(0, header.Columns.Length)
            .Select(index => ColumnAt(header, index))
            .Where((column, index) => column.Cells > 0 || header.Row[index].Text.Length > 0);
        return new(header.Sheet.File, header.Sheet.Name, header.Profile.Name, header.Row.Number, [.. columns]);
    }

    /// <summary>The mapping that reads the first file's sheets again as they were read, with nothing left to work out.</summary>
    public static SheetMapping WholeMapping(IReadOnlyList<SheetSurvey> surveys)
    {
        var sheets = surveys.Where(survey => survey.File == surveys[0].File)
            .DistinctBy(survey => string.Join('\n', survey.Columns.Select(column => column.Heading)))
            .ToList();

        // A column that was empty and unknown may yet be told by its cells.
        var columns = sheets.SelectMany(sheet => sheet.Columns)
            .Where(column => (column.Understood || column.Cells > 0) && !SheetHeader.IsExportColumn(column.Heading))
            .Select(column => Watched(column) with { Sheet = sheets.Count > 1 ? column.Sheet : null });
        return sheets[0].Chosen with { BasedOn = sheets[0].Profile, Columns = [.. columns] };
    }

    // Nobody has said that such a column is harmless, and next month it may say "restricted".
    private static ColumnMapping Watched(ColumnSurvey column) =>
        column is { To: ColumnMapping.ToPrivate, IsChosen: false } ? column.Mapping with { Guards = true } : column.Mapping;

    private static ColumnSurvey ColumnAt(SheetHeader header, int index)
    {
        var heading = header.Heading(index);
        var own = SheetHeader.IsExportColumn(heading) ? heading : header.Columns[index]?.Name;
        var plan = header.PlanAt(index);
        var cells = header.DataRows.Select(row => row[index].Text).Where(text => text.Length > 0).ToList();
        return new(header.Sheet.File, header.Sheet.Name, SheetHeader.Letter(index))
        {
            Mapping = plan?.Mapping ?? new(heading, own ?? ColumnMapping.ToPrivate),
            Understood = plan is not null || own is not null,
            IsChosen = plan?.IsChosen is true,
            Cells = cells.Count,
            Samples = [.. cells.Distinct().Take(MostSamples)],
        };
    }
}
