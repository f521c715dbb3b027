using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>One copy in a line of descent, with what was done to it.</summary>
/// <param name="Depth">0 for the copy asked about, 1 for its source, and so on.</param>
/// <param name="SourceIds">What it was made from; empty for the carrier at the end of the line.</param>
public sealed record Ancestor(
    EntityCard Entity,
    int Depth,
    string? Identifier,
    string? Generation,
    string? Carrier,
    IReadOnlyList<long> SourceIds,
    IReadOnlyList<PreservationStep> Steps);

/// <summary>Traces a file or copy back to its carrier, within what the context may see.</summary>
public sealed class Genealogy(CatalogueContext db)
{
    private readonly EntityTrees trees = new(db);

    /// <returns>The entity and its ancestors, nearest first; null if there is no such entity.</returns>
    public async Task<List<Ancestor>?> OfAsync(long id, CancellationToken cancellation)
    {
        var line = new List<Ancestor>();
        var seen = new HashSet<long> { id };
        var waiting = new Queue<(long Id, int Depth)>([(id, 0)]);
        while (waiting.TryDequeue(out var next))
        {
            if (await trees.FindAsync(next.Id, cancellation) is not { } copy)
            {
                continue;
            }

            // A file shares the origin of its item, and an item that of its manifestation, unless it states its own.
            var levels = copy.AndAncestors.Select(level => level.Entity)
                .TakeWhile(level => level == copy.Entity || level.Kind is EntityKind.Unit or EntityKind.Item or EntityKind.Manifestation)
                .ToList();
            var ids = levels.ConvertAll(level => level.Id);
            var links = await db.Links(RelationTypes.DerivedFrom).Where(link => ids.Contains(link.From)).ToListAsync(cancellation);
            var nearest = ids.Find(level => links.Exists(link => link.From == level));
            List<long> sources = [.. links.Where(link => link.From == nearest).Select(link => link.To).Distinct().Order()];
            var steps = PreservationStep.Of(copy.Entity).Concat(
                levels.Skip(1).SelectMany(level => PreservationStep.Of(level).Where(step => step.EntityId == level.Id)));
            line.Add(new Ancestor(
                copy.Card,
                next.Depth,
                Nearest(levels, Field.Identifier),
                Nearest(levels, Field.Generation),
                Nearest(levels, Field.Carrier),
                sources,
                [.. steps.OrderBy(step => step.Date, StringComparer.Ordinal)]));
            foreach (var source in sources.Where(seen.Add))
            {
                waiting.Enqueue((source, next.Depth + 1));
            }
        }

        return line.Count > 0 ? line : null;
    }

    private static string? Nearest(List<Entity> levels, Field field) =>
        levels.Select(level => level.First(field)).FirstOrDefault(said => said is not null)?.Text;
}
