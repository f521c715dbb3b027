using System.Diagnostics.CodeAnalysis;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>One resolved relation, turned to point the way its type is read.</summary>
internal sealed class RelationLink
{
    public long From { get; init; }

    public long To { get; init; }
}

internal static class RelationLinks
{
    /// <summary>The relations of one type, whichever end states them, between entities that the context may see.</summary>
    public static IQueryable<RelationLink> Links(this CatalogueContext db, RelationType type) => Among(db, db.Set<RelationRow>(), type);

    /// <summary>The same, for a query that starts from neither end. The index of targets spares it the relations that have none.</summary>
    public static IQueryable<RelationLink> AllLinks(this CatalogueContext db, RelationType type) =>
        Among(db, db.Set<RelationRow>().Where(row => row.TargetId > 0), type);

    /// <summary>Every link that can be reached from the given entities, nearest first. A circle is walked once.</summary>
    public static async Task<List<RelationLink>> FollowAsync(
        this IQueryable<RelationLink> links, IEnumerable<long> start, bool backwards, CancellationToken cancellation)
    {
        var found = new List<RelationLink>();
        var seen = start.ToHashSet();
        for (List<long> frontier = [.. seen]; frontier.Count > 0;)
        {
            var step = new List<RelationLink>();
            foreach (var some in frontier.InPieces(Pieces.Largest / 2))
            {
                var next = backwards ? links.Where(link => some.Contains(link.To)) : links.Where(link => some.Contains(link.From));
                step.AddRange((await next.ToListAsync(cancellation)).OrderBy(link => link.From).ThenBy(link => link.To));
            }

            found.AddRange(step);
            frontier = [.. step.Select(link => backwards ? link.From : link.To).Where(seen.Add)];
        }

        return found;
    }

    private static IQueryable<RelationLink> Among(CatalogueContext db, IQueryable<RelationRow> rows, RelationType type) =>
        Named(db, rows, type.Forward).Select(row => new RelationLink { From = row.EntityId, To = row.TargetId!.Value })
            .Concat(Named(db, rows, type.Backward).Select(row => new RelationLink { From = row.TargetId!.Value, To = row.EntityId }));

    [SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
    [SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
    private static IQueryable<RelationRow> Named(CatalogueContext db, IQueryable<RelationRow> rows, List<string> names) => rows
        .Where(row => names.Contains(row.Type!.ToLower().Replace(" ", "").Replace("-", "").Replace("_", "")))
        .Where(row => db.Set<EntityRow>().Any(target => target.Id == row.TargetId));
}
