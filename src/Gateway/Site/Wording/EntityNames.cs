using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Names for the parts of a record, most of which have no title, in words that need no knowledge of the model.</summary>
internal static class EntityNames
{
    /// <summary>The statements that <see cref="ShownName"/> is made of, which need not be repeated under it.</summary>
    public static List<Statement> NamedBy(this Entity entity) => NamingStatement(entity) switch
    {
        null => [],
        var carrier when entity.First(Field.Gauge) is { } gauge && GoesWithGauge(carrier, gauge) => [gauge, carrier],
        var only => [only],
    };

    public static string ShownName(this Entity entity)
    {
        if (entity.Kind is EntityKind.Work or EntityKind.Agent or EntityKind.Collection)
        {
            return entity.DisplayTitle();
        }

        return entity.NamedBy() switch
        {
            [var gauge, { Code: "film" }] => $"{gauge.Display} film",
            [.., { Field: Field.Title or Field.Carrier } said] => Readable.Value(said),
            [.., var said] => Phrases.Label(Readable.Value(said)),
            [] when entity is { Kind: EntityKind.Manifestation, Type: null } => "Format not stated",
            [] => entity.KindLabel(),
        };
    }

    /// <summary>What sort of thing it is: "Cinema version", "Digital copy", "Award".</summary>
    public static string KindLabel(this Entity entity) => (entity.Kind, TypeLabel(entity)) switch
    {
        (EntityKind.Work, var type) => WorkKindLabel(type),
        (EntityKind.Item, "Digital" or "Analogue") and (_, var type) => $"{type} copy",
        (EntityKind.Manifestation, "Access" or "Preservation") and (_, var type) => $"{type} format",
        (EntityKind.Track, { } type) => $"{type} track",
        (EntityKind.Event, "Publication") => "Release",
        (_, { } type) => type,
        (EntityKind.Variant, _) => "Version",
        (EntityKind.Manifestation, _) => "Format",
        (EntityKind.Item, _) => "Copy",
        (EntityKind.Unit, _) => "Reel or file",
        (EntityKind.Paratext, _) => "Document",
        (EntityKind.Agent, _) => "Name",
        var (kind, _) => kind.ToString(),
    };

    public static string WorkKindLabel(string? type) => type?.ToUpperInvariant() switch
    {
        null or "MOVING IMAGE" => "Moving image",
        "PERFORMANCE WORK" => "Stage production",
        _ => Phrases.Label(type),
    };

    /// <summary>A level that only holds the levels below it. Pages leave it out.</summary>
    public static bool IsEmptyLevel(this Entity level) =>
        level.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item
        && (level.Type is null || level.Kind is EntityKind.Item)
        && !level.Statements.Exists(IsInformative)
        && level.Children.TrueForAll(child => child.Kind is EntityKind.Manifestation or EntityKind.Item or EntityKind.Event);

    /// <summary>
    /// False for blanks, for what is kept only to write a format back, and for saying of a film that it is a moving image.
    /// </summary>
    public static bool IsInformative(this Statement statement) =>
        !string.IsNullOrWhiteSpace(statement.Text)
        && statement is not { Field: Field.MediaType, Code: "moving-image", Text.Length: <= 12 }
        && statement is not { Field: Field.Detail, Type: "name part" or "event type" or "record source" }
        && !statement.Qualifiers.Contains(new Qualifier("markup", "xml"));

    private static Statement? NamingStatement(Entity entity) => entity.PreferredTitle() ?? entity.Kind switch
    {
        EntityKind.Agent => entity.First(Field.Name),
        EntityKind.Manifestation => entity.First(Field.Carrier) ?? entity.First(Field.Gauge),
        EntityKind.Item => entity.First(Field.Generation),
        EntityKind.Unit => entity.First(Field.Carrier),
        EntityKind.Event => entity.All(Field.Detail).FirstOrDefault(detail => detail.Type == "step"),
        _ => null,
    };

    private static bool GoesWithGauge(Statement carrier, Statement gauge) =>
        carrier is { Field: Field.Carrier, Code: not null }
        && (carrier.Code == "film" || carrier.Display.StartsWith(gauge.Display, StringComparison.Ordinal));

    private static string? TypeLabel(Entity entity) => string.IsNullOrWhiteSpace(entity.Type) ? null : Phrases.Label(entity.Type);
}
