using System.Numerics;
using Lucene.Net.Search;

namespace Filmgate.Search;

/// <summary>A set of one segment's documents, a bit for each.</summary>
internal sealed class DocSet
{
    public const int End = int.MaxValue;

    private readonly ulong[] bits;

    public DocSet(int size) => bits = new ulong[(size + 63) >> 6];

    private DocSet(ulong[] bits) => this.bits = bits;

    public int Count
    {
        get
        {
            var count = 0;
            foreach (var word in bits)
            {
                count += BitOperations.PopCount(word);
            }

            return count;
        }
    }

    public static DocSet All(int size)
    {
        var all = new DocSet(size);
        Array.Fill(all.bits, ulong.MaxValue);
        all.bits[^1] >>= (all.bits.Length * 64) - size;
        return all;
    }

    public static DocSet Of(DocIdSetIterator docs, int size)
    {
        var set = new DocSet(size);
        while (docs.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
        {
            set.Add(docs.DocID);
        }

        return set;
    }

    /// <summary>How many documents are in both sets.</summary>
    public int CountShared(DocSet other)
    {
        var count = 0;
        for (var i = 0; i < bits.Length; i++)
        {
            count += BitOperations.PopCount(bits[i] & other.bits[i]);
        }

        return count;
    }

    public bool Contains(int doc) => (bits[doc >> 6] & (1UL << doc)) != 0;

    public void Add(int doc) => bits[doc >> 6] |= 1UL << doc;

    /// <summary>The first member at or after <paramref name="doc"/>, or <see cref="End"/>.</summary>
    public int From(int doc)
    {
        var at = doc >> 6;
        var word = at < bits.Length ? bits[at] & (ulong.MaxValue << doc) : 0;
        while (word == 0)
        {
            if (++at >= bits.Length)
            {
                return End;
            }

            word = bits[at];
        }

        return (at << 6) + BitOperations.TrailingZeroCount(word);
    }

    /// <summary>Adds the documents that are in both sets.</summary>
    public void AddShared(DocSet one, DocSet other)
    {
        for (var i = 0; i < bits.Length; i++)
        {
            bits[i] |= one.bits[i] & other.bits[i];
        }
    }

    public DocSet Except(DocSet other)
    {
        var result = new ulong[bits.Length];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = bits[i] & ~other.bits[i];
        }

        return new DocSet(result);
    }

    public DocSet Union(DocSet other)
    {
        var result = new ulong[bits.Length];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = bits[i] | other.bits[i];
        }

        return new DocSet(result);
    }

    public Enumerator GetEnumerator() => new(bits);

    public struct Enumerator(ulong[] bits)
    {
        private int at = -1;
        private ulong word;

        public int Current { get; private set; }

        public bool MoveNext()
        {
            while (word == 0)
            {
                if (++at >= bits.Length)
                {
                    return false;
                }

                word = bits[at];
            }

            Current = (at << 6) + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            return true;
        }
    }
}
