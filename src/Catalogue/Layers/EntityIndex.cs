namespace Filmgate.Catalogue;

/// <summary>Where a document's own entities stood when the index was made.</summary>
internal sealed class EntityIndex
{
    private readonly Dictionary<long, Entity> entities = [];
    private readonly Dictionary<long, Entity> parents = [];
    private readonly HashSet<long> hidden = [];

    public EntityIndex(RecordDocument document) => Add(document.Root, isHidden: false);

    /// <summary>
    /// The entity with the same id. An agent or a collection may stand in many places, so it is looked for in one parent only.
    /// </summary>
    public Entity? Counterpart(Entity entity, Entity parent) =>
        entity.Kind.IsShared() ? parent.Children.Find(child => child.Id == entity.Id) : entities.GetValueOrDefault(entity.Id);

    public bool Has(Entity entity) => entities.ContainsKey(entity.Id);

    public Entity? ParentOf(Entity entity) => parents.GetValueOrDefault(entity.Id);

    /// <summary>Whether it is private, or stands in something that is.</summary>
    public bool Hides(Entity entity) => hidden.Contains(entity.Id);

    private void Add(Entity parent, bool isHidden)
    {
        foreach (var child in parent.Children)
        {
            if (!child.Kind.IsShared())
            {
                entities[child.Id] = child;
                parents[child.Id] = parent;
            }

            if (isHidden || child.IsPrivate)
            {
                hidden.Add(child.Id);
            }

            Add(child, isHidden || child.IsPrivate);
        }
    }
}
