namespace Filmgate.Catalogue;

/// <summary>The relations that the catalogue's queries follow. Any other is kept, shown and followed under its own name.</summary>
public static class RelationTypes
{
    public static RelationType VariantOf { get; } = WithItsKinds("variant of");

    public static RelationType HasSubject { get; } = WithItsKinds("has subject");

    public static RelationType Incorporates { get; } = WithItsKinds("incorporates");

    public static RelationType DerivedFrom { get; } = WithItsKinds("derived from");

    /// <summary>
    /// The part of <see cref="VariantOf"/> that may not run in a circle. "Version of" is left out: partners use it for
    /// two versions that each name the other.
    /// </summary>
    internal static RelationType StrictVariantOf { get; } = Of([RelationList.Find("variant of")!]);

    private static RelationType WithItsKinds(string code) =>
        Of([RelationList.Find(code)!, .. RelationList.All.Where(relation => relation.KindOf == code)]);

    private static RelationType Of(List<ListedRelation> relations) =>
        new([.. relations.SelectMany(relation => relation.Names)], [.. relations.SelectMany(relation => relation.Reversed.Names)]);
}

/// <summary>The names of one relation, read from either end. Case, spaces, hyphens, underscores and a leading "is" do not count.</summary>
public sealed class RelationType(string[] names, string[] inverseNames)
{
    public string Name => names[0];

    internal List<string> Forward { get; } = Spellings(names);

    internal List<string> Backward { get; } = Spellings(inverseNames);

    /// <summary>The same folding as <see cref="RelationLinks"/> asks of the database.</summary>
    internal static string Fold(string name) => string.Concat(name.ToLowerInvariant().Where(letter => letter is not (' ' or '-' or '_')));

    internal static List<string> Spellings(string[] names) => [.. names.Select(Fold).SelectMany(name => new[] { name, "is" + name })];

    internal bool IsCalled(string? type) => type is not null && Forward.Concat(Backward).Contains(Fold(type));
}
