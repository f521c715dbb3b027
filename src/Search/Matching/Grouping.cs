using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Turns likely pairs into groups, strongest pair first. A group never takes in a record that one of its members speaks against, and
/// a pair that has an equally good rival waits for staff. The outcome does not depend on the order in which the records arrived.
/// </summary>
internal sealed class Grouping
{
    public const int RivalMargin = 1;

    // Title, year and a person: enough to show staff even a pair that lost to a better one, since it may be a second copy.
    private const int WorthAsking = 60;

    private readonly IReadOnlyDictionary<long, Candidate> records;
    private readonly Dictionary<long, List<long>> groups;
    private readonly ILookup<long, MatchPair> pairsOf;
    private readonly HashSet<WorkPair> keptApart;
    private readonly Dictionary<WorkPair, Obstacle> obstacles = [];

    /// <summary>Sets the state of each pair. The decisions are in the order in which they were made.</summary>
    public Grouping(IReadOnlyDictionary<long, Candidate> records, List<MatchPair> pairs, List<MatchDecision> decisions)
    {
        this.records = records;
        groups = records.Keys.ToDictionary(id => id, id => new List<long> { id });
        pairsOf = pairs.SelectMany(pair => new[] { (Id: pair.FirstId, pair), (Id: pair.SecondId, pair) })
            .ToLookup(end => end.Id, end => end.pair);
        keptApart = [.. decisions.Where(decision => !decision.IsSame).Select(WorkPair.Of)];

        var confirmed = decisions.Where(decision => decision.IsSame);
        foreach (var decision in confirmed.Where(same => records.ContainsKey(same.FirstId) && records.ContainsKey(same.SecondId)))
        {
            if (Between(decision.FirstId, decision.SecondId) is Obstacle.Staff)
            {
                Overruled = decision;
            }
            else
            {
                Join(decision.FirstId, decision.SecondId);
            }
        }

        foreach (var equals in pairs.Where(pair => pair.IsConvincing).GroupBy(pair => pair.Score).OrderByDescending(equals => equals.Key))
        {
            JoinAtOnce([.. equals.Where(pair => Between(pair.FirstId, pair.SecondId) is Obstacle.None && !HasRival(pair))]);
        }

        pairs.ForEach(pair => pair.State = StateOf(pair));
    }

    private enum Obstacle
    {
        None,
        Contradiction,
        SameSource,
        Staff,
    }

    /// <summary>A decision that two works are one which could not be followed, because others keep them apart.</summary>
    public MatchDecision? Overruled { get; }

    /// <summary>A group is named for its oldest member, so that its address lasts.</summary>
    public long GroupOf(long workId) => groups[workId].Min();

    private PairState StateOf(MatchPair pair) => Between(pair.FirstId, pair.SecondId) switch
    {
        _ when groups[pair.FirstId] == groups[pair.SecondId] => PairState.Linked,
        Obstacle.SameSource when pair.Score >= WorthAsking => PairState.Rivalled,
        Obstacle.SameSource or Obstacle.Staff => PairState.Settled,
        Obstacle.None when HasRival(pair) => PairState.Rivalled,
        _ when !pair.IsConvincing => PairState.Doubtful,
        Obstacle.Contradiction => PairState.Contradicted,
        _ => PairState.Rivalled,
    };

    private void Join(long first, long second)
    {
        var kept = groups[first];
        var dissolved = groups[second];
        if (kept != dissolved)
        {
            kept.AddRange(dissolved);
            dissolved.ForEach(id => groups[id] = kept);
        }
    }

    // Taking equally good pairs one by one would let the ids, and so the order of arrival, choose where to break a chain of them.
    private void JoinAtOnce(List<MatchPair> equals)
    {
        var neighbours = equals
            .SelectMany(pair => new[] { (From: pair.FirstId, To: pair.SecondId), (From: pair.SecondId, To: pair.FirstId) })
            .ToLookup(link => groups[link.From][0], link => groups[link.To][0]);
        var seen = new HashSet<long>();
        foreach (var start in neighbours.Select(links => links.Key).Where(seen.Add))
        {
            List<long> chain = [start];
            for (var i = 0; i < chain.Count; i++)
            {
                chain.AddRange(neighbours[chain[i]].Where(seen.Add));
            }

            if (chain.TrueForAll(one => chain.TrueForAll(other => Between(one, other) is Obstacle.None)))
            {
                chain.ForEach(id => Join(start, id));
            }
        }
    }

    private bool HasRival(MatchPair pair) =>
        HasRival(pair.FirstId, pair.SecondId, pair.Score) || HasRival(pair.SecondId, pair.FirstId, pair.Score);

    // A rival could join this side as well as the partner could, but not together with the partner.
    private bool HasRival(long side, long partner, int score) => groups[side].Exists(member => pairsOf[member].Any(pair =>
    {
        var rival = pair.FirstId == member ? pair.SecondId : pair.FirstId;
        return pair.Score >= score - RivalMargin && groups[rival] != groups[side]
            && Between(partner, rival) is not Obstacle.None && Between(side, rival) is Obstacle.None;
    }));

    /// <summary>The worst that stands between any two members of the works' groups.</summary>
    private Obstacle Between(long first, long second)
    {
        if (groups[first] == groups[second])
        {
            return Obstacle.None;
        }

        return groups[first].SelectMany(_ => groups[second], WorkPair.Of).Max(Between);
    }

    private Obstacle Between(WorkPair pair)
    {
        if (!obstacles.TryGetValue(pair, out var obstacle))
        {
            obstacle = Examine(pair);
            obstacles[pair] = obstacle;
        }

        return obstacle;
    }

    private Obstacle Examine(WorkPair pair)
    {
        if (keptApart.Contains(pair))
        {
            return Obstacle.Staff;
        }

        var one = records[pair.First];
        var other = records[pair.Second];
        if (one.SourceId != other.SourceId)
        {
            return IsContested(one, other) ? Obstacle.Contradiction : Obstacle.None;
        }

        // A source that keeps two records presumably means two works, unless it gives them one title and one authority identifier.
        var isDuplicate = one.Evidence.Identifiers is not null
            && new Comparison(one, other) is { Verdict: Verdict.Same, ShareIdentifier: true, Titles.IsClose: true };
        return isDuplicate ? Obstacle.None : Obstacle.SameSource;
    }

    // Whether something differs, and is not outweighed. A pair that was stored has been weighed against the whole catalogue.
    private bool IsContested(Candidate one, Candidate other)
    {
        var stored = pairsOf[one.WorkId].FirstOrDefault(pair => pair.SecondId == other.WorkId);
        if (stored is { IsConvincing: true })
        {
            return false;
        }

        var comparison = new Comparison(one, other);
        if (comparison.Verdict is Verdict.Same && stored is null)
        {
            return false;
        }

        return comparison.HasObjection || (comparison.HasDifference && !AreYearsBridged(one, other));
    }

    // A third record with the year of one is linked to the other, which shows that the work goes by both years.
    private bool AreYearsBridged(Candidate one, Candidate other)
    {
        if (one.Years is null || other.Years is null || one.Years == other.Years)
        {
            return false;
        }

        var bridges = PartnersOf(one.WorkId).Intersect(PartnersOf(other.WorkId)).Select(id => records[id].Years);
        return bridges.Any(years => years == one.Years || years == other.Years);
    }

    private IEnumerable<long> PartnersOf(long id) =>
        pairsOf[id].Where(pair => pair.IsConvincing).Select(pair => pair.FirstId == id ? pair.SecondId : pair.FirstId);
}
