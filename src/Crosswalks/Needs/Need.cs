using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Something that a record must have, for a format or an aggregator.</summary>
/// <param name="Words">They complete "It lacks".</param>
internal sealed record Need(string Name, string Words)
{
    /// <summary>The field that would fill it, as a bulk edit names one: rights, link:watch.</summary>
    public string? Field { get; init; }

    /// <summary>Whether a new value must take the place of those that the field has, and not join them.</summary>
    public bool Replaces { get; init; }

    /// <summary>An aggregator asks for it, and takes a record without it.</summary>
    public bool IsAdvised { get; init; }

    /// <summary>The setting that would fill it for all records.</summary>
    public string? Setting { get; init; }

    /// <summary>The tier that it is needed for, if not for being taken at all.</summary>
    public string? Tier { get; init; }

    /// <summary>As they stand after "It lacks".</summary>
    public static string InWords(IEnumerable<Need> needs) => string.Join("; and ", needs.Select(need => need.InWords()));

    private string InWords() => this switch
    {
        { Field: not null, Setting: not null } => $"{Words} (field {Field}, or the setting {Setting})",
        { Field: not null } => $"{Words} (field {Field})",
        { Setting: not null } => $"{Words} (the setting {Setting})",
        _ => Words,
    };
}

/// <summary>A record cannot be valid in a format, and so is not written in it.</summary>
internal sealed class UnmetNeedsException(string prefix, IReadOnlyList<Need> needs)
    : FilmgateException($"The record {Refusal(prefix, needs)}")
{
    private readonly string refusal = Refusal(prefix, needs);

    public IReadOnlyList<Need> Needs { get; } = needs;

    /// <summary>The message, with the record's title.</summary>
    public string About(Entity root) => $"{Wording.Quote(root.DisplayTitle())} {refusal}";

    private static string Refusal(string prefix, IReadOnlyList<Need> needs) =>
        $"is not offered in {prefix}, because it lacks {Need.InWords(needs)}.";
}
