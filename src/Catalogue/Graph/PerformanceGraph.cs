using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>An entity that was reached from another.</summary>
/// <param name="Relation">Its tie to <paramref name="ViaId"/>: a relation's name, a role, or a word for its place in the record.</param>
/// <param name="Depth">The number of ties between it and the entity asked about.</param>
public sealed record Tie(EntityCard Entity, string Relation, long ViaId, int Depth);

/// <summary>
/// The ties of the performing arts. Each question answers within what the context may see, and with null if it sees no such entity.
/// </summary>
public sealed class PerformanceGraph(CatalogueContext db)
{
    private readonly EntityTrees trees = new(db);

    /// <summary>All that an entity incorporates, directly or not. A work incorporates whatever its variants do.</summary>
    public async Task<List<Tie>?> IncorporatedAsync(long id, CancellationToken cancellation)
    {
        if (await trees.FindAsync(id, cancellation) is not { } start)
        {
            return null;
        }

        var ties = new Ties(start);
        await FollowIncorporatesAsync(start, ties, cancellation);
        return ties.All;
    }

    /// <summary>
    /// The people, things and documents tied to an event: its own, those of the plan and work it belongs to, those of whatever is
    /// related to any of these, and those of what they incorporate. Other performances of the plan are not tied to it.
    /// </summary>
    public async Task<List<Tie>?> TiedToAsync(long id, CancellationToken cancellation)
    {
        if (await trees.FindAsync(id, cancellation) is not { } start)
        {
            return null;
        }

        var ties = new Ties(start);
        AddSurroundings(start, ties);
        foreach (var level in start.AndAncestors.SelectMany(level => level.Children.Where(IsDocument).Prepend(level)))
        {
            var at = level.Entity.Id;
            var relations = await db.Set<RelationRow>().Where(row => row.TargetId != null && (row.EntityId == at || row.TargetId == at))
                .OrderBy(row => row.Id).Select(row => new { row.Type, row.EntityId, TargetId = row.TargetId!.Value })
                .ToListAsync(cancellation);
            foreach (var relation in relations)
            {
                var isOutgoing = relation.EntityId == at;
                var otherId = isOutgoing ? relation.TargetId : relation.EntityId;
                if (await trees.FindAsync(otherId, cancellation) is { } other)
                {
                    var name = relation.Type ?? "related to";
                    ties.Add(other, isOutgoing ? name : $"{name} (inverse)", level);
                    AddSurroundings(other, ties);
                    var isRecording = other.Entity is { Kind: EntityKind.Event, Type: "recording" };
                    AddHoldings(isRecording ? other.Parent! : other, ties);
                }
            }

            foreach (var incorporated in await FollowIncorporatesAsync(level, ties, cancellation))
            {
                AddSurroundings(incorporated, ties);
            }
        }

        return ties.All;
    }

    private async Task<List<EntityInTree>> FollowIncorporatesAsync(EntityInTree start, Ties ties, CancellationToken cancellation)
    {
        var reached = new List<EntityInTree> { start };
        var seen = new HashSet<long> { start.Entity.Id };
        for (var i = 0; i < reached.Count; i++)
        {
            var from = reached[i];

            // A work that was reached through one of its variants must not bring in what its other variants incorporate.
            var speaksForVariants = i > 0 || ties.StartsAt(from);
            var ids = from.Entity.All(EntityKind.Variant).Where(_ => speaksForVariants).Prepend(from.Entity)
                .Select(entity => entity.Id).ToList();
            var targets = db.Links(RelationTypes.Incorporates).Where(link => ids.Contains(link.From)).Select(link => link.To);
            foreach (var id in (await targets.ToListAsync(cancellation)).Order().Where(seen.Add))
            {
                if (await trees.FindAsync(id, cancellation) is { } target)
                {
                    ties.Add(target, RelationTypes.Incorporates.Name, from);
                    reached.Add(target);
                }
            }
        }

        return reached[1..];
    }

    /// <summary>The levels above an entity, and the people and documents of each.</summary>
    private static void AddSurroundings(EntityInTree node, Ties ties)
    {
        foreach (var level in node.AndAncestors.TakeWhile(level => level.Entity.Kind is not EntityKind.Credit))
        {
            AddPeople(level, ties);
            foreach (var document in level.Children.Where(IsDocument))
            {
                ties.Add(document, "documented by", level);
                AddPeople(document, ties);
            }

            if (level.Parent is { } parent && !level.Entity.Kind.IsShared())
            {
                ties.Add(parent, level.Entity is { Kind: EntityKind.Event, Type: "performance" } ? "performed" : "belongs to", level);
            }
        }
    }

    private static void AddPeople(EntityInTree node, Ties ties)
    {
        foreach (var credit in node.Children.Where(child => child.Entity.Kind is EntityKind.Credit))
        {
            var roles = string.Join(", ", credit.Entity.All(Field.Role).Select(role => role.Text));
            ties.Add(credit.Children.First(), roles.Length > 0 ? roles : credit.Entity.Type ?? "credited", node);
        }
    }

    private static void AddHoldings(EntityInTree node, Ties ties)
    {
        var levels = node.Children.Where(child => child.Entity.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item);
        foreach (var level in levels)
        {
            // An implied level that says nothing and holds nothing is not a thing.
            if (level.Entity.AndDescendants().Exists(entity => entity.Statements.Count > 0))
            {
                ties.Add(level, $"has {level.Entity.Kind.XmlName()}", node);
                AddHoldings(level, ties);
            }
        }
    }

    private static bool IsDocument(EntityInTree node) => node.Entity.Kind is EntityKind.Paratext;

    /// <summary>Keeps the first tie that reaches each entity.</summary>
    private sealed class Ties(EntityInTree start)
    {
        private readonly Dictionary<long, int> depths = new() { [start.Entity.Id] = 0 };

        public List<Tie> All { get; } = [];

        public bool StartsAt(EntityInTree node) => node.Entity.Id == start.Entity.Id;

        public void Add(EntityInTree node, string relation, EntityInTree via)
        {
            var depth = depths.GetValueOrDefault(via.Entity.Id) + 1;
            if (depths.TryAdd(node.Entity.Id, depth))
            {
                All.Add(new Tie(node.Card, relation, via.Entity.Id, depth));
            }
        }
    }
}
