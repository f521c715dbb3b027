using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>
/// The agents whose groups a change can touch, and their regrouping. A name alone leads no further than one step, so that a change to
/// one of thousands of namesakes does not draw in the rest.
/// </summary>
internal sealed class AgentNeighbourhood(CatalogueContext db, AgentSet agents, PairSet pairs)
{
    private readonly HashSet<long> inside = [];
    private readonly Dictionary<WorkPair, AgentDecision> decisions = [];

    /// <inheritdoc cref="AgentGrouping.Overruled"/>
    public AgentDecision? Overruled { get; private set; }

    public IEnumerable<KnownAgent> Agents => inside.Select(id => agents[id]);

    public async Task RegroupAsync(HashSet<long> changed, CancellationToken cancellation)
    {
        var frontier = changed;
        while (frontier.Count > 0)
        {
            frontier = await WidenAsync(frontier, withNamesakes: frontier == changed, cancellation);
        }

        var compared = inside.SelectMany(pairs.Of).Distinct().Select(pairs.Compare).ToList();
        var shown = Agents.Where(agent => agent.Row.IsPublic).Select(agent => agent.Evidence);
        var grouping = new AgentGrouping(shown, compared, decisions.Values);
        Overruled = grouping.Overruled;
        var withdrawn = Agents.Where(agent => !agent.Row.IsPublic).Select(agent => new List<long> { agent.Id });
        var groups = grouping.Groups.Concat(withdrawn).ToList();
        groups.ForEach(Join);
        Queue(compared);

        var local = await db.Set<SourceRow>().Where(source => source.Name == SourceRow.Local).Select(source => source.Id)
            .SingleOrDefaultAsync(cancellation);
        var withNamesakes = GroupsWithNamesakes(compared);
        groups.ForEach(members => Portray(members, local, withNamesakes.Contains(members[0])));
    }

    private static long[] Ends(WorkPair pair) => [pair.First, pair.Second];

    private static WorkPair PairOf(AgentDecision decision) => new(decision.FirstId, decision.SecondId);

    /// <param name="withNamesakes">A namesake's heading may have to tell it from an agent that has changed.</param>
    /// <returns>The agents that must come in next.</returns>
    private async Task<HashSet<long>> WidenAsync(HashSet<long> frontier, bool withNamesakes, CancellationToken cancellation)
    {
        inside.UnionWith(frontier);
        await agents.LoadAsync(frontier, cancellation);
        var known = frontier.Where(id => !agents[id].IsNew).ToList();
        await pairs.LoadAsync(known, cancellation);
        var touching = frontier.SelectMany(pairs.Of).ToList();
        var decided = await db.AgentDecisionsOnAsync(known, cancellation);
        decided.ForEach(decision => decisions[PairOf(decision)] = decision);
        await agents.LoadAsync(touching.Concat(decided.Select(PairOf)).SelectMany(Ends), cancellation);

        var members = await Lookups.ForAsync(
            known,
            some => db.Set<MatchedAgent>().Where(row => row.JoinedTo != null && some.Contains(row.JoinedTo.Value))
                .Select(row => row.AgentId),
            cancellation);
        var binding = touching.Where(pair => pairs.Compare(pair).Bond is not Bond.None
            || (withNamesakes && pairs.Compare(pair).Fit is (NameFit.Same or NameFit.None)));
        var obeyed = decided.Where(decision => decision.IsSame || withNamesakes).Select(PairOf);
        var next = binding.Concat(obeyed).SelectMany(Ends).Concat(members).Concat(known.Select(id => agents[id].Group));
        return [.. next.Where(id => !inside.Contains(id))];
    }

    private void Join(List<long> members)
    {
        foreach (var agent in members.Select(id => agents[id]).Where(agent => agent.Group != members[0]))
        {
            agent.Row.JoinedTo = agent.Id == members[0] ? null : members[0];
            agent.IsAltered = true;
        }
    }

    /// <summary>Of the pairs between two groups, only the likeliest waits for staff.</summary>
    private void Queue(List<AgentComparison> compared)
    {
        foreach (var comparison in compared)
        {
            comparison.Pair.Score = null;
            if (!comparison.MayBeOne && comparison.Pair.Films <= 0)
            {
                pairs.Drop(new WorkPair(comparison.Pair.FirstId, comparison.Pair.SecondId));
            }
        }

        var keptApart = DecidedApart().Select(decision => GroupsOf(decision.FirstId, decision.SecondId)).ToHashSet();
        var betweenGroups = compared.Where(comparison => comparison.MayBeOne)
            .GroupBy(comparison => GroupsOf(comparison.Pair.FirstId, comparison.Pair.SecondId))
            .Where(between => between.Key.First != between.Key.Second && !keptApart.Contains(between.Key));
        foreach (var between in betweenGroups)
        {
            var isOpen = between.All(pair => pair.Contradiction is null) || between.Any(pair => pair.HasMoreThanName);
            if (isOpen)
            {
                var likeliest = between.MaxBy(pair => (pair.Score, -pair.Pair.FirstId, -pair.Pair.SecondId))!;
                likeliest.Pair.Score = likeliest.Score;
            }
        }
    }

    private HashSet<long> GroupsWithNamesakes(List<AgentComparison> compared)
    {
        var contradicted = compared.Where(comparison => comparison is { Fit: NameFit.Same, Contradiction: not null })
            .Select(comparison => GroupsOf(comparison.Pair.FirstId, comparison.Pair.SecondId));
        var decided = DecidedApart()
            .Where(decision => NameLikeness.Best(NamesOf(decision.FirstId), NamesOf(decision.SecondId)) is NameFit.Same)
            .Select(decision => GroupsOf(decision.FirstId, decision.SecondId));
        return [.. contradicted.Concat(decided).Where(groups => groups.First != groups.Second).SelectMany(Ends)];
    }

    private void Portray(List<long> members, int localSourceId, bool hasNamesake)
    {
        var head = agents[members[0]];
        string? person = null;
        if (head.Row.IsPublic && (members.Count > 1 || head.HasClaims || hasNamesake))
        {
            var evidence = members.Select(id => agents[id].Evidence).OrderBy(member => member.SourceId != localSourceId);
            person = Portrait.Of([.. evidence], hasNamesake).Write();
        }

        foreach (var agent in members.Select(id => agents[id]))
        {
            var own = agent == head ? person : null;
            agent.IsAltered |= agent.Row.Person != own;
            agent.Row.Person = own;
        }
    }

    private IEnumerable<AgentDecision> DecidedApart() => decisions.Values.Where(decision =>
        !decision.IsSame && agents[decision.FirstId].Row.IsPublic && agents[decision.SecondId].Row.IsPublic);

    private WorkPair GroupsOf(long one, long other) => WorkPair.Of(agents[one].Group, agents[other].Group);

    private List<AgentName> NamesOf(long id) => agents[id].Evidence.Names;
}
