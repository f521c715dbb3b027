using System.Collections.Frozen;
using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>One entry of crosswalks/relation-types.json: a relation as it reads from one end.</summary>
/// <param name="Inverse">The code of its reading from the other end.</param>
/// <param name="KindOf">The code of a broader relation, whose meaning it shares and whose terms it takes where it has none.</param>
/// <param name="Terms">What each format calls it.</param>
internal sealed record ListedRelation(
    string Code, string Label, string Inverse, string? KindOf, string[]? Spellings, Dictionary<string, string>? Terms)
{
    public string[] Names => [Code, .. Spellings ?? []];

    public ListedRelation Reversed => RelationList.Find(Inverse)!;

    /// <summary>Null if the format has no term for it.</summary>
    public string? TermIn(string format) => Terms?.GetValueOrDefault(format) ?? RelationList.Find(KindOf)?.TermIn(format);
}

/// <summary>The one list of relation types, which the console offers, the site words, the queries follow and crosswalks look up.</summary>
internal static class RelationList
{
    public const string FileName = "relation-types.json";

    public static IReadOnlyList<ListedRelation> All { get; } = Read();

    private static FrozenDictionary<string, ListedRelation> BySpelling { get; } = All
        .SelectMany(relation => RelationType.Spellings(relation.Names), (relation, spelling) => KeyValuePair.Create(spelling, relation))
        .ToFrozenDictionary();

    /// <summary>Null for a name that is not listed.</summary>
    public static ListedRelation? Find(string? name) => name is null ? null : BySpelling.GetValueOrDefault(RelationType.Fold(name));

    private static List<ListedRelation> Read()
    {
        using var file = typeof(RelationList).Assembly.GetManifestResourceStream(FileName)!;
        return JsonSerializer.Deserialize<List<ListedRelation>>(file, JsonSerializerOptions.Web)!;
    }
}
