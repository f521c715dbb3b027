using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>The agents that one round has read or made.</summary>
internal sealed class AgentSet(CatalogueContext db)
{
    private readonly Dictionary<long, KnownAgent> agents = [];

    public KnownAgent this[long id] => agents[id];

    public IEnumerable<KnownAgent> All => agents.Values;

    /// <summary>An agent that has no row yet gets one, as a private agent.</summary>
    public async Task LoadAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        var missing = ids.Where(id => !agents.ContainsKey(id)).ToHashSet();
        var rows = await Lookups.ForAsync(missing, some => db.Set<MatchedAgent>().Where(row => some.Contains(row.AgentId)), cancellation);
        foreach (var row in rows)
        {
            agents[row.AgentId] = new KnownAgent(row, isNew: false);
            missing.Remove(row.AgentId);
        }

        foreach (var id in missing)
        {
            agents[id] = new KnownAgent(new MatchedAgent { AgentId = id }, isNew: true);
        }
    }

    /// <summary>Takes from the agents' own rows whether they are public, and by what name and type.</summary>
    public async Task DescribeAsync(IReadOnlyCollection<long> ids, CancellationToken cancellation)
    {
        var rows = await Lookups.ForAsync(
            ids,
            some => db.Set<AgentRow>().Where(row => some.Contains(row.Id) && !row.IsPrivate).Select(row => new MatchedAgent
            {
                AgentId = row.Id,
                SourceId = row.SourceId,
                Name = row.Key == null ? row.Name : null,
                Type = row.Type,
            }),
            cancellation);
        var shown = rows.ToDictionary(row => row.AgentId);
        foreach (var id in ids)
        {
            agents[id].Describe(shown.GetValueOrDefault(id));
        }
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var altered = All.Where(agent => agent.IsAltered).OrderBy(agent => agent.Id).ToList();
        var replaced = altered.Where(agent => !agent.IsNew).Select(agent => agent.Id);
        await turn.ExecuteForAsync(replaced, ids => $"DELETE FROM \"MatchedAgents\" WHERE \"AgentId\" IN ({ids})", cancellation);
        await turn.InsertAsync(altered.Select(agent => agent.RowToWrite()), cancellation);
    }
}
