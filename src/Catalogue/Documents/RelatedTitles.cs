namespace Filmgate.Catalogue;

/// <summary>
/// A relation names its target by a key, which says nothing to a reader. What goes out therefore carries the target's title too. It is
/// never part of what a source said or staff decided.
/// </summary>
internal static class RelatedTitles
{
    public const string Qualifier = "targetTitle";

    public static string? Of(Entity relation) => relation.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == Qualifier).Value;

    public static List<Entity> RelationsIn(RecordDocument document) =>
        document.Root.AndDescendants().FindAll(entity => entity.Kind is EntityKind.Relation);

    /// <summary>Puts the title on the relation, or with null takes it off.</summary>
    public static void Set(Entity relation, string? title)
    {
        var others = relation.Qualifiers.Where(qualifier => qualifier.Name != Qualifier);
        relation.Qualifiers = title is null ? [.. others] : [.. others, new(Qualifier, title)];
    }
}
