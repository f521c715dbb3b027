using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What visitors call each kind of statement, and the order in which they look for them.</summary>
internal static class FactLabels
{
    private static readonly (Field Field, string Label)[] Plain =
    [
        (Field.Title, "Also known as"), (Field.Name, "Also known as"), (Field.Holder, "Held by"), (Field.Date, "Date"),
        (Field.Place, "Place"), (Field.Country, "Country"), (Field.Form, "Form"), (Field.Genre, "Genre"), (Field.Carrier, "Format"),
        (Field.Gauge, "Gauge"), (Field.MediaType, "Medium"), (Field.Duration, "Running time"), (Field.Length, "Length"),
        (Field.Colour, "Colour"), (Field.Sound, "Sound"), (Field.AspectRatio, "Aspect ratio"), (Field.Language, "Language"),
        (Field.Generation, "Kind of copy"), (Field.Subject, "Subjects"), (Field.Coverage, "Setting"), (Field.Audience, "Audience"),
        (Field.Role, "Role"), (Field.Identifier, "Reference"), (Field.Rights, "Rights"), (Field.Link, "Link"),
        (Field.Description, "Description"), (Field.Note, "Note"), (Field.Detail, "Other details"),
    ];

    public static int Rank(Field field) => Array.FindIndex(Plain, known => known.Field == field);

    public static string Of(Statement statement) => (statement.Field, statement.TypeCode) switch
    {
        (Field.Title, "original") => "Original title",
        (Field.Title, "episode") => "Episode",
        (Field.Title, "working") => "Working title",
        (Field.Title, "subtitle") => "Subtitle",
        (Field.Title, "series") => "Series",
        (Field.Title, "number") => "Number",
        (Field.Date, "reference") => "Year",
        (Field.Date, "created") => "Made",
        (Field.Date, "issued") => "Released",
        (Field.Date, "birth") => "Born",
        (Field.Date, "death") => "Died",
        (Field.Language, "subtitles" or "captions" or "intertitles") => Phrases.Label(statement.TypeCode!),
        (Field.Language, "dubbed") => "Dubbed into",
        (Field.Coverage, "spatial") => "Places shown",
        (Field.Coverage, "temporal") => "Period shown",
        (Field.Rights, _) when statement.Type is { Length: > 0 } kind && !kind.Contains("right", StringComparison.OrdinalIgnoreCase) =>
            $"Rights ({kind})",
        (Field.Link, "watch") => "Watch",
        (Field.Link, "page") => "Catalogue page",
        (Field.Link, "thumbnail") => "Picture",
        (Field.Date or Field.Link or Field.Detail or Field.Description or Field.Note or Field.Rights, _)
            when !string.IsNullOrWhiteSpace(statement.Type) => Phrases.Label(statement.Type),
        _ => Array.Find(Plain, known => known.Field == statement.Field).Label ?? Phrases.Label(statement.Field.XmlName()),
    };

    /// <summary>What the label leaves unsaid: the authority of a number, or the source's own word for the statement.</summary>
    public static string? Remark(Statement statement) => statement switch
    {
        { Field: Field.Identifier } => statement.Scheme ?? statement.Type,
        { Type: "unspecified" or "unknown" or "other" } => null,
        { Field: Field.Title, TypeCode: null } or { Field: Field.Audience } or { Field: Field.Coverage, TypeCode: null } => statement.Type,
        { Field: Field.Language, TypeCode: not ("spoken" or "subtitles" or "captions" or "intertitles" or "dubbed") } => statement.Type,
        _ => null,
    };
}
