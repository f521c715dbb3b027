using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Small steps in changing a document.</summary>
internal static class DocumentEdits
{
    /// <summary>The entity of that id, unless it is only a mention of an agent or a collection.</summary>
    public static Entity? Own(this RecordDocument document, long id) =>
        document.Root.AndDescendants().Find(entity => entity.Id == id && (entity == document.Root || !entity.Kind.IsShared()));

    /// <summary>Takes the entity out, with all that is under it. An agent or a collection may stand in several places.</summary>
    public static void Remove(this RecordDocument document, long id) =>
        document.Root.AndDescendants().ForEach(holder => holder.Children.RemoveAll(child => child.Id == id));

    /// <summary>Publishing also ends the privacy of the root, which would go on hiding the record.</summary>
    public static void SetPublished(this RecordDocument document, bool published)
    {
        document.IsPublished = published;
        document.Root.IsPrivate &= !published;
    }

    /// <summary>A variant that is there only because a manifestation must stand in one.</summary>
    public static bool IsSilentVariant(this Entity entity) =>
        entity is { Kind: EntityKind.Variant, Type: null, Statements: [], IsPrivate: false }
        && entity.Children.TrueForAll(child => child.Kind is EntityKind.Manifestation);

    /// <summary>The variant that says nothing of its own, made if need be. Most works have no other, and nobody describes it.</summary>
    public static Entity MainVersion(this Entity work)
    {
        var main = work.Children.Find(IsSilentVariant);
        if (main is null)
        {
            main = new Entity(EntityKind.Variant);
            work.Children.Add(main);
        }

        return main;
    }

    /// <summary>The entity's one child of that level, made if it has none; null if it has several.</summary>
    public static Entity? OnlyChild(this Entity holder, EntityKind level)
    {
        if (!holder.All(level).Any())
        {
            holder.Children.Add(new Entity(level));
        }

        return holder.All(level).ToList() is [var only] ? only : null;
    }

    /// <summary>
    /// Where the statement stands that a row was laid out from, or -1. Of two that differ only in privacy, the one as private as the row.
    /// </summary>
    public static int IndexOf(this Entity entity, StatementRow row)
    {
        var at = entity.Statements.FindIndex(said => Matches(said) && Privacy.Hides(said) == row.IsPrivate);
        return at >= 0 ? at : entity.Statements.FindIndex(Matches);

        bool Matches(Statement said) =>
            (said.Field.XmlName(), said.Text, said.TypeCode ?? said.Type, said.Language, said.Scheme)
            == (row.Field, row.Text, row.Type, row.Language, row.Scheme);
    }
}
