using System.Buffers;
using Lucene.Net.Search;

namespace Filmgate.Search;

/// <summary>Picks one page of hits. Ties go by id, so pages fit together however the segments are merged between two requests.</summary>
internal static class Ordering
{
    public static List<(Segment Segment, int Doc)> Page(
        Selection hits, SearchOrder order, IEnumerable<(Selection Hits, int Points)> signals, long skip, int take)
    {
        if (skip >= hits.Count || take == 0)
        {
            return [];
        }

        var wanted = (int)Math.Min(skip + take, hits.Count);
        var first = order switch
        {
            SearchOrder.Title => ByTitle(hits, descending: false, wanted),
            SearchOrder.TitleDescending => ByTitle(hits, descending: true, wanted),
            SearchOrder.Relevance => ByNumber(hits, order, [.. signals.Where(signal => signal.Hits.Count > 0)], wanted),
            _ => ByNumber(hits, order, [], wanted),
        };
        return [.. first.Skip((int)skip)];
    }

    private static IEnumerable<(Segment, int)> ByTitle(Selection hits, bool descending, int wanted)
    {
        var sort = new Sort(
            new SortField(IndexFields.TitleOrder, SortFieldType.STRING, descending), new SortField(IndexFields.Id, SortFieldType.INT64));
        var collector = TopFieldCollector.Create(
            sort, wanted, fillFields: false, trackDocScores: false, trackMaxScore: false, docsScoredInOrder: true);
        foreach (var (search, docs) in hits.Searches.Zip(hits.Docs))
        {
            collector.SetNextReader(search.Segment.Context);
            foreach (var doc in docs)
            {
                collector.Collect(doc);
            }
        }

        return collector.GetTopDocs().ScoreDocs.Select(hit =>
        {
            var segment = hits.Searches.Last(search => search.Segment.Context.DocBase <= hit.Doc).Segment;
            return (segment, hit.Doc - segment.Context.DocBase);
        });
    }

    private static IEnumerable<(Segment, int)> ByNumber(
        Selection hits, SearchOrder order, List<(Selection Hits, int Points)> signals, int wanted)
    {
        // The worst of the best so far is on top. A higher key is better, and so is a lower id.
        var best = new PriorityQueue<(int Segment, int Doc), (long Key, long NegatedId)>(wanted + 1);
        var worst = (Key: long.MinValue, NegatedId: long.MinValue);
        for (var s = 0; s < hits.Docs.Length; s++)
        {
            var ids = hits.Searches[s].Segment.Columns.Ids;
            var sortValues = hits.Searches[s].Segment.Columns.SortValues;
            var signalsHere = signals.Select(signal => (signal.Hits.Docs[s], signal.Points));
            var points = signals.Count == 0 ? null : Points(hits.Docs[s], ids.Length, signalsHere);
            foreach (var doc in hits.Docs[s])
            {
                var values = sortValues[doc];
                var key = order switch
                {
                    SearchOrder.Relevance when points is null => values.Members,
                    SearchOrder.Relevance => ((long)points[doc] << 16) + values.TieBreak,
                    SearchOrder.Year when values.From == 0 => short.MinValue,
                    SearchOrder.Year => -values.From,
                    SearchOrder.YearDescending => values.From,
                    _ => ids[doc],
                };
                if (key > worst.Key || (key == worst.Key && -ids[doc] > worst.NegatedId))
                {
                    best.Enqueue((s, doc), (key, -ids[doc]));
                    if (best.Count > wanted)
                    {
                        best.Dequeue();
                        best.TryPeek(out _, out worst);
                    }
                }
            }

            if (points is not null)
            {
                ArrayPool<int>.Shared.Return(points);
            }
        }

        return best.UnorderedItems.OrderByDescending(hit => hit.Priority)
            .Select(hit => (hits.Searches[hit.Element.Segment].Segment, hit.Element.Doc));
    }

    // Only the places of the hits are cleared, since no others are read.
    private static int[] Points(DocSet hits, int size, IEnumerable<(DocSet Docs, int Points)> signals)
    {
        var points = ArrayPool<int>.Shared.Rent(size);
        foreach (var doc in hits)
        {
            points[doc] = 0;
        }

        foreach (var (docs, earned) in signals)
        {
            foreach (var doc in docs)
            {
                points[doc] += earned;
            }
        }

        return points;
    }
}
