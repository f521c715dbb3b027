using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Sets what a source last said against what the record says, in the places that staff can take back one by one.</summary>
internal sealed class Divergences
{
    private readonly RecordDocument theirs;
    private readonly RecordDocument ours;
    private readonly EntityIndex theirIndex;
    private readonly EntityIndex ourIndex;
    private readonly List<Divergence> found = [];

    private Divergences(RecordDocument theirs, RecordDocument ours)
    {
        this.theirs = theirs;
        this.ours = ours;
        theirIndex = new EntityIndex(theirs);
        ourIndex = new EntityIndex(ours);
    }

    /// <summary>Those of a stored record, conflicts first.</summary>
    public static List<Divergence> Of(RecordLayers layers)
    {
        if (layers.Received is null)
        {
            return [];
        }

        var comparison = new Divergences(layers.Received, layers.Document);
        var all = comparison.Find();

        // A conflict must be shown wherever the merge met it, or it could never be settled.
        var unlisted = layers.Conflicts.Except(all.Select(each => each.Slot)).Select(comparison.OfWhole).ToList();
        return
        [
            .. all.Concat(unlisted)
                .Select(each => each with { IsConflict = layers.Conflicts.Contains(each.Slot) })
                .OrderByDescending(each => each.IsConflict),
        ];
    }

    public static List<Divergence> Between(RecordDocument theirs, RecordDocument ours) => new Divergences(theirs, ours).Find();

    private static List<string> LinesOf(Entity? entity) => entity is null ? [] : EntityText.Lines(entity);

    private static List<string> Listed(string? value) => value is null ? [] : [value];

    private static string YesNo(bool value) => value ? "yes" : "no";

    private List<Divergence> Find()
    {
        if (theirs.IsPublished != ours.IsPublished)
        {
            var slot = new Slot(ours.Root.Id, Slot.Published);
            found.Add(new(slot, ours.Root, Slot.Published, [YesNo(theirs.IsPublished)], [YesNo(ours.IsPublished)]));
        }

        Compare(theirs.Root, ours.Root);

        // An agent may be mentioned in several places.
        return [.. found.DistinctBy(each => each.Slot)];
    }

    private void Compare(Entity their, Entity our)
    {
        foreach (var property in EntityProperty.All.Where(property => property.Differs(their, our)))
        {
            found.Add(new(new Slot(our.Id, property.Name), our, property.Name, Listed(property.Read(their)), Listed(property.Read(our))));
        }

        foreach (var field in their.Statements.Concat(our.Statements).Select(said => said.Field).Distinct())
        {
            CompareField(their, our, field);
        }

        foreach (var removed in their.Children.Where(child => ourIndex.Counterpart(child, our) is null))
        {
            AddWhole(our, removed, our: null);
        }

        our.Children.ForEach(child => CompareChild(our, theirIndex.Counterpart(child, their), child));
    }

    private void CompareField(Entity their, Entity our, Field field)
    {
        var slot = Slot.Of(our, field);
        var theirValues = slot.StatementsOf(their);
        var ourValues = slot.StatementsOf(our);
        if (!Likeness.AreSame(theirValues, ourValues, Likeness.IsTypedAs))
        {
            found.Add(new(slot, our, field.XmlName(), theirValues.ConvertAll(EntityText.Of), ourValues.ConvertAll(EntityText.Of)));
        }
    }

    private void CompareChild(Entity holder, Entity? their, Entity our)
    {
        if (their is null || (our.Kind is EntityKind.Credit && their.Signature() != our.Signature()))
        {
            AddWhole(holder, their, our);
            return;
        }

        Compare(their, our);
    }

    private void AddWhole(Entity holder, Entity? their, Entity? our)
    {
        var entity = (our ?? their)!;
        found.Add(new(new Slot(entity.Id, Slot.Whole), holder, entity.Kind.XmlName(), LinesOf(their), LinesOf(our)));
    }

    private Divergence OfWhole(Slot slot)
    {
        var their = slot.EntityIn(theirs);
        var our = slot.EntityIn(ours);
        var entity = our ?? their ?? ours.Root;
        return new(slot, entity, entity.Kind.XmlName(), LinesOf(their), LinesOf(our));
    }
}
