using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>The collections that an entity belongs to, by title.</summary>
internal sealed record CollectionGroup() : FormGroup("collection", "Collection", [new("Collection", PickLists.Collections)])
{
    public override IEnumerable<StoredValue> Read(Entity entity) =>
        entity.All(EntityKind.Collection).Select(collection => Show(collection, collection.IsPrivate, collection.DisplayTitle()));

    public override void Write(Entity entity, StoredValue? old, FormRow row)
    {
        var collection = row.Values[0] == old?.Row.Values[0]
            ? (Entity)old.Value
            : new Entity(EntityKind.Collection) { Statements = { new(Field.Title, row.Values[0]) } };
        collection.IsPrivate = row.IsPrivate;
        Put(entity.Children, old?.Value as Entity, row.IsBlank ? null : collection, other => other.Kind is EntityKind.Collection);
    }
}
