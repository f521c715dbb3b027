using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>Numbers the distinct terms of one field as they come, and keeps them end to end as UTF-8.</summary>
internal sealed class TermTable
{
    private readonly List<int> ends = [0];
    private byte[] bytes = new byte[1024];

    // Open addressing, never more than half full. A term's place is its number plus one, so that 0 is an empty slot.
    private (int Hash, int Place)[] slots = new (int, int)[64];

    public int Count => ends.Count - 1;

    public int Number(ReadOnlySpan<char> text)
    {
        var start = ends[^1];
        if (bytes.Length - start < text.Length * 3)
        {
            Array.Resize(ref bytes, (bytes.Length * 2) + (text.Length * 3));
        }

        var term = bytes.AsSpan(start, Encoding.UTF8.GetBytes(text, bytes.AsSpan(start)));
        var hash = (int)XxHash3.HashToUInt64(term);
        var at = hash & (slots.Length - 1);
        for (; slots[at] is { Place: > 0 } slot; at = (at + 1) & (slots.Length - 1))
        {
            if (slot.Hash == hash && term.SequenceEqual(Spelling(slot.Place - 1)))
            {
                return slot.Place - 1;
            }
        }

        ends.Add(start + term.Length);
        slots[at] = (hash, Count);
        if (Count * 2 > slots.Length)
        {
            Grow();
        }

        return Count - 1;
    }

    public void Get(int number, BytesRef term)
    {
        term.Bytes = bytes;
        term.Offset = ends[number];
        term.Length = Spelling(number).Length;
    }

    /// <summary>The numbers in Lucene's order of terms, which is that of their bytes.</summary>
    public int[] Sorted()
    {
        var numbers = Enumerable.Range(0, Count).ToArray();
        var openings = Array.ConvertAll(numbers, OpeningOf);
        Array.Sort(openings, numbers);
        Comparison<int> bySpelling = (one, other) => Spelling(one).SequenceCompareTo(Spelling(other));
        var start = 0;
        for (var end = 1; start < numbers.Length; end++)
        {
            if (end == numbers.Length || openings[end] != openings[start])
            {
                numbers.AsSpan(start..end).Sort(bySpelling);
                start = end;
            }
        }

        return numbers;
    }

    private ReadOnlySpan<byte> Spelling(int number) => bytes.AsSpan(ends[number]..ends[number + 1]);

    // Sorting by these first spares most comparisons a visit to the terms themselves.
    private ulong OpeningOf(int number)
    {
        Span<byte> opening = stackalloc byte[sizeof(ulong)];
        var term = Spelling(number);
        term[..Math.Min(term.Length, opening.Length)].CopyTo(opening);
        return BinaryPrimitives.ReadUInt64BigEndian(opening);
    }

    private void Grow()
    {
        var larger = new (int Hash, int Place)[slots.Length * 2];
        foreach (var slot in slots.Where(slot => slot.Place > 0))
        {
            var at = slot.Hash & (larger.Length - 1);
            while (larger[at].Place > 0)
            {
                at = (at + 1) & (larger.Length - 1);
            }

            larger[at] = slot;
        }

        slots = larger;
    }
}
