using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>
/// What staff search or change in many records: a field, credits or collections. It is written as catalogue XML spells it, and a colon
/// adds a statement's type, a detail's heading or a credit's role: <c>title:alternative</c>, <c>credit:Director</c>.
/// </summary>
/// <param name="Field">Null for credits, collections and the type.</param>
internal sealed record ValueName(string Name, Field? Field, string? Sort)
{
    public const string Credit = "credit";
    public const string Collection = "collection";

    /// <summary>The kind of a work, or the sort of another level.</summary>
    public const string Type = "type";

    /// <summary>Null if it names none of them.</summary>
    public static ValueName? Parse(string? text)
    {
        var parts = (text ?? "").Split(':', 2, StringSplitOptions.TrimEntries);
        var sort = parts is [_, { Length: > 0 } given] ? given : null;
        if (parts[0] is Credit or Collection or Type)
        {
            return new ValueName(parts[0], Field: null, sort);
        }

        return XmlNames.TryParse(parts[0], out Field field) ? new ValueName(parts[0], field, sort) : null;
    }

    /// <summary>For a sentence.</summary>
    public string Label => this switch
    {
        { Field: Catalogue.Field.Detail, Sort: not null } => Sort,
        { Sort: not null } => $"{Noun} ({Sort})",
        _ => Noun,
    };

    private string Noun => string.Concat(Name.Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"));
}
