using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Reads which agents are one person or organisation.</summary>
internal static class AgentGroups
{
    /// <summary>The public agents that are one with this one, itself included, oldest first. None if it is not public.</summary>
    public static async Task<List<long>> AgentGroupAsync(this CatalogueContext db, long agentId, CancellationToken cancellation)
    {
        var heads = await db.AgentHeadsAsync([agentId], cancellation);
        var members = await db.AgentsOfGroup(heads[agentId]).Order().ToListAsync(cancellation);
        return members.Contains(agentId) ? members : [];
    }

    /// <summary>The ids of a group's public members. One that was withdrawn a moment ago is left out already.</summary>
    public static IQueryable<long> AgentsOfGroup(this CatalogueContext db, long headId)
    {
        var shown = db.Set<AgentRow>().Where(agent => !agent.IsPrivate).Select(agent => agent.Id);
        var joined = db.Set<MatchedAgent>().Where(row => row.JoinedTo == headId).Select(row => row.AgentId);
        return shown.Where(id => id == headId).Concat(shown.Where(id => joined.Contains(id)));
    }

    /// <summary>For each id, that of its group. An agent that stands alone is its own group.</summary>
    public static async Task<Dictionary<long, long>> AgentHeadsAsync(
        this CatalogueContext db, IEnumerable<long> agentIds, CancellationToken cancellation)
    {
        var heads = agentIds.Distinct().ToDictionary(id => id);
        foreach (var some in heads.Keys.Order().InPieces())
        {
            var joined = await db.Set<MatchedAgent>().Where(row => some.Contains(row.AgentId))
                .Select(row => new { row.AgentId, row.JoinedTo }).ToListAsync(cancellation);
            joined.ForEach(row => heads[row.AgentId] = row.JoinedTo ?? row.AgentId);
        }

        return heads;
    }

    /// <summary>By agent, the person that it is. An agent of whom nothing is known but its one name is left out.</summary>
    public static async Task<Dictionary<long, Person>> PeopleAsync(
        this CatalogueContext db, IEnumerable<long> agentIds, CancellationToken cancellation)
    {
        var people = new Dictionary<long, Person>();
        var agents = db.Set<MatchedAgent>();
        foreach (var some in agentIds.Distinct().Order().InPieces())
        {
            var described =
                from agent in agents
                where some.Contains(agent.AgentId)
                from head in agents
                where head.AgentId == (agent.JoinedTo ?? agent.AgentId) && head.Person != null
                select new { agent.AgentId, head.Person };
            var rows = await described.ToListAsync(cancellation);
            rows.ForEach(row => people[row.AgentId] = Person.Read(row.Person!));
        }

        return people;
    }

    public static IEnumerable<Entity> Agents(this Entity root) => root.AndDescendants().Where(entity => entity.Kind is EntityKind.Agent);

    /// <summary>Gives each agent in the tree those of its person's authority identifiers that it lacks.</summary>
    /// <returns>Whether any was added.</returns>
    public static bool AddAuthorities(this Entity root, IReadOnlyDictionary<long, Person> people)
    {
        var addedAny = false;
        foreach (var agent in root.Agents().Where(agent => people.ContainsKey(agent.Id)))
        {
            var own = Authority.StatedBy(agent).Select(authority => authority.Address).ToList();
            foreach (var authority in people[agent.Id].Identifiers.Except(own).Select(text => Authority.Parse(text)).OfType<Authority>())
            {
                agent.Statements.Add(authority.AsStatement());
                addedAny = true;
            }
        }

        return addedAny;
    }
}
