using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A relation's name as it reads from each end.</summary>
internal static class RelationNames
{
    /// <summary>The backward reading of a relation whose name is not known here.</summary>
    public const string LinkedFrom = "Linked from";

    public static string Of(string? type, bool backwards)
    {
        var name = string.IsNullOrWhiteSpace(type) ? "related to" : type;
        var listed = RelationList.Find(name);
        if (backwards)
        {
            return listed?.Reversed.Label ?? LinkedFrom;
        }

        return listed?.Label ?? Phrases.Label(name);
    }

    /// <summary>Whether a name that <see cref="Of"/> gave is that of the listed relation, or of a kind of it.</summary>
    public static bool Means(string label, string code) =>
        RelationList.All.Any(listed => listed.Label == label && (listed.Code == code || listed.KindOf == code));
}
