using System.Buffers;
using System.IO.Hashing;
using System.Text;
using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>
/// The names that one thread has met in records. Records repeat the same few, so each is found by its bytes and decoded once.
/// </summary>
internal sealed class TreeNames
{
    private const int MostDecoded = 5000;

    private static readonly SearchValues<byte> Letters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-."u8);

    [ThreadStatic]
    private static TreeNames? ofThread;

    private readonly (byte[] Spelling, TreeName Name)[] recent = new (byte[], TreeName)[2048];
    private int decoded;

    /// <summary>A name table only grows, so it is begun again now and then.</summary>
    public static TreeNames OfThread => ofThread is { decoded: < MostDecoded } kept ? kept : ofThread = new TreeNames();

    public NameTable Table { get; } = new();

    /// <summary>The name, in whatever namespace it last had; null unless it is a well-formed name in ASCII.</summary>
    public TreeName? Find(ReadOnlySpan<byte> spelling)
    {
        ref var slot = ref SlotOf(spelling);
        if (slot.Name is not null && spelling.SequenceEqual(slot.Spelling))
        {
            return slot.Name;
        }

        var colon = spelling.IndexOf((byte)':');
        if (!IsPlain(spelling[(colon + 1)..]) || (colon >= 0 && !IsPlain(spelling[..colon])))
        {
            return null;
        }

        slot = (spelling.ToArray(), new(Atom(spelling[..Math.Max(colon, 0)]), Atom(spelling[(colon + 1)..]), "", Atom(spelling)));
        return slot.Name;
    }

    /// <summary>
    /// The same name in a namespace, which is an atom. It is remembered so, since the next record will have it there too.
    /// </summary>
    public TreeName Within(TreeName name, string space)
    {
        if (ReferenceEquals(name.Namespace, space))
        {
            return name;
        }

        var spelling = Encoding.ASCII.GetBytes(name.Qualified);
        return (SlotOf(spelling) = (spelling, name with { Namespace = space })).Name;
    }

    public string Atom(string text)
    {
        if (Table.Get(text) is { } known)
        {
            return known;
        }

        decoded += 1 + (text.Length / 100);
        return Table.Add(text);
    }

    private static bool IsPlain(ReadOnlySpan<byte> name) =>
        name is [(>= (byte)'A' and <= (byte)'Z') or (>= (byte)'a' and <= (byte)'z') or (byte)'_', ..] && !name.ContainsAnyExcept(Letters);

    private ref (byte[] Spelling, TreeName Name) SlotOf(ReadOnlySpan<byte> spelling) =>
        ref recent[XxHash3.HashToUInt64(spelling) % (uint)recent.Length];

    private string Atom(ReadOnlySpan<byte> ascii) => Atom(Encoding.ASCII.GetString(ascii));
}
