using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Names for the parts of a record, most of which have no title, in words that need no knowledge of the model.</summary>
internal static partial class EntityNames
{
    /// <summary>The statements that <see cref="ShownName"/> is made of, which need not be repeated under it.</summary>
    public static List<Statement> NamedBy(this Entity entity) => NamingStatement(entity) switch
    {
        null => [],
        var carrier when entity.First(Field.Gauge) is { } gauge && GoesWithGauge(carrier, gauge) => [gauge, carrier],
        var only => [only],
    };

    /// <summary>Its title in the visitor's language if it has one, else the preferred one of its own.</summary>
    public static Statement? ShownTitle(this Entity entity)
    {
        if (entity.Kind is EntityKind.Agent)
        {
            return null;
        }

        return Say.Reader.Best(entity.TitlesByLanguage(), title => title.Language) ?? entity.PreferredTitle();
    }

    /// <summary>For the lang attribute of that title.</summary>
    public static string? TitleLang(this Entity entity) => SafeMarkup.Language(entity.ShownTitle()?.Language);

    /// <summary>A heading as the catalogue lists it, with the words that it made up for a nameless thing put in the visitor's.</summary>
    public static string ShownHeading(string heading)
    {
        if (heading is "[Unnamed]")
        {
            return Say.Text("[Unnamed]");
        }

        if (Untitled().Match(heading) is not { Success: true } untitled)
        {
            return heading;
        }

        var kind = Say.Term(LabelContexts.Type, untitled.Groups["kind"].Value);
        return $"[{Say.Text("Untitled {0}", kind)}{untitled.Groups["number"].Value}]";
    }

    public static string ShownName(this Entity entity)
    {
        if (entity.Kind is EntityKind.Work or EntityKind.Agent or EntityKind.Collection)
        {
            return entity.ShownTitle()?.Text ?? ShownHeading(entity.DisplayTitle());
        }

        return entity.NamedBy() switch
        {
            [var gauge, { Code: "film" }] =>
                Say.Language.Label("carrier", $"{gauge.Display} film") ?? Say.Text("{0} film", Readable.Value(gauge)),
            [.., { Field: Field.Title or Field.Carrier } said] => Readable.Value(said),
            [.., { Field: Field.Detail } step] => FactLabels.OfType(step.Text),
            [.., var said] => Phrases.Label(Readable.Value(said)),
            [] when entity is { Kind: EntityKind.Manifestation, Type: null } => Say.Text("Format not stated"),
            [] => entity.KindLabel(),
        };
    }

    /// <summary>What sort of thing it is: "Cinema version", Say.Text("Digital copy"), "Award".</summary>
    public static string KindLabel(this Entity entity) => (entity.Kind, TypeLabel(entity)) switch
    {
        (EntityKind.Work, var type) => WorkKindLabel(type),
        (EntityKind.Item, "Digital") => Say.Text("Digital copy"),
        (EntityKind.Item, "Analogue") => Say.Text("Analogue copy"),
        (EntityKind.Manifestation, "Access") => Say.Text("Access format"),
        (EntityKind.Manifestation, "Preservation") => Say.Text("Preservation format"),
        (EntityKind.Track, { } type) => Say.Text("{0} track", FactLabels.OfType(type)),
        (EntityKind.Event, "Publication") => Say.Text("Release"),
        (_, { } type) => FactLabels.OfType(type),
        (EntityKind.Variant, _) => Say.Text("Version"),
        (EntityKind.Manifestation, _) => Say.Text("Format"),
        (EntityKind.Item, _) => Say.TextIn("one print, tape or file of a film", "Copy"),
        (EntityKind.Unit, _) => Say.Text("Reel or file"),
        (EntityKind.Paratext, _) => Say.Text("Document"),
        (EntityKind.Agent, _) => Say.Text("Name"),
        var (kind, _) => FactLabels.OfType(kind.ToString()),
    };

    public static string WorkKindLabel(string? type) => type?.ToUpperInvariant() switch
    {
        null or "MOVING IMAGE" => Say.Text("Moving image"),
        "PERFORMANCE WORK" => Say.Text("Stage production"),
        _ => FactLabels.OfType(type),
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

    [GeneratedRegex(@"^\[Untitled (?<kind>[^,]+)(?<number>, .*)?\]$")]
    private static partial Regex Untitled();

    private static Statement? NamingStatement(Entity entity) => entity.ShownTitle() ?? entity.Kind switch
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
