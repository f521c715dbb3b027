using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>The pairs of agents that one round has read or made.</summary>
internal sealed class PairSet(CatalogueContext db, AgentSet agents)
{
    private static readonly KeyedRows Table = new("AgentPairs", nameof(AgentPair.FirstId), nameof(AgentPair.SecondId));

    private readonly Dictionary<WorkPair, AgentPair> rows = [];
    private readonly Dictionary<WorkPair, (int Films, int TellingFilms, int? Score)> stored = [];
    private readonly Dictionary<WorkPair, AgentComparison> comparisons = [];
    private readonly Dictionary<long, List<WorkPair>> byAgent = [];
    private readonly HashSet<long> readAsFirst = [];
    private readonly HashSet<WorkPair> dropped = [];

    public IReadOnlyList<WorkPair> Of(long agentId) => byAgent.GetValueOrDefault(agentId) ?? [];

    /// <summary>Both agents must be loaded, and have their last evidence.</summary>
    public AgentComparison Compare(WorkPair pair)
    {
        if (!comparisons.TryGetValue(pair, out var comparison))
        {
            comparison = new AgentComparison(agents[pair.First].Evidence, agents[pair.Second].Evidence, rows[pair]);
            comparisons[pair] = comparison;
        }

        return comparison;
    }

    /// <summary>Reads every pair that one of the agents is in.</summary>
    public async Task LoadAsync(List<long> agentIds, CancellationToken cancellation)
    {
        await LoadAsFirstAsync(agentIds, cancellation);
        var found = await Lookups.ForAsync(agentIds, some => db.Set<AgentPair>().Where(row => some.Contains(row.SecondId)), cancellation);
        found.ForEach(Remember);
    }

    /// <returns>The pairs that now have their first film in common, or no longer have any.</returns>
    public async Task<List<WorkPair>> CountFilmsAsync(List<(FilmLink Link, int Step)> changes, CancellationToken cancellation)
    {
        await LoadAsFirstAsync(changes.Select(change => change.Link.First), cancellation);
        var turned = new List<WorkPair>();
        foreach (var steps in changes.GroupBy(change => new WorkPair(change.Link.First, change.Link.Second)))
        {
            var row = RowOf(steps.Key);
            var before = (row.Films > 0, row.TellingFilms > 0);
            row.Films += steps.Sum(change => change.Step);
            row.TellingFilms += steps.Where(change => change.Link.IsTelling).Sum(change => change.Step);
            if (before != (row.Films > 0, row.TellingFilms > 0))
            {
                turned.Add(steps.Key);
            }
        }

        return turned;
    }

    /// <returns>Those that are new, and may be one.</returns>
    public async Task<List<WorkPair>> ProposeAsync(HashSet<WorkPair> pairs, CancellationToken cancellation)
    {
        await agents.LoadAsync(pairs.SelectMany(pair => new[] { pair.First, pair.Second }), cancellation);
        var mayBeStored = pairs.Where(pair => !agents[pair.First].IsNew && !agents[pair.Second].IsNew);
        await LoadAsFirstAsync(mayBeStored.Select(pair => pair.First), cancellation);
        var added = new List<WorkPair>();
        foreach (var pair in pairs.Where(pair => !rows.ContainsKey(pair)))
        {
            var comparison = new AgentComparison(agents[pair.First].Evidence, agents[pair.Second].Evidence, NewRow(pair));
            if (comparison.MayBeOne)
            {
                Add(comparison.Pair);
                comparisons[pair] = comparison;
                added.Add(pair);
            }
        }

        return added;
    }

    public void Drop(WorkPair pair) => dropped.Add(pair);

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var altered = rows.Keys.Where(IsAltered).OrderBy(pair => (pair.First, pair.Second)).ToList();
        await Table.DeleteAsync(turn, altered.Where(stored.ContainsKey).Select(pair => (pair.First, pair.Second)), cancellation);
        await turn.InsertAsync(altered.Where(pair => !dropped.Contains(pair)).Select(pair => rows[pair]), cancellation);
    }

    private static AgentPair NewRow(WorkPair pair) => new() { FirstId = pair.First, SecondId = pair.Second };

    private static (int, int, int?) StateOf(AgentPair row) => (row.Films, row.TellingFilms, row.Score);

    private bool IsAltered(WorkPair pair) =>
        dropped.Contains(pair) || !stored.TryGetValue(pair, out var before) || before != StateOf(rows[pair]);

    private async Task LoadAsFirstAsync(IEnumerable<long> agentIds, CancellationToken cancellation)
    {
        var unread = agentIds.Where(readAsFirst.Add).ToList();
        var found = await Lookups.ForAsync(unread, some => db.Set<AgentPair>().Where(row => some.Contains(row.FirstId)), cancellation);
        found.ForEach(Remember);
    }

    private void Remember(AgentPair row)
    {
        var pair = new WorkPair(row.FirstId, row.SecondId);
        if (!rows.ContainsKey(pair))
        {
            stored[pair] = StateOf(row);
            Add(row);
        }
    }

    private AgentPair RowOf(WorkPair pair)
    {
        if (!rows.ContainsKey(pair))
        {
            Add(NewRow(pair));
        }

        return rows[pair];
    }

    private void Add(AgentPair row)
    {
        var pair = new WorkPair(row.FirstId, row.SecondId);
        rows[pair] = row;
        foreach (var id in (ReadOnlySpan<long>)[pair.First, pair.Second])
        {
            byAgent.TryAdd(id, []);
            byAgent[id].Add(pair);
        }
    }
}
