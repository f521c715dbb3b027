using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// Chains of relations that one step does not show: a file's descent from its carrier, and all that a recording incorporates.
/// </summary>
internal sealed class Lineages(ILookup<long, Fact> facts)
{
    // Each chain costs queries of its own.
    private const int MostChains = 40;

    public IEnumerable<Fact> FactsOf(Entity entity) => facts[entity.Id];

    public static async Task<Lineages> ReadAsync(Spot work, CatalogueStore store, Spots spots, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var (genealogy, graph) = (new Genealogy(db), new PerformanceGraph(db));
        var chains = new List<(long Id, string Label, List<long> Ends)>();
        foreach (var entity in work.Entity.AndDescendants().Where(entity => entity.All(EntityKind.Relation).Any()).Take(MostChains))
        {
            if (entity.Kind is EntityKind.Work or EntityKind.Variant)
            {
                var ties = await graph.IncorporatedAsync(entity.Id, cancellation) ?? [];
                chains.Add((entity.Id, "Incorporates in turn", [.. ties.Where(tie => tie.Depth > 1).Select(tie => tie.Entity.Id)]));
            }
            else if (entity.Kind is EntityKind.Manifestation or EntityKind.Item or EntityKind.Unit)
            {
                var line = await genealogy.OfAsync(entity.Id, cancellation) ?? [];
                chains.Add((entity.Id, "Goes back to", [.. line.Where(copy => copy.Depth > 1).Select(copy => copy.Entity.Id)]));
            }
        }

        var found = await spots.FindAsync([.. chains.SelectMany(chain => chain.Ends).Distinct()], cancellation);
        FactValue Link(Spot spot) =>
            spot.Owner.Href == work.Href ? Describer.Link(spot) : new(spot.Owner.Name) { Href = spot.Href, Remark = spot.Trail };
        FactValue[] Links(List<long> ends) => [.. ends.Where(found.ContainsKey).Select(id => Link(found[id].Shown))];
        return new(chains.Where(chain => chain.Ends.Exists(found.ContainsKey))
            .ToLookup(chain => chain.Id, chain => new Fact(chain.Label, Links(chain.Ends))));
    }
}
