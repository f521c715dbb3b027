using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>An agent, named for a list.</summary>
/// <param name="Key">The source's own name for it, if it has one.</param>
internal sealed record ListedAgent(long AgentId, string Source, string Name, string? Key);

/// <summary>Two agents, and what speaks for and against their being one.</summary>
internal sealed record ExplainedPair(ListedAgent First, ListedAgent Second, IReadOnlyList<string> Reasons)
{
    public long FirstId => First.AgentId;

    public long SecondId => Second.AgentId;
}

/// <summary>The groups, the pairs that wait and the decisions, for staff and a page at a time.</summary>
internal sealed class AgentLists(CatalogueStore store)
{
    /// <summary>Groups of two or more whose id is above <paramref name="after"/>, by rising id, which is that of the first agent.</summary>
    public async Task<List<List<ListedAgent>>> GroupsAsync(long after, int limit, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var heads = await db.Set<MatchedAgent>().Where(row => row.JoinedTo > after).Select(row => row.JoinedTo!.Value)
            .Distinct().Order().Take(limit).ToListAsync(cancellation);
        var joined = await Lookups.ForAsync(
            heads,
            some => db.Set<MatchedAgent>().Where(row => row.JoinedTo != null && some.Contains(row.JoinedTo.Value))
                .Select(row => new { Head = row.JoinedTo!.Value, row.AgentId }),
            cancellation);
        var members = joined.ToLookup(row => row.Head, row => row.AgentId);
        var named = await NameAsync(heads.Concat(joined.Select(row => row.AgentId)), cancellation);
        return heads.ConvertAll(head => members[head].Append(head).Order().Select(id => named[id]).ToList());
    }

    /// <summary>The pairs that wait, likeliest first.</summary>
    public async Task<List<ExplainedPair>> DoubtfulAsync(int skip, int take, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var pairs = await db.Set<AgentPair>().Where(pair => pair.Score != null)
            .OrderByDescending(pair => pair.Score).ThenBy(pair => pair.FirstId).ThenBy(pair => pair.SecondId)
            .Skip(skip).Take(take).ToListAsync(cancellation);
        return await ExplainAsync(db, pairs, cancellation);
    }

    public async Task<int> CountDoubtfulAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<AgentPair>().CountAsync(pair => pair.Score != null, cancellation);
    }

    /// <summary>Why an agent is one with others of its group: what the rules found, and what staff decided.</summary>
    /// <returns>Null if there is no such public agent.</returns>
    public async Task<List<ExplainedPair>?> LinksAsync(long agentId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var members = (await db.AgentGroupAsync(agentId, cancellation)).ToHashSet();
        if (members.Count == 0)
        {
            return null;
        }

        var found = await db.Set<AgentPair>().Where(pair => pair.FirstId == agentId || pair.SecondId == agentId).ToListAsync(cancellation);
        var decisions = await db.AgentDecisionsOnAsync([agentId], cancellation);
        var confirmed = decisions.Where(decision => decision.IsSame).Select(same => (same.FirstId, same.SecondId)).ToHashSet();
        var pairs = found.Concat(confirmed.Select(same => new AgentPair { FirstId = same.FirstId, SecondId = same.SecondId }))
            .DistinctBy(pair => (pair.FirstId, pair.SecondId))
            .Where(pair => members.Contains(pair.FirstId) && members.Contains(pair.SecondId));
        var links = await ExplainAsync(db, [.. pairs], cancellation);
        return links.ConvertAll(link => confirmed.Contains((link.FirstId, link.SecondId))
            ? link with { Reasons = ["Staff confirmed that they are one", .. link.Reasons] }
            : link);
    }

    /// <summary>Latest first.</summary>
    public async Task<List<AgentDecision>> DecisionsAsync(int skip, int take, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<AgentDecision>().OrderByDescending(row => row.DecidedAt).ThenBy(row => row.FirstId).ThenBy(row => row.SecondId)
            .Skip(skip).Take(take).ToListAsync(cancellation);
    }

    /// <summary>By id. One that has been deleted is named as such.</summary>
    public async Task<Dictionary<long, ListedAgent>> NameAsync(IEnumerable<long> agentIds, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var named = agentIds.Distinct().ToDictionary(id => id, id => new ListedAgent(id, "", "[Deleted]", null));
        var found = await Lookups.ForAsync(
            named.Keys,
            some => db.Set<AgentRow>().Where(row => some.Contains(row.Id))
                .Select(row => new ListedAgent(row.Id, row.Source!.Name, row.Name, row.Key)),
            cancellation);
        found.ForEach(agent => named[agent.AgentId] = agent);
        return named;
    }

    /// <summary>The public agents whom a name may mean, best first, and one for each group.</summary>
    public async Task<List<ListedAgent>> CalledAsync(string text, int most, CancellationToken cancellation)
    {
        var name = new AgentName(Words.Cut(text), type: null);
        if (name.IsNobody)
        {
            return [];
        }

        await using var db = store.Staff();
        var ids = new HashSet<long>();
        foreach (var key in AgentKeys.Of(name).Select(AgentKeys.Sought))
        {
            var filed = db.Set<AgentKey>().Where(row => row.Key == key).Select(row => row.AgentId);
            ids.UnionWith(await filed.Order().Take(most * most).ToListAsync(cancellation));
        }

        var agents = new AgentSet(db);
        await agents.LoadAsync(ids, cancellation);
        var best = agents.All.Select(agent => (agent.Id, agent.Group, Fit: NameLikeness.Best([name], agent.Evidence.Names)))
            .Where(agent => agent.Fit is not NameFit.None)
            .OrderByDescending(agent => agent.Fit).ThenBy(agent => agent.Id)
            .DistinctBy(agent => agent.Group).Take(most).Select(agent => agent.Id).ToList();
        var named = await NameAsync(best, cancellation);
        return best.ConvertAll(id => named[id]);
    }

    private async Task<List<ExplainedPair>> ExplainAsync(CatalogueContext db, List<AgentPair> pairs, CancellationToken cancellation)
    {
        var named = await NameAsync(pairs.SelectMany(pair => new[] { pair.FirstId, pair.SecondId }), cancellation);
        var agents = new AgentSet(db);
        await agents.LoadAsync(named.Keys, cancellation);
        return pairs.ConvertAll(pair => new ExplainedPair(
            named[pair.FirstId],
            named[pair.SecondId],
            new AgentComparison(agents[pair.FirstId].Evidence, agents[pair.SecondId].Evidence, pair).Reasons));
    }
}
