using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>An entity that is open for change.</summary>
/// <param name="Document">The document that holds it; null for an agent or a collection that is gathered from several.</param>
/// <param name="Row">Its row as stored; null if it is new.</param>
internal sealed record EditedEntity(Entity Entity, SourceRow Source, RecordDocument? Document, EntityRow? Row)
{
    /// <summary>The entity that it stands inside, if any.</summary>
    public Entity? Parent => Document?.Root.AndDescendants().Find(holder => holder.Children.Contains(Entity));
}
