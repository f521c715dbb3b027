namespace Filmgate.Crosswalks;

/// <summary>One reading of spreadsheets: what is asked for, and what the sheets turned out to be.</summary>
internal sealed class SheetReading
{
    /// <summary>Null to choose one for each sheet by its headings.</summary>
    public Profile? Profile { get; init; }

    public SheetMapping Mapping { get; init; } = SheetMapping.None;

    /// <summary>Whether the catalogue has a record of this identifier, whose row therefore needs no title.</summary>
    public Func<string, bool> IsStored { get; init; } = _ => false;

    /// <summary>The sheets that have been opened so far, also those that could not be read for an open question.</summary>
    public List<SheetSurvey> Sheets { get; } = [];
}
