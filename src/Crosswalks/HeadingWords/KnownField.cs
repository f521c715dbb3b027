namespace Filmgate.Crosswalks;

/// <summary>What the cells of a column look like.</summary>
internal enum ValueKind
{
    Text,
    Numbers,
    Dates,
    Names,

    /// <summary>Names, each with its role.</summary>
    Credits,
    Institutions,
    Countries,
    Languages,
    Media,
    Carriers,
    Gauges,
    Durations,
    Lengths,
    Ratios,
    Sounds,
    Colours,
    Links,
    Images,
    Videos,
}

/// <summary>Something that a column can be: an entry of crosswalks/headings/fields.json, or a role.</summary>
internal sealed record KnownField(string Name)
{
    /// <summary>In place of a path: the column says whether its row may be published.</summary>
    public const string Guard = "@guard";

    /// <summary>In place of a path: only the rest of the sheet can tell what the column is.</summary>
    public const string Unknown = "@unknown";

    /// <summary>Its path; null for the column of this name in the general profile.</summary>
    public string? To { get; init; }

    public bool Repeatable { get; init; }

    public ValueKind Values { get; init; }

    /// <summary>Whether a heading is taken for it that has other words besides.</summary>
    public bool Loose { get; init; }

    /// <summary>Whether a column is taken for it by its cells alone.</summary>
    public bool ByValues { get; init; }

    /// <summary>The fields that its headings mean where the cells look like theirs.</summary>
    public IReadOnlyList<string> Otherwise { get; init; } = [];

    /// <summary>Whether <see cref="Otherwise"/> is judged for each value, and not for the column.</summary>
    public bool Mixed { get; init; }

    /// <summary>What a second column of it becomes.</summary>
    public string? Second { get; init; }

    /// <summary>The field that it becomes in a sheet which lacks that one.</summary>
    public string? StandsFor { get; init; }
}
