using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Everything that pairs and decisions connect to the works that changed. No group outside it can be affected.</summary>
internal sealed class Neighbourhood(CatalogueContext db, WorkingSet works, Blocks blocks)
{
    private readonly HashSet<long> reached = [];
    private readonly Dictionary<WorkPair, MatchPair> pairs = [];
    private readonly Dictionary<WorkPair, MatchDecision> decisions = [];
    private readonly Dictionary<WorkPair, PairState> storedStates = [];
    private readonly List<MatchPair> fresh = [];
    private readonly List<long> recompared = [];

    /// <inheritdoc cref="Grouping.Overruled"/>
    public MatchDecision? Overruled { get; private set; }

    /// <summary>Replaces the pairs of the works that were filed, and of those whose titles have become rarer or commoner.</summary>
    public async Task GatherAsync(IEnumerable<long> also, CancellationToken cancellation)
    {
        var filed = blocks.Filed;
        var candidates = blocks.Pairs();
        var recounted = blocks.Recounted().ToHashSet();
        var stored = (await db.PairsOfAsync(recounted, cancellation)).Select(WorkPair.Of).ToList();
        candidates.UnionWith(stored.Where(pair => !filed.Contains(pair.First) && !filed.Contains(pair.Second)));
        recompared.AddRange(filed.Where(id => !works.New.Contains(id)));
        recompared.AddRange(recounted.Intersect(stored.SelectMany(EndsOf)));

        await works.LoadAsync(candidates.SelectMany(EndsOf), cancellation);
        foreach (var comparison in await new Census(works, blocks).WeighAsync([.. Likely(candidates)], cancellation))
        {
            var pair = comparison.ToPair();
            pairs[WorkPair.Of(pair)] = pair;
            fresh.Add(pair);
        }

        await SpreadAsync([.. recompared, .. also, .. pairs.Keys.SelectMany(EndsOf)], cancellation);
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

    private static long[] EndsOf(WorkPair pair) => [pair.First, pair.Second];

    private IEnumerable<Comparison> Likely(HashSet<WorkPair> candidates)
    {
        foreach (var (first, second) in candidates)
        {
            if (works.CandidateOf(first) is { } one && works.CandidateOf(second) is { } other
                && Comparison.IfLikely(one, other) is { } comparison)
            {
                yield return comparison;
            }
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
