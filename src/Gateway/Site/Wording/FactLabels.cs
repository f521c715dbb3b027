using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What visitors call each kind of statement, and the order in which they look for them.</summary>
internal static class FactLabels
{
    private static readonly Field[] Order =
    [
        Field.Title, Field.Name, Field.Holder, Field.Date, Field.Place, Field.Country, Field.Form, Field.Genre, Field.Carrier,
        Field.Gauge, Field.MediaType, Field.Duration, Field.Length, Field.Colour, Field.Sound, Field.AspectRatio, Field.Language,
        Field.Generation, Field.Subject, Field.Coverage, Field.Audience, Field.Role, Field.Identifier, Field.Rights, Field.Link,
        Field.Description, Field.Note, Field.Detail,
    ];

    public static int Rank(Field field) => Array.IndexOf(Order, field);

    public static string Of(Statement statement) => (statement.Field, statement.TypeCode) switch
    {
        (Field.Title, "original") => Say.Text("Original title"),
        (Field.Title, "episode") => Say.Text("Episode"),
        (Field.Title, "working") => Say.Text("Working title"),
        (Field.Title, "subtitle") => Say.TextIn("the second part of a title", "Subtitle"),
        (Field.Title, "series") => Say.Text("Series"),
        (Field.Title, "number") => Say.Text("Number"),
        (Field.Date, "reference") => Say.Text("Year"),
        (Field.Date, "created") => Say.Text("Made"),
        (Field.Date, "issued") => Say.Text("Released"),
        (Field.Date, "birth") => Say.Text("Born"),
        (Field.Date, "death") => Say.Text("Died"),
        (Field.Language, "subtitles" or "captions" or "intertitles") => OfType(statement.TypeCode!),
        (Field.Language, "dubbed") => Say.Text("Dubbed into"),
        (Field.Coverage, "spatial") => Say.Text("Places shown"),
        (Field.Coverage, "temporal") => Say.Text("Period shown"),
        (Field.Rights, _) when statement.Type is { Length: > 0 } kind && !kind.Contains("right", StringComparison.OrdinalIgnoreCase) =>
            Say.Text("Rights ({0})", Say.Term(LabelContexts.Type, kind)),
        (Field.Link, "watch") => Say.Text("Watch"),
        (Field.Link, "page") => Say.Text("Catalogue page"),
        (Field.Link, "thumbnail") => Say.Text("Picture"),
        (Field.Date or Field.Link or Field.Detail or Field.Description or Field.Note or Field.Rights, _)
            when !string.IsNullOrWhiteSpace(statement.Type) => OfType(statement.Type),
        _ => Of(statement.Field),
    };

    public static string Of(Field field) => field switch
    {
        Field.Title or Field.Name => Say.Text("Also known as"),
        Field.Holder => Say.Text("Held by"),
        Field.Date => Say.Text("Date"),
        Field.Place => Say.Text("Place"),
        Field.Country => Say.Text("Country"),
        Field.Form => Say.Text("Form"),
        Field.Genre => Say.Text("Genre"),
        Field.Carrier => Say.Text("Format"),
        Field.Gauge => Say.Text("Gauge"),
        Field.MediaType => Say.Text("Medium"),
        Field.Duration => Say.Text("Running time"),
        Field.Length => Say.Text("Length"),
        Field.Colour => Say.Text("Colour"),
        Field.Sound => Say.Text("Sound"),
        Field.AspectRatio => Say.Text("Aspect ratio"),
        Field.Language => Say.Text("Language"),
        Field.Generation => Say.Text("Kind of copy"),
        Field.Subject => Say.Text("Subjects"),
        Field.Coverage => Say.Text("Setting"),
        Field.Audience => Say.Text("Audience"),
        Field.Role => Say.Text("Role"),
        Field.Identifier => Say.Text("Reference"),
        Field.Rights => Say.Text("Rights"),
        Field.Link => Say.Text("Link"),
        Field.Description => Say.Text("Description"),
        Field.Note => Say.Text("Note"),
        Field.Detail => Say.Text("Other details"),
        _ => OfType(field.XmlName()),
    };

    /// <summary>A source's word for a kind of thing, such as "frameRate" or "cinema version", translated if it is a usual one.</summary>
    public static string OfType(string type) => Say.Term(LabelContexts.Type, Phrases.Label(type));

    /// <summary>What the label leaves unsaid: the authority of a number, or the source's own word for the statement.</summary>
    public static string? Remark(Statement statement) => statement switch
    {
        { Field: Field.Identifier } => statement.Scheme ?? TypeOf(statement),
        { Type: "unspecified" or "unknown" or "other" } => null,
        { Field: Field.Title or Field.Coverage, TypeCode: null } or { Field: Field.Audience } => TypeOf(statement),
        { Field: Field.Language, TypeCode: not ("spoken" or "subtitles" or "captions" or "intertitles" or "dubbed") } => TypeOf(statement),
        _ => null,
    };

    private static string? TypeOf(Statement statement) => statement.Type is { } type ? Say.Term(LabelContexts.Type, type) : null;
}
