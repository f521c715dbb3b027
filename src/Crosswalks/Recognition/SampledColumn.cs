namespace Filmgate.Crosswalks;

/// <summary>A column of a sheet while it is being recognised.</summary>
/// <param name="cells">Those that are not empty.</param>
internal sealed class SampledColumn(int index, string heading, IReadOnlyList<string> cells, int rows)
{
    public int Index => index;

    public string Heading => heading;

    public IReadOnlyList<string> Cells => cells;

    public bool HasGaps => cells.Count < rows;

    public bool IsSparse => cells.Count * 2 < rows;

    /// <summary>The first cells that say something, by which it is judged.</summary>
    public required IReadOnlyList<string> Sample { get; init; }

    /// <summary>The column that the profile has under this heading.</summary>
    public ProfileColumn? Own { get; init; }

    /// <summary>Where it goes; null while that is not known.</summary>
    public ColumnMapping? Mapping { get; set; }

    /// <summary>Whether the archivist chose its mapping, which then stands.</summary>
    public bool IsChosen { get; init; }

    /// <summary>Whether only some words of its heading, or only its cells, spoke for its mapping.</summary>
    public bool IsGuess { get; set; }

    public string? To => Mapping?.To;

    public void MapTo(string to) => Mapping = (Mapping ?? new ColumnMapping(heading, to)) with { To = to };
}
