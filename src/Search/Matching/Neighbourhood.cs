using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Everything that pairs and decisions connect to the works that changed. No group outside it can be affected.</summary>
internal sealed class Neighbourhood(CatalogueContext db, WorkingSet works)
{
    private readonly HashSet<long> reached = [];
    private readonly Dictionary<WorkPair, MatchPair> pairs = [];
    private readonly Dictionary<WorkPair, MatchDecision> decisions = [];
    private readonly Dictionary<WorkPair, PairState> storedStates = [];
    private readonly List<MatchPair> fresh = [];
    private readonly List<long> recompared = [];

    /// <inheritdoc cref="Grouping.Overruled"/>
    public MatchDecision? Overruled { get; private set; }

    /// <param name="compared">Works whose stored pairs are replaced by those of <paramref name="candidates"/> that prove likely.</param>
    public async Task GatherAsync(
        IReadOnlyCollection<long> compared, HashSet<WorkPair> candidates, IEnumerable<long> also, CancellationToken cancellation)
    {
        await works.LoadAsync(candidates.SelectMany(pair => new[] { pair.First, pair.Second }), cancellation);
        foreach (var (first, second) in candidates)
        {
            if (works.CandidateOf(first) is { } one && works.CandidateOf(second) is { } other
                && new Comparison(one, other) is { Verdict: Verdict.Same or Verdict.Doubtful } comparison)
            {
                var pair = new MatchPair
                {
                    FirstId = first,
                    SecondId = second,
                    Score = comparison.Score,
                    IsConvincing = comparison.Verdict is Verdict.Same,
                    Reasons = string.Join('\n', comparison.Reasons.Select(reason => reason.ReplaceLineEndings(" "))),
                };
                pairs[WorkPair.Of(pair)] = pair;
                fresh.Add(pair);
            }
        }

        recompared.AddRange(compared.Where(id => !works.New.Contains(id)));
        await SpreadAsync([.. recompared, .. also, .. fresh.SelectMany(pair => new[] { pair.FirstId, pair.SecondId })], cancellation);
    }

    /// <summary>The group of each work that was reached. A withdrawn work is on its own.</summary>
    public Dictionary<long, long> Regroup()
    {
        var records = reached.Select(works.CandidateOf).OfType<Candidate>().ToDictionary(record => record.WorkId);
        var inOrderMade = decisions.Values.OrderBy(decision => (decision.DecidedAt, decision.FirstId, decision.SecondId));
        var grouping = new Grouping(records, [.. pairs.Values], [.. inOrderMade]);
        Overruled = grouping.Overruled;
        return reached.Where(works.Contains).ToDictionary(id => id, id => records.ContainsKey(id) ? grouping.GroupOf(id) : id);
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        foreach (var some in recompared.InPieces())
        {
            await turn.Db.Set<MatchPair>().Where(row => some.Contains(row.FirstId)).ExecuteDeleteAsync(cancellation);
            await turn.Db.Set<MatchPair>().Where(row => some.Contains(row.SecondId)).ExecuteDeleteAsync(cancellation);
        }

        await turn.InsertAsync(fresh, cancellation);
        foreach (var (ids, _) in storedStates.Where(stored => pairs[stored.Key].State != stored.Value))
        {
            turn.Db.Attach(pairs[ids]).Property(pair => pair.State).IsModified = true;
        }
    }

    private async Task SpreadAsync(List<long> next, CancellationToken cancellation)
    {
        var outdated = recompared.ToHashSet();
        while (next.Count > 0)
        {
            var frontier = next.Where(reached.Add).Where(id => !works.New.Contains(id)).ToList();
            next = [];
            await works.LoadAsync(frontier, cancellation);
            foreach (var pair in await db.PairsOfAsync(frontier, cancellation))
            {
                next.AddRange(pair.FirstId, pair.SecondId);
                if (!outdated.Contains(pair.FirstId) && !outdated.Contains(pair.SecondId) && pairs.TryAdd(WorkPair.Of(pair), pair))
                {
                    storedStates[WorkPair.Of(pair)] = pair.State;
                }
            }

            foreach (var decision in await db.DecisionsOnAsync(frontier, cancellation))
            {
                next.AddRange(decision.FirstId, decision.SecondId);
                decisions[WorkPair.Of(decision)] = decision;
            }
        }
    }
}
