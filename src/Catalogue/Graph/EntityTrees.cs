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
    private readonly Dictionary<long, Dictionary<long, EntityInTree>> records = [];

    public async Task<EntityInTree?> FindAsync(long id, CancellationToken cancellation)
    {
        var row = await db.Set<EntityRow>().Where(row => row.Id == id).Select(row => new { row.RecordId })
            .SingleOrDefaultAsync(cancellation);
        if (row is null)
        {
            return null;
        }

        if (row.RecordId is not { } recordId)
        {
            return await MentionedAsync(id, cancellation);
        }

        if (!records.TryGetValue(recordId, out var entities))
        {
            entities = await ReadAsync(recordId, cancellation);
            records[recordId] = entities;
        }

        return entities.GetValueOrDefault(id) ?? await MentionedAsync(id, cancellation);
    }

    private async Task<Dictionary<long, EntityInTree>> ReadAsync(long recordId, CancellationToken cancellation)
    {
        var record = db.Set<RecordRow>().Where(row => row.Id == recordId && !row.IsDeleted);
        var documents = db.SeesPrivate
            ? record.Select(row => row.Content.Document)
            : record.Where(row => row.IsPublic).Select(row => row.Content.PublicDocument ?? row.Content.Document);
        if (await documents.SingleOrDefaultAsync(cancellation) is not { } xml)
        {
            return [];
        }

        var root = new EntityInTree(CatalogueXml.ReadStored(xml).Root, null);
        return root.AndDescendants.DistinctBy(node => node.Entity.Id).ToDictionary(node => node.Entity.Id);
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
