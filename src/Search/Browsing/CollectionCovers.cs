using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <param name="Thumbnail">The still of its oldest work that has one.</param>
internal sealed record CollectionCover(int Works, ListStill? Thumbnail);

internal static class CollectionCovers
{
    /// <summary>Finding a cover reads all the works of its collection, and a snapshot never changes.</summary>
    private static readonly ConditionalWeakTable<Snapshot, ConcurrentDictionary<long, CollectionCover>> Found = [];

    public static Dictionary<long, CollectionCover> CoversOf(this Snapshot snapshot, IEnumerable<long> collectionIds)
    {
        var all = Selection.All(snapshot);
        var found = Found.GetOrCreateValue(snapshot);
        return collectionIds.ToDictionary(id => id, id => found.GetOrAdd(id, Find));

        CollectionCover Find(long id) => CoverOf(all.Having(IndexFields.Marks, WorkMarks.OfCollection(id)));
    }

    private static CollectionCover CoverOf(Selection works)
    {
        var pictured = Ordering.Page(works.Having(IndexFields.Marks, WorkMarks.HasStill), SearchOrder.Year, [], 0, 1);
        return new CollectionCover(works.Count, pictured.Select(work => work.Segment.SummaryOf(work.Doc).Thumbnail).FirstOrDefault());
    }
}
