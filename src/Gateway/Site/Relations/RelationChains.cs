using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// Chains of relations that one step does not show: a file's descent from its carrier, and all that a recording incorporates.
/// </summary>
internal sealed class RelationChains(ILookup<long, Fact> facts)
{
    // Each chain costs queries of its own.
    private const int MostChains = 40;

    public IEnumerable<Fact> FactsOf(Entity entity) => facts[entity.Id];

    public static async Task<RelationChains> ReadAsync(
        PlacedEntity work, CatalogueStore store, PublicEntities entities, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var genealogy = new Genealogy(db);
        var graph = new PerformanceGraph(db);
        var chains = new List<(long Id, string Label, List<long> Ends)>();
        foreach (var entity in work.Entity.AndDescendants().Where(entity => entity.All(EntityKind.Relation).Any()).Take(MostChains))
        {
            if (entity.Kind is EntityKind.Work or EntityKind.Variant)
            {
                var ties = await graph.IncorporatedAsync(entity.Id, cancellation) ?? [];
                var further = ties.Where(tie => tie.Depth > 1).Select(tie => tie.Entity.Id);
                chains.Add((entity.Id, Say.Text("Incorporates in turn"), [.. further]));
            }
            else if (entity.Kind is EntityKind.Manifestation or EntityKind.Item or EntityKind.Unit)
            {
                var line = await genealogy.OfAsync(entity.Id, cancellation) ?? [];
                chains.Add((entity.Id, Say.Text("Goes back to"), [.. line.Where(copy => copy.Depth > 1).Select(copy => copy.Entity.Id)]));
            }
        }

        var found = await entities.FindAsync([.. chains.SelectMany(chain => chain.Ends).Distinct()], cancellation);
        FactValue[] Links(List<long> ends) =>
            [.. ends.Where(found.ContainsKey).Select(id => Describer.LinkFrom(work, found[id].NearestShown))];
        var shown = chains.Where(chain => chain.Ends.Exists(found.ContainsKey));
        return new(shown.ToLookup(chain => chain.Id, chain => new Fact(chain.Label, Links(chain.Ends))));
    }
}
