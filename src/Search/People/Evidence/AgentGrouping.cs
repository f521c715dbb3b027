using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Turns bonds into groups, strongest first. A group keeps a summary of its members, so that a join costs the same however large it
/// is. It never takes in an agent that the summary contradicts, and a name that fits two different people joins neither.
/// </summary>
internal sealed class AgentGrouping
{
    // Beyond these, a contradiction still stops a join, but the earlier of two rivals wins.
    private const int MostRivalsTried = 40;

    private readonly Dictionary<long, Group> groups;

    /// <param name="agents">The public ones. No bond leads out of them.</param>
    public AgentGrouping(IEnumerable<AgentEvidence> agents, List<AgentComparison> pairs, IEnumerable<AgentDecision> decisions)
    {
        groups = agents.ToDictionary(agent => agent.AgentId, agent => new Group(agent));
        Obey([.. decisions.Where(decision => groups.ContainsKey(decision.FirstId) && groups.ContainsKey(decision.SecondId))]);
        foreach (var tier in pairs.GroupBy(pair => pair.Bond).Where(tier => tier.Key is not Bond.None).OrderByDescending(tier => tier.Key))
        {
            var ordered = tier.OrderByDescending(pair => pair.Fit).ThenBy(pair => (pair.Pair.FirstId, pair.Pair.SecondId));
            JoinAll([.. ordered.Select(pair => pair.Pair)], tier.Key);
        }
    }

    /// <summary>A decision that two agents are one which could not be followed, because others keep them apart.</summary>
    public AgentDecision? Overruled { get; private set; }

    /// <summary>The members of each, oldest first.</summary>
    public IEnumerable<List<long>> Groups => groups.Values.Distinct().Select(group => group.Members.Order().ToList());

    // John and James Smith cannot both be "J. Smith".
    private static bool HaveClashingNames(Group a, Group b) => a.Names.Exists(name => b.Names.Exists(other =>
        name.Surname == other.Surname && NameLikeness.Of(name, other) < NameFit.Shortened));

    private static bool Clash(Group a, Group b, Bond bond) =>
        a.Traits.Contradiction(b.Traits) is not null
        || (bond < Bond.Duplicate && a.Traits.HasOtherKeyThan(b.Traits))
        || (bond is Bond.LikeName && HaveClashingNames(a, b));

    private void Obey(List<AgentDecision> decisions)
    {
        foreach (var decision in decisions.Where(decision => !decision.IsSame))
        {
            groups[decision.FirstId].KeptFrom.Add(decision.SecondId);
            groups[decision.SecondId].KeptFrom.Add(decision.FirstId);
        }

        foreach (var same in decisions.Where(decision => decision.IsSame).OrderBy(same => (same.DecidedAt, same.FirstId, same.SecondId)))
        {
            if (AreKeptApart(groups[same.FirstId], groups[same.SecondId]))
            {
                Overruled = same;
            }
            else
            {
                Join(groups[same.FirstId], groups[same.SecondId]);
            }
        }
    }

    private void JoinAll(List<AgentPair> pairs, Bond bond)
    {
        var open = pairs.FindAll(pair => MayJoin(pair, bond));
        var contested = bond is Bond.Identifier ? [] : Contested(open, bond);
        foreach (var pair in open.Where(pair => !contested.Contains(pair) && MayJoin(pair, bond)))
        {
            Join(groups[pair.FirstId], groups[pair.SecondId]);
        }
    }

    /// <summary>The pairs in which one side could as well join a third, who cannot be the other side.</summary>
    private HashSet<AgentPair> Contested(List<AgentPair> pairs, Bond bond)
    {
        var offers = pairs.Select(pair => (Own: groups[pair.FirstId], Partner: groups[pair.SecondId], Pair: pair))
            .Concat(pairs.Select(pair => (Own: groups[pair.SecondId], Partner: groups[pair.FirstId], Pair: pair)));
        var contested = new HashSet<AgentPair>();
        foreach (var toOne in offers.GroupBy(offer => offer.Own))
        {
            var rivals = toOne.Select(offer => offer.Partner).Distinct().Take(MostRivalsTried).ToList();
            var rivalled = toOne.Where(offer => rivals.Exists(rival => rival != offer.Partner && Clash(rival, offer.Partner, bond)));
            contested.UnionWith(rivalled.Select(offer => offer.Pair));
        }

        return contested;
    }

    private bool MayJoin(AgentPair pair, Bond bond)
    {
        var first = groups[pair.FirstId];
        var second = groups[pair.SecondId];
        return first != second && !AreKeptApart(first, second) && !Clash(first, second, bond);
    }

    private bool AreKeptApart(Group a, Group b) =>
        a.KeptFrom.Count <= b.KeptFrom.Count ? a.KeptFrom.Any(id => groups[id] == b) : b.KeptFrom.Any(id => groups[id] == a);

    private void Join(Group a, Group b)
    {
        if (a == b)
        {
            return;
        }

        var kept = a.Members.Count >= b.Members.Count ? a : b;
        var dissolved = kept == a ? b : a;
        kept.Absorb(dissolved);
        dissolved.Members.ForEach(id => groups[id] = kept);
    }

    private sealed class Group(AgentEvidence founder)
    {
        public List<long> Members { get; } = [founder.AgentId];

        public Traits Traits => field ??= new Traits(founder);

        public List<AgentName> Names { get; private set; } = founder.Names;

        /// <summary>The agents that staff have said are someone else.</summary>
        public HashSet<long> KeptFrom { get; } = [];

        public void Absorb(Group other)
        {
            Members.AddRange(other.Members);
            Traits.Absorb(other.Traits);
            Names = [.. Names.Concat(other.Names).DistinctBy(name => (name.Key, name.Generation)).Take(AgentEvidence.MostNames)];
            KeptFrom.UnionWith(other.KeptFrom);
        }
    }
}
