using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>An entity that was reached from another.</summary>
/// <param name="Relation">Its tie to <paramref name="ViaId"/>: a relation's name, a role, or a word for its place in the record.</param>
/// <param name="Depth">The number of ties between it and the entity asked about.</param>
public sealed record Tie(EntityCard Entity, string Relation, long ViaId, int Depth);

/// <summary>
/// The ties of the performing arts, through every source's description of each work, agent and event. Each question answers within
/// what the context may see, and with null if it sees no such entity.
/// </summary>
public sealed class PerformanceGraph(CatalogueContext db)
{
    private readonly Federation federation = new(db);

    /// <summary>All that an entity incorporates, directly or not. A work incorporates whatever its variants do.</summary>
    public Task<List<Tie>?> IncorporatedAsync(long id, CancellationToken cancellation) => IncorporatedAsync(id, Slice.Whole, cancellation);

    /// <summary>
    /// The people, things and documents tied to an event: its own, those of the plan and work it belongs to, those of whatever is
    /// related to any of these, and those of what they incorporate. Other performances of the plan are not tied to it.
    /// </summary>
    public Task<List<Tie>?> TiedToAsync(long id, CancellationToken cancellation) => TiedToAsync(id, Slice.Whole, cancellation);

    internal async Task<List<Tie>?> IncorporatedAsync(long id, Slice slice, CancellationToken cancellation)
    {
        if (await federation.MembersAsync(id, cancellation) is not [var start, ..])
        {
            return null;
        }

        var ties = new Ties(federation, start.Entity.Id, slice, cancellation);
        await FollowIncorporatesAsync(start, ties, cancellation);
        return await ties.WantedAsync();
    }

    internal async Task<List<Tie>?> TiedToAsync(long id, Slice slice, CancellationToken cancellation)
    {
        if (await federation.MembersAsync(id, cancellation) is not [var start, ..])
        {
            return null;
        }

        var ties = new Ties(federation, start.Entity.Id, slice, cancellation);
        await AddSurroundingsAsync(start, ties, cancellation);
        var levels = (await LevelsAsync(start, cancellation)).SelectMany(level => level.Children.Where(IsDocument).Prepend(level));
        foreach (var level in levels.TakeWhile(_ => !ties.IsFull))
        {
            await FollowRelationsAsync(level, ties, cancellation);
            foreach (var incorporated in await FollowIncorporatesAsync(level, ties, cancellation))
            {
                await AddSurroundingsAsync(incorporated, ties, cancellation);
            }
        }

        return await ties.WantedAsync();
    }

    private static async Task AddPeopleAsync(EntityInTree node, Ties ties)
    {
        foreach (var credit in node.Children.Where(child => child.Entity.Kind is EntityKind.Credit))
        {
            var roles = string.Join(", ", credit.Entity.All(Field.Role).Select(role => role.Text));
            await ties.AddAsync(credit.Children.First(), roles.Length > 0 ? roles : credit.Entity.Type ?? "credited", node);
        }
    }

    private static async Task AddHoldingsAsync(EntityInTree node, Ties ties)
    {
        var levels = node.Children.Where(child => child.Entity.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item);
        foreach (var level in levels.TakeWhile(_ => !ties.IsFull))
        {
            // An implied level that says nothing and holds nothing is not a thing.
            if (level.Entity.AndDescendants().Exists(entity => entity.Statements.Count > 0))
            {
                await ties.AddAsync(level, $"has {level.Entity.Kind.XmlName()}", node);
                await AddHoldingsAsync(level, ties);
            }
        }
    }

    private static bool IsDocument(EntityInTree node) => node.Entity.Kind is EntityKind.Paratext;

    /// <summary>Each description of an entity and of the levels above it, nearest first.</summary>
    private async Task<List<EntityInTree>> LevelsAsync(EntityInTree node, CancellationToken cancellation)
    {
        var levels = new List<EntityInTree>();
        var seen = new HashSet<long>();
        var waiting = new Queue<EntityInTree>([node]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var member in (await federation.MembersAsync(next, cancellation)).Where(member => seen.Add(member.Entity.Id)))
            {
                levels.Add(member);
                if (member.Parent is { Entity.Kind: not EntityKind.Credit } parent)
                {
                    waiting.Enqueue(parent);
                }
            }
        }

        return levels;
    }

    private async Task FollowRelationsAsync(EntityInTree level, Ties ties, CancellationToken cancellation)
    {
        var at = level.Entity.Id;
        var relations = await db.Set<RelationRow>().Where(row => row.TargetId != null && (row.EntityId == at || row.TargetId == at))
            .OrderBy(row => row.Id).Select(row => new { row.Type, row.EntityId, TargetId = row.TargetId!.Value })
            .ToListAsync(cancellation);
        foreach (var relation in relations.TakeWhile(_ => !ties.IsFull))
        {
            var isOutgoing = relation.EntityId == at;
            var members = await federation.MembersAsync(isOutgoing ? relation.TargetId : relation.EntityId, cancellation);
            if (members is not [var other, ..])
            {
                continue;
            }

            var name = relation.Type ?? "related to";
            await ties.AddAsync(other, isOutgoing ? name : $"{name} (inverse)", level);
            await AddSurroundingsAsync(other, ties, cancellation);
            foreach (var member in members)
            {
                var isRecording = member.Entity is { Kind: EntityKind.Event, Type: "recording" };
                await AddHoldingsAsync(isRecording ? member.Parent! : member, ties);
            }
        }
    }

    private async Task<List<EntityInTree>> FollowIncorporatesAsync(EntityInTree start, Ties ties, CancellationToken cancellation)
    {
        var reached = new List<EntityInTree> { start };
        var seen = new HashSet<long> { await federation.IdAsync(start, cancellation) };
        for (var i = 0; i < reached.Count && !ties.IsFull; i++)
        {
            var from = reached[i];
            var members = (await federation.MembersAsync(from, cancellation)).ConvertAll(member => member.Entity);

            // A work that was reached through one of its variants must not bring in what its other variants incorporate.
            var speaksForVariants = i > 0 || await ties.StartsAtAsync(from);
            var variants = members.SelectMany(member => member.All(EntityKind.Variant)).Where(_ => speaksForVariants);
            var ids = members.Concat(variants).Select(entity => entity.Id).ToList();
            var targets = db.Links(RelationTypes.Incorporates).Where(link => ids.Contains(link.From)).Select(link => link.To);
            foreach (var id in (await targets.ToListAsync(cancellation)).Order().TakeWhile(_ => !ties.IsFull))
            {
                if (await federation.MembersAsync(id, cancellation) is [var target, ..] && seen.Add(target.Entity.Id))
                {
                    await ties.AddAsync(target, RelationTypes.Incorporates.Name, from);
                    reached.Add(target);
                }
            }
        }

        return reached[1..];
    }

    /// <summary>The levels above an entity, and the people and documents of each.</summary>
    private async Task AddSurroundingsAsync(EntityInTree node, Ties ties, CancellationToken cancellation)
    {
        foreach (var level in await LevelsAsync(node, cancellation))
        {
            await AddPeopleAsync(level, ties);
            foreach (var document in level.Children.Where(IsDocument))
            {
                await ties.AddAsync(document, "documented by", level);
                await AddPeopleAsync(document, ties);
            }

            if (level.Parent is { } parent && !level.Entity.Kind.IsShared())
            {
                var isPerformance = level.Entity is { Kind: EntityKind.Event, Type: "performance" };
                await ties.AddAsync(parent, isPerformance ? "performed" : "belongs to", level);
            }
        }
    }
}
