namespace Filmgate.Catalogue;

/// <summary>A place in a record about which staff and the source can disagree.</summary>
/// <param name="What">The name of a field or of an <see cref="EntityProperty"/>, or one of the constants here.</param>
internal readonly record struct Slot(long EntityId, string What)
{
    public const string Published = "published";

    /// <summary>The entity with all that it holds, and whether it is there at all.</summary>
    public const string Whole = "whole";

    public static Slot Of(Entity entity, Field field) => new(entity.Id, field.XmlName());

    public Entity? EntityIn(RecordDocument document)
    {
        var id = EntityId;
        return document.Root.AndDescendants().Find(entity => entity.Id == id);
    }

    /// <summary>In a word or two, for people.</summary>
    public string NameIn(RecordDocument document) => What is Whole ? EntityIn(document)?.Kind.XmlName() ?? "something removed" : What;

    /// <summary>Uploads are not among them: a source has no word about those that could be taken instead.</summary>
    public List<Statement> StatementsOf(Entity entity)
    {
        var field = What;
        return entity.Statements.FindAll(said => said.Field.XmlName() == field && !FileLinks.IsOne(said));
    }

    public EntityProperty? AsProperty()
    {
        var name = What;
        return Array.Find(EntityProperty.All, property => property.Name == name);
    }

    public bool IsSameIn(RecordDocument one, RecordDocument other)
    {
        if (What is Published)
        {
            return one.IsPublished == other.IsPublished;
        }

        var ofOne = EntityIn(one);
        var ofOther = EntityIn(other);
        if (ofOne is null || ofOther is null)
        {
            return ofOne == ofOther;
        }

        if (What is Whole)
        {
            return ofOne.IsSameAs(ofOther);
        }

        if (AsProperty() is { } property)
        {
            return !property.Differs(ofOne, ofOther);
        }

        return Likeness.AreSame(StatementsOf(ofOne), StatementsOf(ofOther), Likeness.IsTypedAs);
    }

    /// <summary>Makes a document say in this place what another says.</summary>
    public void Copy(RecordDocument from, RecordDocument to)
    {
        if (What is Published)
        {
            to.IsPublished = from.IsPublished;
            return;
        }

        var source = EntityIn(from);
        var target = EntityIn(to);
        if (What is Whole || source is null || target is null)
        {
            CopyWhole(from, to);
        }
        else if (AsProperty() is { } property)
        {
            property.Copy(source, target);
        }
        else
        {
            var replaced = StatementsOf(target);
            var at = replaced.Count == 0 ? target.Statements.Count : target.Statements.IndexOf(replaced[0]);
            target.Statements.RemoveAll(replaced.Contains);
            target.Statements.InsertRange(at, StatementsOf(source));
        }
    }

    private static Entity? ParentIn(RecordDocument document, long id) =>
        document.Root.AndDescendants().Find(entity => entity.Children.Exists(child => child.Id == id));

    private void CopyWhole(RecordDocument from, RecordDocument to)
    {
        var id = EntityId;
        var parent = ParentIn(from, id) ?? ParentIn(to, id);
        if (parent is null)
        {
            return;
        }

        // A credit is nothing without its agent, and an entity needs a parent to stand in.
        var parentSlot = new Slot(parent.Id, Whole);
        if (parent.Kind is EntityKind.Credit || parentSlot.EntityIn(to) is not { } holder)
        {
            parentSlot.CopyWhole(from, to);
            return;
        }

        var at = holder.Children.FindIndex(child => child.Id == id);
        holder.Children.RemoveAll(child => child.Id == id);
        if (EntityIn(from)?.Copy() is { } copy)
        {
            var brought = copy.AndDescendants().Where(entity => !entity.Kind.IsShared()).Select(entity => entity.Id).ToHashSet();
            to.Root.AndDescendants().ForEach(entity => entity.Children.RemoveAll(child => brought.Contains(child.Id)));
            holder.Children.Insert(at >= 0 && at <= holder.Children.Count ? at : holder.Children.Count, copy);
        }
    }
}
