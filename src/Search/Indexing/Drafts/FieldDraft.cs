using Lucene.Net.Index;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>One field's terms in a <see cref="SegmentDraft"/>. They are noted as they come, and sorted by term only at the end.</summary>
internal sealed class FieldDraft(bool hasPositions) : Terms
{
    private readonly TermTable table = new();
    private readonly List<(int Term, int Position)> occurrences = [];
    private readonly List<int> documentEnds = [];
    private int position = -1;

    /// <summary>Roughly how much memory it holds.</summary>
    public long Bytes => (occurrences.Count * 8L) + (table.Count * 40L);

    public override IComparer<BytesRef> Comparer => BytesRef.UTF8SortedAsUnicodeComparer;

    public override long Count => table.Count;

    // Lucene counts these itself as it writes. -1 is its word for "not known".
    public override long SumTotalTermFreq => -1;

    public override long SumDocFreq => -1;

    public override int DocCount => -1;

    public override bool HasFreqs => hasPositions;

    public override bool HasPositions => hasPositions;

    public override bool HasOffsets => false;

    public override bool HasPayloads => false;

    /// <param name="step">How many positions it stands after the term before.</param>
    public void Add(ReadOnlySpan<char> term, int step = 1) => occurrences.Add((table.Number(term), position += step));

    public void EndDocument()
    {
        documentEnds.Add(occurrences.Count);
        position = -1;
    }

    public override TermsEnum GetEnumerator()
    {
        var ends = new int[table.Count];
        occurrences.ForEach(occurrence => ends[occurrence.Term]++);
        var order = table.Sorted();
        var total = 0;
        foreach (var term in order)
        {
            var count = ends[term];
            ends[term] = total;
            total += count;
        }

        // Each term's entry moves from the start of its postings to their end as they are filled in.
        var postings = GC.AllocateUninitializedArray<(int Doc, int Position)>(total);
        var at = 0;
        for (var doc = 0; doc < documentEnds.Count; doc++)
        {
            for (; at < documentEnds[doc]; at++)
            {
                postings[ends[occurrences[at].Term]++] = (doc, occurrences[at].Position);
            }
        }

        return new DraftTerms(table, order, ends, postings);
    }
}
