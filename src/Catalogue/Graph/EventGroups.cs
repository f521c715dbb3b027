using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Finds the other descriptions of an event. Nothing is stored but staff's decisions: a group is worked out from the records that the
/// context may see, so it is never out of date and nothing withdrawn has a part in it.
/// </summary>
internal sealed class EventGroups(CatalogueContext db, EntityTrees trees, WorkGroups works)
{
    private readonly Dictionary<long, List<EntityInTree>> known = [];

    /// <summary>The event and its other descriptions, oldest first.</summary>
    public async Task<List<EntityInTree>> OfAsync(EntityInTree happening, CancellationToken cancellation)
    {
        var id = happening.Entity.Id;
        if (!known.TryGetValue(id, out var members))
        {
            members = await GatherAsync(happening, cancellation);
            members.ForEach(member => known[member.Entity.Id] = members);
        }

        return members;
    }

    public static async Task<List<EventDecision>> DecisionsOnAsync(CatalogueContext db, List<long> ids, CancellationToken cancellation)
    {
        var decisions = db.Set<EventDecision>();
        var asFirst = decisions.Where(row => EF.Parameter(ids).Contains(row.FirstId));
        var asSecond = decisions.Where(row => EF.Parameter(ids).Contains(row.SecondId) && !EF.Parameter(ids).Contains(row.FirstId));
        return await asFirst.Concat(asSecond).ToListAsync(cancellation);
    }

    /// <summary>Widens the circle of descriptions until it holds all that those which are linked could be linked to.</summary>
    private async Task<List<EntityInTree>> GatherAsync(EntityInTree happening, CancellationToken cancellation)
    {
        var circle = new Dictionary<long, DescribedEvent>();
        await AddAsync(circle, [happening], cancellation);
        var start = circle[happening.Entity.Id];
        var decisions = new List<EventDecision>();
        var followed = new HashSet<DescribedEvent> { start };
        List<DescribedEvent> fresh = [start];
        EventGrouping grouping;
        do
        {
            var decided = await DecisionsOnAsync(db, fresh.ConvertAll(one => one.Id), cancellation);
            decisions.AddRange(decided);
            var joined = decided.Where(decision => decision.IsSame).SelectMany(decision => new[] { decision.FirstId, decision.SecondId });
            var others = joined.Concat(await OfSameOccasionsAsync(fresh, cancellation)).Where(id => !circle.ContainsKey(id));
            await AddAsync(circle, await trees.FindAsync([.. others], cancellation), cancellation);
            grouping = new EventGrouping(circle.Values, decisions);
            fresh = [.. grouping.ReachedFrom(start).Where(followed.Add)];
        }
        while (fresh.Count > 0);

        var group = grouping.Groups().Find(members => members.Contains(start)) ?? [start];
        return group.ConvertAll(member => member.Node);
    }

    /// <summary>With an event come all those of its work, any of which may be its like or its rival.</summary>
    private async Task AddAsync(Dictionary<long, DescribedEvent> circle, List<EntityInTree> events, CancellationToken cancellation)
    {
        var groups = await works.OfAsync(events.ConvertAll(happening => happening.Root.Id), cancellation);
        foreach (var happening in events.Where(happening => !circle.ContainsKey(happening.Entity.Id)))
        {
            var group = groups.GetValueOrDefault(happening.Root.Id);
            var roots = group?.Members.Select(member => member.Root) ?? [];
            var nodes = roots.Prepend(happening.Root).Distinct().SelectMany(root => new EntityInTree(root, null).AndDescendants);
            foreach (var node in nodes.Where(node => node.Entity.Kind is EntityKind.Event))
            {
                circle.TryAdd(node.Entity.Id, new DescribedEvent(node, group?.Id ?? happening.Root.Id));
            }
        }
    }

    private async Task<List<long>> OfSameOccasionsAsync(List<DescribedEvent> events, CancellationToken cancellation)
    {
        var found = new List<long>();
        foreach (var occasion in events.Select(one => EventTraits.OccasionOf(one.Node.Entity)).OfType<long>().Distinct())
        {
            var ids = await db.Set<EventRow>().Where(row => row.Occasion != null && row.Occasion == occasion)
                .OrderBy(row => row.Id).Select(row => row.Id).Take(EventGrouping.MostAlike + 1).ToListAsync(cancellation);
            if (ids.Count <= EventGrouping.MostAlike)
            {
                found.AddRange(ids);
            }
        }

        return found;
    }
}
