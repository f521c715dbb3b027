using System.Text;

namespace Filmgate.Search;

/// <summary>
/// Terms end to end as UTF-8, since there may be a million subjects and a string for each would take twice the memory. A longer list shares
/// the arrays of the shorter, and only writes past its end, so a query can go on reading the one that it has.
/// </summary>
/// <param name="starts">Where each term starts, and then where the last one ends.</param>
internal readonly struct NumberedTerms(byte[] bytes, int[] starts, Facet[] facets, int count)
{
    private const int LongestTerm = Words.LongestTerm + 1;

    public int Count => count;

    /// <summary>By number.</summary>
    public ReadOnlySpan<Facet> FacetOfEach => facets.AsSpan(0, count);

    public string this[int number] => Encoding.UTF8.GetString(Spelling(number));

    public static NumberedTerms None() => new([], [0], [], 0);

    public int Compare(int one, int other) => Spelling(one).SequenceCompareTo(Spelling(other));

    public bool Is(int number, ReadOnlySpan<char> term, StringComparison comparison) =>
        term.Equals(Read(number, stackalloc char[LongestTerm]), comparison);

    /// <summary>Whether the value has the text in it, in any case.</summary>
    public bool Contains(int number, string text) =>
        Read(number, stackalloc char[LongestTerm])[1..].Contains(text, StringComparison.OrdinalIgnoreCase);

    public NumberedTerms With(ReadOnlySpan<char> term)
    {
        var start = starts[count];
        var roomyBytes = WithRoom(bytes, start + Encoding.UTF8.GetByteCount(term));
        var roomyStarts = WithRoom(starts, count + 2);
        var roomyFacets = WithRoom(facets, count + 1);
        roomyStarts[count + 1] = start + Encoding.UTF8.GetBytes(term, roomyBytes.AsSpan(start));
        roomyFacets[count] = Facets.FacetOf(term[0]);
        return new NumberedTerms(roomyBytes, roomyStarts, roomyFacets, count + 1);
    }

    private static T[] WithRoom<T>(T[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, length + (length / 2));
        }

        return array;
    }

    private ReadOnlySpan<byte> Spelling(int number) => bytes.AsSpan(starts[number]..starts[number + 1]);

    private ReadOnlySpan<char> Read(int number, Span<char> buffer) => buffer[..Encoding.UTF8.GetChars(Spelling(number), buffer)];
}
