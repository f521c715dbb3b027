using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Enough of an entity to list it and link to it.</summary>
/// <param name="WorkId">The work whose record holds it; null for an agent or a collection.</param>
public sealed record EntityCard(long Id, string Kind, string? Type, string Title, int? Year, long? WorkId);

/// <summary>An entity in its place in a record's tree.</summary>
internal sealed record EntityInTree(Entity Entity, EntityInTree? Parent)
{
    public IEnumerable<EntityInTree> AndAncestors => [this, .. Parent?.AndAncestors ?? []];

    public IEnumerable<EntityInTree> Children => Entity.Children.Select(child => new EntityInTree(child, this));

    public IEnumerable<EntityInTree> AndDescendants => Children.SelectMany(child => child.AndDescendants).Prepend(this);

    public Entity Root => Parent?.Root ?? Entity;

    public EntityCard Card => new(
        Entity.Id,
        Entity.Kind.XmlName(),
        Entity.Type,
        Title,
        Entity.Years()?.From,
        Entity.Kind.IsShared() || Root.Kind.IsShared() ? null : Root.Id);

    // A level with no title is known by the one above it.
    private string Title =>
        Entity.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item && Entity.PreferredTitle() is null
            ? Parent!.Title
            : Entity.DisplayTitle();
}

/// <summary>
/// Finds entities in their records' documents, as far as the context may see them. It remembers them, so it serves one request.
/// </summary>
internal sealed class EntityTrees(CatalogueContext db)
{
    private readonly Dictionary<long, SourceRecord?> records = [];
    private readonly Dictionary<long, Dictionary<long, EntityInTree>> entities = [];

    public async Task<EntityInTree?> FindAsync(long id, CancellationToken cancellation) =>
        (await FindAsync([id], cancellation)).SingleOrDefault();

    /// <summary>Those of the entities that are there, by rising id.</summary>
    public async Task<List<EntityInTree>> FindAsync(List<long> ids, CancellationToken cancellation)
    {
        var found = new List<EntityInTree>();
        foreach (var some in ids.Distinct().Order().InPieces())
        {
            var rows = await db.Set<EntityRow>().Where(row => some.Contains(row.Id)).OrderBy(row => row.Id)
                .Select(row => new { row.Id, row.RecordId }).ToListAsync(cancellation);
            await RecordsAsync([.. rows.Select(row => row.RecordId).OfType<long>()], cancellation);
            foreach (var row in rows)
            {
                if ((InRecord(row.RecordId, row.Id) ?? await MentionedAsync(row.Id, cancellation)) is { } node)
                {
                    found.Add(node);
                }
            }
        }

        return found;
    }

    /// <summary>Those of the records that are there, by id.</summary>
    public async Task<Dictionary<long, SourceRecord>> RecordsAsync(List<long> recordIds, CancellationToken cancellation)
    {
        foreach (var some in recordIds.Distinct().Where(id => !records.ContainsKey(id)).ToList().InPieces())
        {
            some.ForEach(id => records[id] = null);
            var seesPrivate = db.SeesPrivate;
            var rows = db.Set<RecordRow>().Where(row => some.Contains(row.Id) && !row.IsDeleted && (seesPrivate || row.IsPublic))
                .Select(row => new
                {
                    row.Id,
                    Source = row.Source.Name,
                    IsHarvested = row.Content.Origin != null,
                    Xml = seesPrivate ? row.Content.Document : row.Content.PublicDocument ?? row.Content.Document,
                });
            foreach (var row in await rows.ToListAsync(cancellation))
            {
                records[row.Id] = new SourceRecord(row.Id, row.Source, row.IsHarvested, CatalogueXml.ReadStored(row.Xml).Root);
            }
        }

        return recordIds.Distinct().Select(id => records[id]).OfType<SourceRecord>().ToDictionary(record => record.Id);
    }

    /// <summary>The record in which an entity was found; null for an agent or collection that is only mentioned.</summary>
    public SourceRecord? RecordOf(EntityInTree node) => records.Values.FirstOrDefault(record => record?.Root == node.Root);

    private EntityInTree? InRecord(long? recordId, long id)
    {
        if (recordId is null || records[recordId.Value] is not { } record)
        {
            return null;
        }

        if (!entities.TryGetValue(record.Id, out var byId))
        {
            var nodes = new EntityInTree(record.Root, null).AndDescendants;
            byId = nodes.DistinctBy(node => node.Entity.Id).ToDictionary(node => node.Entity.Id);
            entities[record.Id] = byId;
        }

        return byId.GetValueOrDefault(id);
    }

    /// <summary>An agent or collection that no record describes is known by its name alone.</summary>
    private async Task<EntityInTree?> MentionedAsync(long id, CancellationToken cancellation) =>
        await db.Set<EntityRow>().SingleOrDefaultAsync(row => row.Id == id, cancellation) switch
        {
            AgentRow agent => Named(agent, EntityKind.Agent, new(Field.Name, agent.Name)),
            CollectionRow collection => Named(collection, EntityKind.Collection, new(Field.Title, collection.Title)),
            _ => null,
        };

    private static EntityInTree Named(EntityRow row, EntityKind kind, Statement name) =>
        new(new Entity(kind) { Id = row.Id, Key = row.Key, Type = row.Type, Statements = { name } }, null);
}
