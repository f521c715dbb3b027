using System.IO.Hashing;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The identifier that an imported record asks for, and what the record looks like.</summary>
/// <param name="Name">Its own first identifier, else the name of its file.</param>
/// <param name="IsDistinctive">Unlike a row number or a file name, the name is unlikely to be another record's by chance.</param>
internal sealed record NameRequest(Arrival Arrival, string Name, bool IsOwn, bool IsDistinctive, ImportMarkRow Mark)
{
    // Leaves room for an ordinal and a part number.
    private const int LongestName = RecordRow.MaxIdentifierLength - 100;

    /// <summary>Null for an arrival that could not be read.</summary>
    public static NameRequest? Of(Arrival arrival, int sourceId)
    {
        if (arrival.Fault is not null)
        {
            return null;
        }

        var root = arrival.Documents![0].Root;
        var identifiers = IdentifiersIn(root);
        var own = StatedIn(root);
        var name = own.Length > 0 ? own : Excerpt.Of(Path.GetFileName(arrival.File), LongestName).Trim();
        var isDistinctive = own.Length >= 5 || (own.Any(char.IsLetter) && own.Any(char.IsDigit));
        return new NameRequest(arrival, name, own.Length > 0, isDistinctive, new ImportMarkRow
        {
            SourceId = sourceId,
            Name = Hash(name),
            File = Hash(arrival.File),
            Scheme = Hash(string.Concat(identifiers.Take(1).Select(identifier => identifier.Scheme))),
            Title = Hash(root.DisplayTitle()),
            Content = (long)XxHash3.HashToUInt64(arrival.Original),
        });
    }

    public Hallmarks Hallmarks => field ??= new Hallmarks(Arrival.Documents![0]);

    /// <summary>A record's own first identifier; empty if it has none.</summary>
    public static string StatedIn(Entity root)
    {
        var stated = root.First(Field.Identifier)?.Text ?? root.Key ?? IdentifiersIn(root).FirstOrDefault()?.Text ?? "";
        return Excerpt.Of(stated, LongestName).Trim();
    }

    public static long Hash(string text) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));

    public static string Identifier(string name, int ordinal) => ordinal == 1 ? name : $"{name} ~{ordinal}";

    public string Identifier(int ordinal) => Identifier(Name, ordinal);

    /// <summary>Those of the highest level that has any.</summary>
    private static List<Statement> IdentifiersIn(Entity root) => root.AndDescendants()
        .Where(level => level == root || level.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
        .Select(level => level.All(Field.Identifier).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
}
