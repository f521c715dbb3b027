using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>All that the index has of a work.</summary>
internal sealed record IndexedWork(long Id, YearSpan? Years, WorkSummary Summary, ILookup<Facet, string> Values);

/// <summary>Every hit of a search, read one at a time.</summary>
internal sealed class AllHits
{
    /// <summary>Putting hits in order takes memory for each, so more than this many come as the index has them.</summary>
    public const int MostInOrder = 50_000;

    private readonly Snapshot snapshot;
    private readonly SearchOrder order;
    private readonly QueryMatches matches;
    private readonly Selection hits;

    public AllHits(Snapshot snapshot, SearchRequest request)
    {
        this.snapshot = snapshot;
        order = request.Order;
        matches = QueryReadings.For(Selection.All(snapshot), request);
        hits = new FacetCounter(snapshot, request).Narrow(matches.Found);
    }

    public int Count => hits.Count;

    public IEnumerable<IndexedWork> Read()
    {
        var places = Count > MostInOrder ? AsIndexed() : Ordering.Page(hits, order, Relevance.Signals(matches, hits), 0, Count);
        return places.Select(place => Read(place.Segment, place.Doc));
    }

    private IEnumerable<(Segment Segment, int Doc)> AsIndexed()
    {
        foreach (var (segment, docs) in snapshot.Segments.Zip(hits.Docs))
        {
            foreach (var doc in docs)
            {
                yield return (segment, doc);
            }
        }
    }

    private IndexedWork Read(Segment segment, int doc)
    {
        var columns = segment.Columns;
        var terms = columns.Facets.NumbersOf(doc).Select(number => snapshot.Terms[number]).Order(StringComparer.OrdinalIgnoreCase);
        var values = terms.ToLookup(term => Facets.FacetOf(term[0]), term => term[1..]);
        return new IndexedWork(columns.Ids[doc], columns.SortValues[doc].Years, segment.SummaryOf(doc), values);
    }
}
