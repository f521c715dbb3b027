using Lucene.Net.Index;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>Gives Lucene the terms and postings of a <see cref="FieldDraft"/> once, from first to last, which is how it merges.</summary>
/// <param name="order">The terms' numbers, sorted.</param>
/// <param name="ends">By number, where each term's postings end. They start where those of the term before it end.</param>
internal sealed class DraftTerms(TermTable table, int[] order, int[] ends, (int Doc, int Position)[] postings) : TermsEnum
{
    private readonly Postings cursor = new(postings);
    private int at = -1;

    public override IComparer<BytesRef> Comparer => BytesRef.UTF8SortedAsUnicodeComparer;

    public override BytesRef Term { get; } = new();

    public override long Ord => at;

    public override int DocFreq => throw new NotSupportedException();

    public override long TotalTermFreq => throw new NotSupportedException();

    public override bool MoveNext()
    {
        if (at + 1 == order.Length)
        {
            return false;
        }

        table.Get(order[++at], Term);
        return true;
    }

    [Obsolete("Lucene's older name for MoveNext.")]
    public override BytesRef? Next() => MoveNext() ? Term : null;

    public override SeekStatus SeekCeil(BytesRef text) => throw new NotSupportedException();

    public override void SeekExact(long ord) => throw new NotSupportedException();

    public override DocsEnum Docs(IBits? liveDocs, DocsEnum? reuse, DocsFlags flags) => OfTerm();

    public override DocsAndPositionsEnum DocsAndPositions(IBits? liveDocs, DocsAndPositionsEnum? reuse, DocsAndPositionsFlags flags) =>
        OfTerm();

    private Postings OfTerm() => cursor.Over(at == 0 ? 0 : ends[order[at - 1]], ends[order[at]]);

    private sealed class Postings((int Doc, int Position)[] all) : DocsAndPositionsEnum
    {
        private int doc, frequency, next, endOfDoc, end;

        public override int DocID => doc;

        public override int Freq => frequency;

        public override int StartOffset => -1;

        public override int EndOffset => -1;

        public Postings Over(int from, int to)
        {
            doc = -1;
            endOfDoc = from;
            end = to;
            return this;
        }

        public override int NextDoc()
        {
            next = endOfDoc;
            doc = next == end ? NO_MORE_DOCS : all[next].Doc;
            while (endOfDoc < end && all[endOfDoc].Doc == doc)
            {
                endOfDoc++;
            }

            frequency = endOfDoc - next;
            return doc;
        }

        public override int NextPosition() => all[next++].Position;

        public override int Advance(int target) => SlowAdvance(target);

        public override BytesRef? GetPayload() => null;

        public override long GetCost() => end - next;
    }
}
