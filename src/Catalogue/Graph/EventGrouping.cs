namespace Filmgate.Catalogue;

/// <summary>One record's description of an event.</summary>
/// <param name="WorkId">The id of the merged work that it stands in.</param>
internal sealed class DescribedEvent(EntityInTree node, long workId)
{
    public EntityInTree Node => node;

    public long Id => node.Entity.Id;

    public long WorkId => workId;

    public Entity Record { get; } = node.Root;

    public EventTraits Traits => field ??= new EventTraits(node.Entity);

    /// <summary>What happened to a copy is its holder's own story, and a person's life is told with the person.</summary>
    public bool IsLeftToRules => node.Entity.Type != PreservationStep.EventType && node.Parent!.AndAncestors.All(
        level => level.Entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation or EntityKind.Part);
}

/// <summary>Works out which of some descriptions are of one event. The outcome does not depend on their order.</summary>
internal sealed class EventGrouping
{
    /// <summary>More descriptions than this under one key are not compared by it.</summary>
    public const int MostAlike = 200;

    private readonly List<DescribedEvent> events;
    private readonly HashSet<(long, long)> keptApart;
    private readonly List<Link> links;

    public EventGrouping(IEnumerable<DescribedEvent> described, IReadOnlyCollection<EventDecision> decisions)
    {
        events = [.. described.OrderBy(one => one.Id)];
        keptApart = [.. decisions.Where(decision => !decision.IsSame).Select(decision => (decision.FirstId, decision.SecondId))];
        links = [.. ByStaff(decisions), .. WithoutRivals(Fitting())];
    }

    /// <summary>The groups of two or more, each with its oldest description first.</summary>
    public List<List<DescribedEvent>> Groups()
    {
        var groupOf = events.ToDictionary(one => one, one => new List<DescribedEvent> { one });
        foreach (var link in links)
        {
            var one = groupOf[link.First];
            var other = groupOf[link.Second];
            if (one != other && one.TrueForAll(a => other.TrueForAll(b => MayBeOne(a, b, link.IsByStaff))))
            {
                one.AddRange(other);
                other.ForEach(member => groupOf[member] = one);
            }
        }

        return [.. groupOf.Values.Distinct().Where(group => group.Count > 1).Select(group => group.OrderBy(one => one.Id).ToList())];
    }

    /// <summary>The description and all that any link leads to from it, whether or not the link is followed in the end.</summary>
    public HashSet<DescribedEvent> ReachedFrom(DescribedEvent start)
    {
        var neighbours = links.Concat(links.Select(link => link.Reversed)).ToLookup(link => link.First, link => link.Second);
        var reached = new HashSet<DescribedEvent> { start };
        var waiting = new Queue<DescribedEvent>([start]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var neighbour in neighbours[next].Where(reached.Add))
            {
                waiting.Enqueue(neighbour);
            }
        }

        return reached;
    }

    /// <summary>A description that fits two in another record equally is linked to neither. The best links come first.</summary>
    private static IEnumerable<Link> WithoutRivals(List<Link> fitting)
    {
        var offers = fitting.Concat(fitting.Select(link => link.Reversed)).ToLookup(link => (link.First, link.Second.Record));
        bool IsBest(Link link) => offers[(link.First, link.Second.Record)].All(offer => offer == link || offer.Fit < link.Fit);

        return fitting.Where(link => IsBest(link) && IsBest(link.Reversed))
            .OrderByDescending(link => link.Fit).ThenBy(link => link.First.Id).ThenBy(link => link.Second.Id);
    }

    private static IEnumerable<(DescribedEvent First, DescribedEvent Second)> PairsIn<TKey>(
        IEnumerable<IGrouping<TKey, DescribedEvent>> alike) =>
        from block in alike
        let members = block.ToList()
        where members.Count <= MostAlike
        from first in members.Index()
        from second in members.Skip(first.Index + 1)
        where first.Item.Record != second.Record
        select (first.Item, second);

    private static EventFit FitInOneWork(DescribedEvent one, DescribedEvent other) =>
        AreOfOtherFormats(one.Node.Parent!.Entity, other.Node.Parent!.Entity) ? EventFit.None : one.Traits.FitWith(other.Traits);

    /// <summary>The release of a print is not that of a disc, even in the same year.</summary>
    private static bool AreOfOtherFormats(Entity one, Entity other) => new[] { Field.Carrier, Field.Gauge }.Any(field =>
        one.Comparable(field).FirstOrDefault() is { } said && other.Comparable(field).FirstOrDefault() is { } otherSaid
        && !string.Equals(said.Code ?? said.Text, otherSaid.Code ?? otherSaid.Text, StringComparison.OrdinalIgnoreCase));

    private IEnumerable<Link> ByStaff(IReadOnlyCollection<EventDecision> decisions)
    {
        var byId = events.ToLookup(one => one.Id);
        return
            from decision in decisions.OrderBy(decision => decision.FirstId).ThenBy(decision => decision.SecondId)
            where decision.IsSame
            from first in byId[decision.FirstId]
            from second in byId[decision.SecondId]
            select new Link(first, second, EventFit.None) { IsByStaff = true };
    }

    private List<Link> Fitting()
    {
        var open = events.FindAll(one => one.IsLeftToRules);
        var byOccasion = open.GroupBy(one => EventTraits.OccasionOf(one.Node.Entity)).Where(alike => alike.Key is not null);
        var byWork = open.SelectMany(one => one.Traits.Keys, (one, key) => (Event: one, Key: (one.WorkId, key)))
            .GroupBy(filed => filed.Key, filed => filed.Event);
        var ofOccasions = PairsIn(byOccasion).Select(pair => new Link(pair.First, pair.Second, EventFit.ByTitle));
        var ofWorks = PairsIn(byWork).Distinct().Select(pair => new Link(pair.First, pair.Second, FitInOneWork(pair.First, pair.Second)));
        var fitting = ofOccasions.Concat(ofWorks).Where(link => link.Fit is not EventFit.None).OrderByDescending(link => link.Fit);
        return [.. fitting.DistinctBy(link => (link.First, link.Second))];
    }

    private bool MayBeOne(DescribedEvent one, DescribedEvent other, bool isByStaff)
    {
        if (keptApart.Contains((Math.Min(one.Id, other.Id), Math.Max(one.Id, other.Id))))
        {
            return false;
        }

        return isByStaff || (one.Record != other.Record && !one.Traits.DiffersFrom(other.Traits));
    }

    private sealed record Link(DescribedEvent First, DescribedEvent Second, EventFit Fit)
    {
        public bool IsByStaff { get; init; }

        public Link Reversed => this with { First = Second, Second = First };
    }
}
