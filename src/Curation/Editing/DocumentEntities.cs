using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Finds entities and statements in a document.</summary>
internal static class DocumentEntities
{
    /// <summary>The entity of that id, unless it is only a mention of an agent or a collection.</summary>
    public static Entity? Own(this RecordDocument document, long id) =>
        document.Root.AndDescendants().Find(entity => entity.Id == id && (entity == document.Root || !entity.Kind.IsShared()));

    /// <summary>Takes the entity out, with all that is under it. An agent or a collection may stand in several places.</summary>
    public static void Remove(this RecordDocument document, long id) =>
        document.Root.AndDescendants().ForEach(holder => holder.Children.RemoveAll(child => child.Id == id));

    /// <summary>The record's own equality would compare the lists of qualifiers by reference.</summary>
    public static bool SaysTheSameAs(this Statement one, Statement other) =>
        one with { Qualifiers = other.Qualifiers } == other && one.Qualifiers.SequenceEqual(other.Qualifiers);
}
