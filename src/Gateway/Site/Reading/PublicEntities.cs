using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Finds entities in their public records, many at a time.</summary>
internal sealed class PublicEntities(CatalogueStore store, PublicRecords records)
{
    public async Task<PlacedEntity?> FindAsync(long id, CancellationToken cancellation) =>
        (await FindAsync([id], cancellation)).GetValueOrDefault(id);

    /// <summary>Those of the entities that are public, by id.</summary>
    public async Task<Dictionary<long, PlacedEntity>> FindAsync(List<long> ids, CancellationToken cancellation)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        await using var db = store.Public();
        var rows = await db.Set<EntityRow>().Where(row => EF.Parameter(ids).Contains(row.Id))
            .Select(row => new { row.Id, row.RecordId }).ToListAsync(cancellation);
        var wanted = rows.Select(row => row.Id).ToHashSet();
        var recordIds = rows.Select(row => row.RecordId).OfType<long>().Distinct();
        var roots = await RootsAsync([.. recordIds], cancellation);

        // A record that describes an agent or a collection comes before those that mention it.
        var found = roots.Concat(roots.SelectMany(root => root.AndDescendants))
            .Where(placed => wanted.Contains(placed.Entity.Id))
            .DistinctBy(placed => placed.Entity.Id)
            .ToDictionary(placed => placed.Entity.Id);
        var rest = wanted.Except(found.Keys).ToList();
        if (rest.Count > 0)
        {
            var agents = await db.Set<AgentRow>().Where(row => EF.Parameter(rest).Contains(row.Id)).ToListAsync(cancellation);
            var collections = await db.Set<CollectionRow>().Where(row => EF.Parameter(rest).Contains(row.Id)).ToListAsync(cancellation);
            agents.ForEach(row => found[row.Id] = Named(row, EntityKind.Agent, new(Field.Name, row.Name)));
            collections.ForEach(row => found[row.Id] = Named(row, EntityKind.Collection, new(Field.Title, row.Title)));
        }

        return found;
    }

    /// <summary>The roots of those of the records that are public, in the order given. A merged work goes by its leading title.</summary>
    public async Task<List<PlacedEntity>> RootsAsync(List<long> recordIds, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var groups = await new Federation(db).Works.OfAsync(recordIds, cancellation);
        var found = (await records.FindAsync(recordIds, cancellation)).ToDictionary(record => record.Id);
        return [.. recordIds.Where(found.ContainsKey).Select(Place)];

        PlacedEntity Place(long id)
        {
            var root = found[id].Document.Root;
            var group = groups.GetValueOrDefault(id);
            group?.Lead(root);
            return new PlacedEntity(root, null, group?.Id ?? id);
        }
    }

    private static PlacedEntity Named(EntityRow row, EntityKind kind, Statement name)
    {
        var entity = new Entity(kind) { Id = row.Id, Type = row.Type };
        if (name.Text.Length > 0)
        {
            entity.Statements.Add(name);
        }

        return new PlacedEntity(entity, null, 0);
    }
}
