using System.Collections.Concurrent;
using Lucene.Net.Index;
using Lucene.Net.Search;

namespace Filmgate.Search;

/// <summary>
/// A segment's ids, years and facet values in plain arrays. Segments never change, so this is read once and serves every reopened
/// reader, where Lucene's own facets decode each document at each query.
/// </summary>
internal sealed class SegmentColumns
{
    // The numbers of all documents' facet values end to end, and where those of each document start.
    private readonly int[] starts;
    private readonly int[] values;

    public SegmentColumns(AtomicReader reader, FacetValues numbering)
    {
        var size = reader.MaxDoc;
        var ids = reader.GetNumericDocValues(IndexFields.Id);
        var sortValues = reader.GetNumericDocValues(IndexFields.SortValues);
        Ids = new long[size];
        SortValues = new SortValues[size];
        for (var doc = 0; doc < size; doc++)
        {
            Ids[doc] = ids.Get(doc);
            SortValues[doc] = Search.SortValues.Unpack(sortValues.Get(doc));
        }

        starts = new int[size + 1];
        var ends = new int[size];
        ReadPostings(reader, numbering, (doc, _) => starts[doc + 1]++);
        for (var doc = 0; doc < size; doc++)
        {
            ends[doc] = starts[doc];
            starts[doc + 1] += starts[doc];
        }

        values = new int[starts[size]];
        ReadPostings(reader, numbering, (doc, number) => values[ends[doc]++] = number);
    }

    public long[] Ids { get; }

    public SortValues[] SortValues { get; }

    /// <summary>The documents of the commonest terms that have been asked for, deleted ones included.</summary>
    public ConcurrentDictionary<(string Field, string Term), DocSet> CommonTerms { get; } = [];

    /// <summary>Adds <paramref name="step"/> to the count of each value of each of the documents.</summary>
    public void Count(DocSet docs, int[] counts, int step)
    {
        foreach (var doc in docs)
        {
            foreach (var number in values.AsSpan(starts[doc], starts[doc + 1] - starts[doc]))
            {
                counts[number] += step;
            }
        }
    }

    private static void ReadPostings(AtomicReader reader, FacetValues numbering, Action<int, int> visit)
    {
        DocsEnum? docs = null;
        var terms = reader.GetTerms(IndexFields.Facet).GetEnumerator();
        while (terms.MoveNext())
        {
            var number = numbering.Add(terms.Term.Utf8ToString());
            docs = terms.Docs(null, docs, DocsFlags.NONE);
            for (var doc = docs.NextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.NextDoc())
            {
                visit(doc, number);
            }
        }
    }
}
