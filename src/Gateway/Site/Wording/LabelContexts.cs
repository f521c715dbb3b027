namespace Filmgate.Gateway;

/// <summary>The contexts under which translators find the labels of vocabularies. "Sound" is a role, a medium and a kind of film.</summary>
internal static class LabelContexts
{
    public const string Language = "language";
    public const string Country = "country";
    public const string Genre = "genre";

    /// <summary>Sentences that the site gets ready-made in English: why records were matched, and what is wrong with a search.</summary>
    public const string Message = "message";

    /// <summary>Texts that an archive has set for its site, and translates in its own files.</summary>
    public const string Setting = "setting";

    /// <summary>Sources' words for a kind of work, version, copy, event, date, title or detail.</summary>
    public const string Type = "type";

    /// <summary>In the order in which a label of unknown origin is looked for.</summary>
    public static IReadOnlyList<string> All { get; } =
        [Type, "relation", "role", "rights", Genre, "carrier", "colour", "sound", "medium", Country, Language, Setting];

    /// <summary>Null for a field or facet whose values are the records' own words.</summary>
    public static string? Of(string fieldOrFacet) => fieldOrFacet switch
    {
        "form" => Genre,
        "gauge" => "carrier",
        "mediaType" => "medium",
        "kind" or "generation" => Type,
        _ when All.Contains(fieldOrFacet) => fieldOrFacet,
        _ => null,
    };
}
