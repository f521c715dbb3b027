using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>For a page that shows credits: each links straight to its person, and two forms of one person's name read as one.</summary>
internal static class CreditedOnce
{
    public static async Task ApplyAsync(Entity root, CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var agents = root.Agents().ToList();
        var heads = await db.AgentHeadsAsync(agents.Select(agent => agent.Id), cancellation);

        // The oldest of a group may have been withdrawn a moment ago.
        var shown = await Lookups.ForAsync(
            heads.Values, some => db.Set<AgentRow>().Where(row => some.Contains(row.Id)).Select(row => row.Id), cancellation);
        foreach (var group in agents.GroupBy(agent => heads[agent.Id]).IntersectBy(shown, group => group.Key).ToList())
        {
            var names = group.Select(agent => agent.First(Field.Name)).OfType<Statement>();
            var fullest = names.MinBy(name => Portrait.RankOf(new AgentName(name.Text, type: null)));
            foreach (var agent in group)
            {
                agent.Id = group.Key;
                if (fullest is not null && agent.First(Field.Name) != fullest)
                {
                    agent.Statements.Insert(0, fullest);
                }
            }
        }
    }
}
