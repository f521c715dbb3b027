using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <param name="Thumbnail">The still of its oldest work that has one.</param>
internal sealed record CollectionCover(int Works, ListStill? Thumbnail);

internal static class CollectionCovers
{
    public static Dictionary<long, CollectionCover> CoversOf(this Snapshot snapshot, IEnumerable<long> collectionIds)
    {
        var all = Selection.All(snapshot);
        return collectionIds.ToDictionary(id => id, id => CoverOf(all.Having(IndexFields.Marks, WorkMarks.OfCollection(id))));
    }

    private static CollectionCover CoverOf(Selection works)
    {
        var pictured = Ordering.Page(works.Having(IndexFields.Marks, WorkMarks.HasStill), SearchOrder.Year, [], 0, 1);
        return new CollectionCover(works.Count, pictured.Select(work => work.Segment.SummaryOf(work.Doc).Thumbnail).FirstOrDefault());
    }
}
