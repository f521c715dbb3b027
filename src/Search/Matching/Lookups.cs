using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Reads the matching tables by lists of ids.</summary>
public static class Lookups
{
    internal static async Task<List<T>> ForAsync<T>(
        IEnumerable<long> values, Func<List<long>, IQueryable<T>> query, CancellationToken cancellation)
    {
        var found = new List<T>();
        foreach (var piece in values.Distinct().Order().InPieces())
        {
            found.AddRange(await query(piece).ToListAsync(cancellation));
        }

        return found;
    }

    internal static async Task<MatchProgress> ProgressAsync(this CatalogueContext db, CancellationToken cancellation) =>
        await db.Set<MatchProgress>().SingleOrDefaultAsync(cancellation) ?? new MatchProgress { Id = 1 };

    internal static async Task<List<long>> GroupOfAsync(this CatalogueContext db, long workId, CancellationToken cancellation)
    {
        var group = await db.Set<MatchedWork>().Where(row => row.WorkId == workId).Select(row => row.JoinedTo)
            .SingleOrDefaultAsync(cancellation) ?? workId;
        return (await db.MembersAsync([group], cancellation))[group];
    }

    /// <summary>The work ids in each of the groups, oldest first.</summary>
    public static async Task<Dictionary<long, List<long>>> MembersAsync(
        this CatalogueContext db, IReadOnlyCollection<long> groups, CancellationToken cancellation)
    {
        var members = groups.ToDictionary(id => id, id => new List<long> { id });
        var joined = await ForAsync(
            groups,
            some => db.Set<MatchedWork>().Where(row => row.JoinedTo != null && some.Contains(row.JoinedTo.Value))
                .Select(row => new { row.JoinedTo, row.WorkId }),
            cancellation);
        foreach (var row in joined.OrderBy(row => row.WorkId))
        {
            members[row.JoinedTo!.Value].Add(row.WorkId);
        }

        return members;
    }

    internal static async Task<IEnumerable<MatchPair>> PairsOfAsync(
        this CatalogueContext db, IReadOnlyCollection<long> works, CancellationToken cancellation)
    {
        var asFirst = await ForAsync(works, some => db.Set<MatchPair>().Where(row => some.Contains(row.FirstId)), cancellation);
        var asSecond = await ForAsync(works, some => db.Set<MatchPair>().Where(row => some.Contains(row.SecondId)), cancellation);
        return asFirst.UnionBy(asSecond, WorkPair.Of);
    }

    internal static async Task<IEnumerable<MatchDecision>> DecisionsOnAsync(
        this CatalogueContext db, IReadOnlyCollection<long> works, CancellationToken cancellation)
    {
        var asFirst = await ForAsync(works, some => db.Set<MatchDecision>().Where(row => some.Contains(row.FirstId)), cancellation);
        var asSecond = await ForAsync(works, some => db.Set<MatchDecision>().Where(row => some.Contains(row.SecondId)), cancellation);
        return asFirst.UnionBy(asSecond, WorkPair.Of);
    }
}
