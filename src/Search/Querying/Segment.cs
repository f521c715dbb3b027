using Filmgate.Catalogue;
using Lucene.Net.Index;
using Lucene.Net.Search;

namespace Filmgate.Search;

/// <summary>One segment as a snapshot sees it: its columns, and the documents that are not deleted.</summary>
internal sealed class Segment
{
    public Segment(AtomicReaderContext context, SegmentColumns columns)
    {
        Context = context;
        Columns = columns;
        Live = new DocSet(Size);
        var alive = Reader.LiveDocs;
        for (var doc = 0; doc < Size; doc++)
        {
            if (alive is null || alive.Get(doc))
            {
                Live.Add(doc);
            }
        }
    }

    public AtomicReaderContext Context { get; }

    public AtomicReader Reader => Context.AtomicReader;

    public SegmentColumns Columns { get; }

    public DocSet Live { get; }

    public int Size => Columns.Ids.Length;

    public WorkSummary SummaryOf(int doc)
    {
        var stored = Reader.Document(doc).GetBinaryValue(IndexFields.Summary);
        return WorkSummary.Read(stored.Bytes, stored.Offset, stored.Length);
    }

    public void AddDated(YearSpan years, DocSet within, DocSet found)
    {
        var sortValues = Columns.SortValues;
        foreach (var doc in within)
        {
            if (sortValues[doc] is { From: > 0 } values && values.From <= years.To && values.To >= years.From)
            {
                found.Add(doc);
            }
        }
    }

    /// <summary>Adds the postings that lie within a set, skipping through them where the set is much the smaller.</summary>
    public static void AddPostings(DocIdSetIterator postings, DocSet within, int withinCount, DocSet found)
    {
        if (withinCount * 50L > postings.GetCost())
        {
            for (var doc = postings.NextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = postings.NextDoc())
            {
                if (within.Contains(doc))
                {
                    found.Add(doc);
                }
            }

            return;
        }

        for (var wanted = within.From(0); wanted != DocSet.End;)
        {
            var doc = postings.Advance(wanted);
            if (doc == DocIdSetIterator.NO_MORE_DOCS)
            {
                return;
            }

            if (within.Contains(doc))
            {
                found.Add(doc);
            }

            wanted = within.From(doc + 1);
        }
    }
}
