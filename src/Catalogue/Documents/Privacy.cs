namespace Filmgate.Catalogue;

/// <summary>
/// The one place that decides what an anonymous caller may see. The write path applies it to every record, and stores the outcome
/// as the record's public document and as the private flag of each row. For partners' addresses, see <see cref="AddressSecrets"/>.
/// </summary>
public static class Privacy
{
    /// <summary>The qualifier of a link that was taken from another record. It holds that record's key.</summary>
    internal const string Origin = "of";

    private static readonly HashSet<string> NoNames = [];

    public static bool Hides(Statement statement) =>
        statement.IsPrivate
        || statement.Field is Field.Storage or Field.Address or Field.Ownership or Field.PreservationNote or Field.EnteredBy;

    /// <summary>Whether the entity is hidden with all it holds. A credit says nothing without its agent, so they hide together.</summary>
    public static bool Hides(Entity entity) =>
        entity.IsPrivate || (entity.Kind is EntityKind.Credit && entity.Children.Exists(agent => agent.IsPrivate));

    public static bool Hides(RecordDocument document) => !document.IsPublished || Hides(document.Root);

    /// <summary>The record without its private parts: null if it is unpublished, the same instance if it has none.</summary>
    public static RecordDocument? PublicView(RecordDocument document) => PublicView(document, NoNames);

    /// <param name="withheldTargets">The names of things in other records that are not public under those names.</param>
    internal static RecordDocument? PublicView(RecordDocument document, IReadOnlySet<string> withheldTargets)
    {
        if (Hides(document))
        {
            return null;
        }

        var whole = document.Root;
        var shown = HoldsPrivate(whole) ? PublicCopy(whole, NoNames) : whole;
        if (shown == whole && withheldTargets.Count == 0 && !HoldsTitledIdentifier(whole))
        {
            return document;
        }

        if (TellingNames(whole, shown, withheldTargets) is { Count: > 0 } names)
        {
            shown = PublicCopy(shown, names);
        }

        return shown == whole ? document : new RecordDocument(shown);
    }

    /// <summary>
    /// Whether the public may see the name that a record of the archive's own is stored under. It may be a private identifier, the name
    /// of a file or an old title, so it is shown only if the record says it in public, or it is the UUID of a record made here.
    /// </summary>
    internal static bool ShowsName(string name, RecordDocument document)
    {
        if (PublicView(document) is not { } view)
        {
            return false;
        }

        return States(view, name) || (Guid.TryParse(name, out var made) && made.Version == 7 && !States(document, name));
    }

    internal static string? OriginOf(Statement said) =>
        said.Field is Field.Link ? said.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == Origin).Value : null;

    /// <summary>Whether the name is one of the document's identifiers or keys.</summary>
    internal static bool States(RecordDocument document, string name) =>
        document.Root.AndDescendants().Exists(entity => entity.Key == name || IdentifiersOf(entity).Contains(name));

    /// <summary>The identifiers, keys and targets among the public parts that repeat something which is not public.</summary>
    private static HashSet<string> TellingNames(Entity whole, Entity shown, IReadOnlySet<string> withheldTargets)
    {
        var all = whole.AndDescendants();
        var open = shown.AndDescendants();
        var own = open.FindAll(entity => !entity.Kind.IsShared());
        var outdated = own.SelectMany(IdentifiersOf).Where(identifier => TitledIdentifiers.IsOutdated(identifier, open)).ToList();
        var keys = all.Select(entity => entity.Key).OfType<string>().ToHashSet();
        var targets = open.Select(entity => entity.Target).OfType<string>().ToList();

        var names = keys.Except(open.Select(entity => entity.Key).OfType<string>()).ToHashSet();
        names.UnionWith(all.SelectMany(IdentifiersOf));
        names.UnionWith(targets.Where(target => withheldTargets.Contains(target) && !keys.Contains(target)));
        names.ExceptWith(open.SelectMany(IdentifiersOf));
        names.IntersectWith(own.Select(entity => entity.Key).OfType<string>().Concat(targets));
        names.UnionWith(outdated);
        return names;
    }

    private static IEnumerable<string> IdentifiersOf(Entity entity) => entity.All(Field.Identifier).Select(identifier => identifier.Text);

    private static bool HoldsTitledIdentifier(Entity entity) =>
        entity.Statements.Exists(said => said.Field is Field.Identifier && TitledIdentifiers.IsOne(said.Text))
        || entity.Children.Exists(HoldsTitledIdentifier);

    private static bool HoldsPrivate(Entity entity) =>
        Hides(entity) || entity.Statements.Exists(Hides) || entity.Children.Exists(HoldsPrivate);

    /// <summary>What a statement would tell of: a relation's title is its target's, and a picture may be another record's.</summary>
    private static string? NameBehind(Statement said, Entity holder) => said.Field switch
    {
        Field.Identifier => said.Text,
        Field.Title => holder.Target,
        _ => OriginOf(said),
    };

    /// <param name="names">Identifiers, keys and targets to leave out too. An agent or collection has its own in all its records.</param>
    private static Entity PublicCopy(Entity entity, HashSet<string> names)
    {
        var withheld = entity.Kind.IsShared() ? NoNames : names;
        string? Shown(string? name) => name is null || withheld.Contains(name) ? null : name;
        bool IsShown(Statement said) => !Hides(said) && !(NameBehind(said, entity) is { } name && withheld.Contains(name));

        var copy = new Entity(entity.Kind)
        {
            Id = entity.Id,
            Key = Shown(entity.Key),
            Type = entity.Type,
            Target = Shown(entity.Target),
            Qualifiers = entity.Qualifiers,
        };
        if (copy.Target != entity.Target)
        {
            RelatedTitles.Set(copy, title: null);
        }

        copy.Statements.AddRange(entity.Statements.Where(IsShown));
        copy.Children.AddRange(entity.Children.Where(child => !Hides(child)).Select(child => PublicCopy(child, names)));
        return copy;
    }
}
