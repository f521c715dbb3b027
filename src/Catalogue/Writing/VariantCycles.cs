using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

internal sealed record WrittenRecord(string Identifier, RecordDocument Document);

/// <summary>Keeps "variant of" a partial order, without which a work would have no original version.</summary>
internal static class VariantCycles
{
    /// <summary>Call once the batch's relations are resolved, inside its transaction.</summary>
    /// <param name="written">The records that the batch added or changed, in order.</param>
    /// <param name="completesOthers">Whether relations that were waiting have found their targets.</param>
    /// <exception cref="RecordRefusedException">Names the last record of the batch that takes part in a circle.</exception>
    public static async Task RefuseAsync(
        CatalogueContext db, List<WrittenRecord> written, bool completesOthers, CancellationToken cancellation)
    {
        var type = RelationTypes.StrictVariantOf;
        Predicate<Entity> isLink = child => child.Kind is EntityKind.Relation && type.IsCalled(child.Type);
        var start = written.SelectMany(record => record.Document.Root.AndDescendants())
            .Where(entity => (completesOthers && entity.Kind is EntityKind.Work or EntityKind.Variant) || entity.Children.Exists(isLink))
            .Select(entity => entity.Id);
        if (FindCircle(await db.Links(type).FollowAsync(start, backwards: false, cancellation)) is not { } circle)
        {
            return;
        }

        var culprit = written.FindLast(record => record.Document.Root.AndDescendants().Exists(entity => circle.Contains(entity.Id)));
        if (culprit is null)
        {
            return;
        }

        var shown = circle.Take(10).ToList();
        var names = await db.Set<EntityRow>().Where(row => shown.Contains(row.Id))
            .Select(row => new { row.Id, Name = row.Key ?? db.Set<RecordRow>().First(record => record.Id == row.RecordId).Identifier })
            .ToDictionaryAsync(row => row.Id, row => row.Name, cancellation);
        var path = string.Join(" → ", shown.Select(id => names[id]).Append(circle.Count > shown.Count ? "…" : names[circle[0]]));
        throw new RecordRefusedException(
            culprit.Identifier,
            $"A work cannot be a variant of itself, but these \"variant of\" relations form a cycle: {path}. Remove one of them.");
    }

    // Peels off everything that leads nowhere. From whatever is left, any walk must come round.
    private static List<long>? FindCircle(List<RelationLink> links)
    {
        var onward = links.GroupBy(link => link.From).ToDictionary(group => group.Key, group => group.Select(link => link.To).ToHashSet());
        var into = links.ToLookup(link => link.To, link => link.From);
        var ends = new Queue<long>(into.Select(group => group.Key).Where(id => !onward.ContainsKey(id)));
        while (ends.TryDequeue(out var end))
        {
            foreach (var from in into[end])
            {
                if (onward.TryGetValue(from, out var targets) && targets.Remove(end) && targets.Count == 0)
                {
                    onward.Remove(from);
                    ends.Enqueue(from);
                }
            }
        }

        if (onward.Count == 0)
        {
            return null;
        }

        var walk = new List<long>();
        var seen = new HashSet<long>();
        var at = onward.Keys.First();
        for (; seen.Add(at); at = onward[at].First())
        {
            walk.Add(at);
        }

        return walk[walk.IndexOf(at)..];
    }
}

/// <summary>One record of a batch conflicts with the catalogue. Nothing was written; the batch can be sent again without it.</summary>
public sealed class RecordRefusedException(string identifier, string message) : FilmgateException(message)
{
    public string Identifier { get; } = identifier;
}
