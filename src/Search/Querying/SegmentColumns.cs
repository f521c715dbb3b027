using System.Collections.Concurrent;
using Lucene.Net.Index;

namespace Filmgate.Search;

/// <summary>
/// A segment's ids, years and facet values in plain arrays. Segments never change, so this is read once and serves every reopened
/// reader, where Lucene's own facets decode each document at each query.
/// </summary>
internal sealed class SegmentColumns
{
    public SegmentColumns(AtomicReader reader, FacetValues numbering)
    {
        var size = reader.MaxDoc;
        var ids = reader.GetNumericDocValues(IndexFields.Id);
        var sortValues = reader.GetNumericDocValues(IndexFields.SortValues);
        Forms = new SegmentForms(size);
        Ids = new long[size];
        SortValues = new SortValues[size];
        for (var doc = 0; doc < size; doc++)
        {
            Ids[doc] = ids.Get(doc);
            SortValues[doc] = Search.SortValues.Unpack(sortValues.Get(doc));
        }

        Facets = new FacetColumn(reader, numbering);
    }

    public long[] Ids { get; }

    public SortValues[] SortValues { get; }

    public FacetColumn Facets { get; }

    public SegmentForms Forms { get; }

    /// <summary>The documents of the commonest terms that have been asked for, deleted ones included.</summary>
    public ConcurrentDictionary<(string Field, string Term), DocSet> CommonTerms { get; } = [];
}
