using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Lucene.Net.Index;

namespace Filmgate.Search;

/// <summary>One commit of the index, ready for queries from any thread. Dispose of it once for each time it was made or retained.</summary>
internal sealed class Snapshot : IDisposable
{
    private readonly ConditionalWeakTable<object, SegmentColumns> columns;
    private readonly Lazy<int[]> totals;

    /// <param name="previous">An earlier commit of the same index, whose columns are used again.</param>
    public Snapshot(DirectoryReader reader, Snapshot? previous)
    {
        Reader = reader;
        columns = previous?.columns ?? [];
        Values = previous?.Values ?? new FacetValues();
        Segments = [.. reader.Leaves.Select(leaf => new Segment(leaf, ColumnsOf(leaf.AtomicReader)))];
        Terms = Values.All;
        totals = new(() =>
        {
            var counts = new int[Terms.Count];
            Array.ForEach(Segments, segment => segment.Columns.Facets.Count(segment.Live, counts, 1));
            return counts;
        });
    }

    public DirectoryReader Reader { get; }

    public Segment[] Segments { get; }

    public FacetValues Values { get; }

    /// <summary>The facet values that had a number when this commit was opened.</summary>
    public NumberedTerms Terms { get; }

    /// <summary>The count of each facet value over all works.</summary>
    public int[] Totals => totals.Value;

    /// <summary>The first pages of everything, which is what most visits begin with.</summary>
    public ConcurrentDictionary<(SearchOrder Order, int Page, int Size, int FacetSize, bool NeedsStill), SearchResults> Listings { get; }
        = [];

    public bool TryRetain() => Reader.TryIncRef();

    public void Dispose() => Reader.DecRef();

    private SegmentColumns ColumnsOf(AtomicReader segment) =>
        columns.GetValue(segment.CoreCacheKey, _ => new SegmentColumns(segment, Values));
}
