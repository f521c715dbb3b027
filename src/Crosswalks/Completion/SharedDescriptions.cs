using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Joins people, companies and collections that a source describes in records of their own to its films. A mention
/// that has only a key gets its name, and a film gets the credit that only the person's record states, and its <see cref="Stills"/>.
/// </summary>
public sealed class SharedDescriptions
{
    private readonly Dictionary<(EntityKind, string), Entity> described = [];
    private readonly Dictionary<string, List<(Entity Shared, Entity Relation)>> byFilm = [];
    private readonly Stills stills = new();

    public void Add(RecordDocument document)
    {
        if (document.Root is not { Key: { } key } root || !root.Kind.IsShared() || Privacy.PublicView(document)?.Root is not { } shown)
        {
            return;
        }

        if (Stills.IsOne(shown))
        {
            stills.Add(shown);
            return;
        }

        described[(root.Kind, key)] = shown;
        var toFilms = shown.All(EntityKind.Relation)
            .Where(relation => relation.Target is not null && relation.Qualifiers.Contains(new("to", "work")));
        foreach (var relation in toFilms)
        {
            byFilm.TryAdd(relation.Target!, []);
            byFilm[relation.Target!].Add((shown, relation));
        }
    }

    /// <inheritdoc cref="Stills.Remove"/>
    internal void RemoveStill(string key) => stills.Remove(key);

    /// <summary>Whether the entity is an agent or collection that is known here only by its key.</summary>
    public static bool IsNameless(Entity entity) =>
        entity.Key is not null && entity.Kind.IsShared() && entity.First(HeadingField(entity)) is null;

    public static bool HasNamelessMention(Entity entity) => IsNameless(entity) || entity.Children.Exists(HasNamelessMention);

    /// <returns>Whether the document gained anything.</returns>
    public bool JoinTo(RecordDocument document)
    {
        if (document.Root is not { Kind: EntityKind.Work } film)
        {
            return false;
        }

        var hasOtherStills = stills.JoinTo(film);
        if (described.Count == 0)
        {
            return hasOtherStills;
        }

        var mentioned = film.AndDescendants().Where(entity => entity.Kind.IsShared()).Select(entity => entity.Key).ToHashSet();
        var missing = byFilm.GetValueOrDefault(film.Key ?? "", [])
            .Where(link => !mentioned.Contains(link.Shared.Key))
            .DistinctBy(link => (link.Shared.Key, link.Relation.Type))
            .ToList();
        film.Children.AddRange(missing.Select(link => Mention(link.Shared, link.Relation)));
        var hasGained = hasOtherStills || missing.Count > 0;
        foreach (var mention in film.AndDescendants().Where(IsNameless))
        {
            if (described.GetValueOrDefault((mention.Kind, mention.Key!))?.First(HeadingField(mention)) is { } name)
            {
                mention.Statements.Add(name);
                hasGained = true;
            }
        }

        return hasGained;
    }

    private static Field HeadingField(Entity shared) => shared.Kind is EntityKind.Agent ? Field.Name : Field.Title;

    private static Entity Mention(Entity shared, Entity relation)
    {
        var mention = new Entity(shared.Kind) { Key = shared.Key, Type = shared.Type };
        if (shared.Kind is not EntityKind.Agent)
        {
            return mention;
        }

        var credit = new Entity(EntityKind.Credit) { Children = { mention } };
        credit.Statements.AddRange(relation.All(Field.Role));
        Credits.TypeByRoles(credit);
        return credit;
    }
}
