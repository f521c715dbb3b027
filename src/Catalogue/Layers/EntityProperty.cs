namespace Filmgate.Catalogue;

/// <summary>One of the things that an entity has besides statements and children.</summary>
/// <param name="Copy">From the first entity to the second.</param>
internal sealed record EntityProperty(string Name, Func<Entity, string?> Read, Action<Entity, Entity> Copy)
{
    public static readonly EntityProperty Private =
        new("private", entity => entity.IsPrivate ? "yes" : "no", (from, to) => to.IsPrivate = from.IsPrivate);

    public static readonly EntityProperty[] All =
    [
        new("type", entity => entity.Type, (from, to) => to.Type = from.Type),
        new("key", entity => entity.Key, (from, to) => to.Key = from.Key),
        new("target", entity => entity.Target, (from, to) => to.Target = from.Target),
        new("qualifiers", QualifiersOf, (from, to) => to.Qualifiers = from.Qualifiers),
        Private,
    ];

    public bool Differs(Entity one, Entity other) => Read(one) != Read(other);

    private static string? QualifiersOf(Entity entity) =>
        entity.Qualifiers.Count == 0 ? null : string.Join(", ", entity.Qualifiers.Select(pair => $"{pair.Name} {pair.Value}"));
}
