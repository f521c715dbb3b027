using System.Text.Json.Serialization;

namespace Filmgate.Crosswalks;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>How one column of a sheet is read.</summary>
/// <param name="Heading">As the sheet has it, or "Column F" for a column without one.</param>
/// <param name="To">
/// A column of the profile, a field of the heading lists, a role, a path, <see cref="ToPrivate"/> or <see cref="ToIgnore"/>. Or what
/// the column says of another, as in "role of Name".
/// </param>
internal sealed record ColumnMapping(string Heading, string To)
{
    /// <summary>Keeps the cells as private details.</summary>
    public const string ToPrivate = "private";

    /// <summary>Leaves the cells out of the record. They stay in its original.</summary>
    public const string ToIgnore = "ignore";

    /// <summary>The one sheet of a workbook that is meant; null for all.</summary>
    public string? Sheet { get; init; }

    /// <summary>What parts several values in a cell; null to work it out, and empty if nothing does.</summary>
    public string? Separator { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The values go to their field, but are never published.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Private { get; init; }

    /// <summary>Wherever it goes, a cell that says "do not publish" keeps its row unpublished.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Guards { get; init; }

    /// <summary>The type that each value gets. For a name it is the role, and for an identifier the scheme.</summary>
    public string? Type { get; init; }

    /// <summary>Texts to read in place of others. A key is a whole cell or one of its values, and the empty key an empty cell.</summary>
    public IReadOnlyDictionary<string, string>? Replace { get; init; }

    public string Replaced(string text) => Replace?.GetValueOrDefault(text) ?? text;

    public bool IsFor(string heading) => Heading == heading || (Wording.Fold(heading).Length > 0 && Wording.Same(Heading, heading));
}
