using Filmgate.Catalogue;

namespace Filmgate.Curation;

internal sealed class CollectionValues : BulkValues
{
    public override List<HeldValue> On(Entity entity) =>
    [
        .. entity.All(EntityKind.Collection).Select(collection => new HeldValue(
            collection.DisplayTitle(),
            Term: null,
            collection.IsPrivate,
            () => entity.Children.Remove(collection),
            title => entity.Children[entity.Children.IndexOf(collection)] = Collection(title, collection.IsPrivate))),
    ];

    public override void Add(Entity entity, string text, bool isPrivate) =>
        AddAfterItsLike(entity.Children, Collection(text, isPrivate), other => other.Kind is EntityKind.Collection);

    private static Entity Collection(string title, bool isPrivate) =>
        new(EntityKind.Collection) { IsPrivate = isPrivate, Statements = { new(Field.Title, title) } };
}
