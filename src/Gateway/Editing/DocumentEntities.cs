using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The entities of a document, by id.</summary>
internal static class DocumentEntities
{
    /// <summary>The entity of that id, unless it is only a mention of an agent or a collection.</summary>
    public static Entity? Own(this RecordDocument document, long id) =>
        document.Root.AndDescendants().Find(entity => entity.Id == id && (entity == document.Root || !entity.Kind.IsShared()));

    /// <summary>Takes the entity out, with all that is under it. An agent or a collection may stand in several places.</summary>
    public static void Remove(this RecordDocument document, long id) =>
        document.Root.AndDescendants().ForEach(holder => holder.Children.RemoveAll(child => child.Id == id));
}
