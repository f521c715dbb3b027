namespace Filmgate.Catalogue;

internal static class SourceAgents
{
    /// <summary>Read by the index of agents, which a query gets only if it names their kind. It is in no order of names.</summary>
    public static IQueryable<AgentRow> AgentsOf(this CatalogueContext db, List<int> sourceIds) =>
        db.Set<AgentRow>().Where(row => row.Kind == "agent" && sourceIds.Contains(row.SourceId));
}
