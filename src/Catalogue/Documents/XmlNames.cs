using System.Collections.Frozen;

namespace Filmgate.Catalogue;

/// <summary>The camel-case spelling of an enum's members, as catalogue XML and the tables have it.</summary>
public static class XmlNames
{
    public static string XmlName(this Field field) => Spelling<Field>.Names[(int)field];

    public static string XmlName(this EntityKind kind) => Spelling<EntityKind>.Names[(int)kind];

    public static bool TryParse<T>(ReadOnlySpan<char> name, out T value)
        where T : struct, Enum => Spelling<T>.Values.TryGetValue(name, out value);

    private static class Spelling<T>
        where T : struct, Enum
    {
        public static readonly string[] Names = [.. Enum.GetNames<T>().Select(name => char.ToLowerInvariant(name[0]) + name[1..])];

        public static readonly FrozenDictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> Values = Names.Zip(Enum.GetValues<T>())
            .ToFrozenDictionary(pair => pair.First, pair => pair.Second)
            .GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
