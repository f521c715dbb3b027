namespace Filmgate.Catalogue;

/// <summary>Whether two versions of a record say the same of something.</summary>
internal static class Likeness
{
    /// <summary>A statement's own equality would compare the lists of qualifiers by reference.</summary>
    public static bool IsSameAs(this Statement one, Statement other) =>
        one with { Qualifiers = other.Qualifiers } == other && one.Qualifiers.SequenceEqual(other.Qualifiers);

    /// <summary>Whether they differ at most in what was parsed from them.</summary>
    public static bool IsTypedAs(this Statement one, Statement other) =>
        other.IsSameAs(one with { Code = other.Code, Label = other.Label, Doubt = other.Doubt, TypeCode = other.TypeCode });

    public static bool IsSameAs(this Entity one, Entity other) =>
        one.SaysTheSameOfItself(other, IsSameAs) && AreSame(one.Children, other.Children, IsSameAs);

    public static bool IsSameAs(this RecordDocument one, RecordDocument other) =>
        one.IsPublished == other.IsPublished && one.Root.IsSameAs(other.Root);

    /// <summary>Leaves what the entities hold out of account.</summary>
    public static bool SaysTheSameOfItself(this Entity one, Entity other, Func<Statement, Statement, bool> isSame) =>
        one.Id == other.Id
        && !EntityProperty.All.Any(property => property.Differs(one, other))
        && AreSame(one.Statements, other.Statements, isSame);

    public static bool AreSame<T>(List<T> ones, List<T> others, Func<T, T, bool> isSame) =>
        ones.Count == others.Count && ones.Zip(others, isSame).All(same => same);

    /// <summary>Those of the statements that the others lack. One that stands twice needs two counterparts.</summary>
    public static List<Statement> Without(
        this IEnumerable<Statement> statements, IEnumerable<Statement> others, Func<Statement, Statement, bool> isSame)
    {
        var rest = statements.ToList();
        foreach (var other in others)
        {
            if (rest.FindIndex(said => isSame(said, other)) is >= 0 and var at)
            {
                rest.RemoveAt(at);
            }
        }

        return rest;
    }

    /// <summary>What tells an entity from its siblings where it has no id yet, or has been given another.</summary>
    public static string Signature(this Entity entity) => $"{entity.Kind} {Hallmark(entity)}";

    private static string Hallmark(Entity entity) => entity switch
    {
        { Kind: EntityKind.Agent or EntityKind.Collection } => $"{entity.Id}",
        { Kind: EntityKind.Credit } => $"{entity.Children.FirstOrDefault()?.Id}",
        { Kind: EntityKind.Relation } => $"{entity.Type} {entity.Target}",
        _ => entity.Key ?? FirstIdentifierIn(entity) ?? TextsOf(entity),
    };

    private static string? FirstIdentifierIn(Entity entity) => entity.AndDescendants()
        .Where(inner => !inner.Kind.IsShared())
        .Select(inner => inner.First(Field.Identifier)?.Text)
        .FirstOrDefault(text => text is not null);

    private static string TextsOf(Entity entity) => string.Join('\n', entity.Statements.Select(said => said.Text).Prepend(entity.Type));
}
