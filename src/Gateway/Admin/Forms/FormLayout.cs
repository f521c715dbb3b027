using Filmgate.Catalogue;
using static Filmgate.Catalogue.Field;

namespace Filmgate.Gateway.Admin;

/// <summary>What the form of one kind of entity offers. Any other field stands under "More fields" until it has a value.</summary>
/// <param name="About">What belongs on this level, for someone who does not know the model.</param>
internal sealed record FormLayout(EntityKind Kind, string About, FormGroup? Type, Field[] Usual, Field[] More)
{
    private static readonly Field[] Technical = [Carrier, Gauge, Duration, Length, Sound, Colour, AspectRatio];

    private static readonly FormLayout[] All =
    [
        new(
            EntityKind.Work,
            "What is true of every version: who made it, when, and what it is about.",
            PropertyGroup.Type("Kind of work", "work-types") with { Hint = "Leave it empty for a film or video." },
            [Title, Date, Country, Genre, Subject, Description, Identifier],
            [Form, Language, Coverage, Audience, Rights, Link, Note, Detail, EnteredBy]),
        new(
            EntityKind.Variant,
            "A version with other content, such as a television cut or a dubbed version. Give only what differs from the work.",
            PropertyGroup.Type("Sort of version", "variant-types"),
            [Title, Date, Language, Description],
            [Identifier, Rights, Link, Note, Detail]),
        new(
            EntityKind.Manifestation,
            "A release or format, such as the 35 mm cinema release or a DVD: what all its copies have in common.",
            PropertyGroup.Type("Sort of release", "manifestation-types"),
            [Carrier, Gauge, Duration, Sound, Colour, AspectRatio, Language, Date],
            [Title, MediaType, Length, Identifier, Description, Rights, Link, Note, Detail]),
        new(
            EntityKind.Item,
            "One copy, on a shelf or as a file.",
            PropertyGroup.Type("Analogue or digital", "item-types", isClosed: true),
            [Identifier, Generation, Field.Holder, Storage, PreservationNote],
            [Title, Date, .. Technical, Description, Ownership, Rights, Link, Note, Detail]),
        new(
            EntityKind.Unit,
            "One reel, tape or file of a copy.",
            PropertyGroup.Type("Sort of unit", "unit-types"),
            [Title, Identifier, Storage],
            [.. Technical, PreservationNote, Note, Detail]),
        new(
            EntityKind.Track,
            "A video, audio or text track.",
            PropertyGroup.Type("Sort of track", "track-types"),
            [Language, Duration, Detail],
            [Identifier, AspectRatio, Note]),
        new(
            EntityKind.Part,
            "A segment that is described in its own right.",
            null,
            [Title, Description, Subject, Duration],
            [Date, Identifier, Rights, Note, Detail]),
        new(
            EntityKind.Event,
            "Something that happened to it: a premiere, an award, an exhibition, a performance.",
            PropertyGroup.Type("Sort of event", "event-types"),
            [Title, Date, Place, Description],
            [Country, Link, Note, Detail, PreservationNote]),
        new(
            EntityKind.Paratext,
            "A document about it, such as a poster, a contract or an installation plan.",
            PropertyGroup.Type("Sort of document", "paratext-types"),
            [Title, Date, Description, Link],
            [Identifier, Rights, Storage, Note, Detail]),
        new(
            EntityKind.Relation,
            "A link to another work, copy, event or person, your own or a partner's.",
            PropertyGroup.Type("Relation", "relation-types"),
            [Note],
            [Date, Detail]),
        new(
            EntityKind.Credit,
            "What one person or organisation did.",
            PropertyGroup.Type("Counts as", "credit-types", isClosed: true),
            [Role, Detail, Note],
            [Date]),
        new(
            EntityKind.Agent,
            "A person or organisation. What you enter here is shown wherever they are credited.",
            PropertyGroup.Type("Person or organisation", "agent-types", isClosed: true),
            [Name, Date, Country, Description, Address, Identifier],
            [Link, Note, Detail]),
        new(
            EntityKind.Collection,
            "A group of holdings, with its history of ownership.",
            null,
            [Title, Description, Ownership, Identifier],
            [Date, Field.Holder, Storage, Rights, Link, Note, Detail]),
    ];

    /// <summary>Every group that the form can have, in order, and whether it is shown before it has a value.</summary>
    public IEnumerable<(FormGroup Group, bool IsUsual)> Groups
    {
        get
        {
            var credits = new CreditGroup { Hint = "For several roles: Director; Editor" };
            var isCredited = Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Event or EntityKind.Part;
            (bool IsThere, FormGroup? Group, bool IsUsual)[] groups =
            [
                (Kind is not EntityKind.Work && Type is not null, Type, true),
                (Kind is EntityKind.Relation, PropertyGroup.Target, true),
                .. Usual.Take(2).SelectMany(GroupsOf).Select(usual => (true, usual, true)),
                (isCredited, credits, true),
                .. Usual.Skip(2).SelectMany(GroupsOf).Select(usual => (true, usual, true)),
                (Kind.MayHold(EntityKind.Collection), new CollectionGroup(), Kind is EntityKind.Item),
                (Kind is EntityKind.Work, Type, false),
                (!isCredited && Kind.MayHold(EntityKind.Credit), credits, false),
                .. More.Union(Enum.GetValues<Field>()).Except(Usual).SelectMany(GroupsOf).Select(other => (true, other, false)),
                (true, PropertyGroup.Visibility, false),
            ];
            return groups.Where(entry => entry.IsThere).Select(entry => (entry.Group!, entry.IsUsual));
        }
    }

    /// <summary>Each names groups of which at least one needs a value.</summary>
    public (string[] Groups, string Otherwise)[] Requirements => Kind switch
    {
        EntityKind.Agent => [(["name"], "Give the name.")],
        EntityKind.Collection => [(["title"], "Give the collection a title.")],
        EntityKind.Relation => [(["type"], "Say what the relation is."), (["target"], "Say what it is related to.")],
        EntityKind.Event => [(["type", "title"], "Say what sort of event it is, or give it a title.")],
        _ => [],
    };

    public static FormLayout Of(EntityKind kind) => Array.Find(All, layout => layout.Kind == kind)!;

    /// <summary>The word for a kind in the console.</summary>
    public static string Noun(EntityKind kind) => kind switch
    {
        EntityKind.Agent => "person or organisation",
        EntityKind.Paratext => "related document",
        _ => kind.XmlName(),
    };

    /// <summary>
    /// What can be added to an entity with a form of its own. A work takes a manifestation without a variant being named.
    /// </summary>
    public static IEnumerable<EntityKind> Additions(EntityKind parent) =>
        All.Select(layout => layout.Kind).Where(kind => !kind.IsShared() && kind is not EntityKind.Credit && MayAdd(parent, kind));

    /// <summary>The level that a cataloguer usually describes next.</summary>
    public static EntityKind? Below(EntityKind kind) => kind switch
    {
        EntityKind.Work or EntityKind.Variant => EntityKind.Manifestation,
        EntityKind.Manifestation => EntityKind.Item,
        _ => null,
    };

    /// <summary>Whether a group is in the form even when it is empty.</summary>
    public bool Offers(FormGroup group)
    {
        if (group is StatementGroup said)
        {
            return Usual.Contains(said.Field) || More.Contains(said.Field);
        }

        return !ReferenceEquals(group, PropertyGroup.Visibility) || Kind is not EntityKind.Work;
    }

    private static bool MayAdd(EntityKind parent, EntityKind kind) =>
        parent.MayHold(kind) || (parent, kind) is (EntityKind.Work, EntityKind.Manifestation);

    private StatementGroup[] GroupsOf(Field field)
    {
        var group = FieldGroups.Of(field);
        if (field is Identifier && Kind is EntityKind.Item or EntityKind.Unit)
        {
            return [new StatementGroup(Identifier, "Inventory code", null, group.Particulars)];
        }

        return field is Storage ? [FieldGroups.Site, group] : [group];
    }
}
