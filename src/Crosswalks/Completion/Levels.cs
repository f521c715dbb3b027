using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The least that a filmographic record has: a work, a variant and a manifestation, even where a level says nothing.</summary>
public static class Levels
{
    /// <summary>
    /// Adds the variant and manifestation that a work lacks. In a flat record, what the work says of carrier, running time and language
    /// moves down to the manifestation. No item is added, since an item claims a holding.
    /// </summary>
    public static void CompleteLevels(this RecordDocument document)
    {
        if (document.Root.Kind is not EntityKind.Work)
        {
            return;
        }

        var work = document.Root;
        var variant = work.FirstOrNew(EntityKind.Variant);
        if (work.Statements.Exists(DescribesManifestation) && IsFlat(work, variant))
        {
            variant.FirstOrNew(EntityKind.Manifestation).Statements.AddRange(work.Statements.Where(DescribesManifestation));
            work.Statements.RemoveAll(DescribesManifestation);
        }

        foreach (var each in work.All(EntityKind.Variant))
        {
            each.FirstOrNew(EntityKind.Manifestation);
        }
    }

    /// <summary>It has one variant, which says nothing, and at most one manifestation, which has at most identifiers.</summary>
    private static bool IsFlat(Entity work, Entity variant) =>
        variant is { Statements: [], Children: [] or [{ Children: [] }] }
        && variant.Children.TrueForAll(manifestation => manifestation.Statements.TrueForAll(said => said.Field is Field.Identifier))
        && work.Children.FindLast(child => child.Kind is EntityKind.Variant) == variant;

    internal static bool DescribesManifestation(Statement statement) => statement.Field is Field.MediaType or Field.Carrier or Field.Gauge
        or Field.Duration or Field.Length or Field.Sound or Field.Colour or Field.AspectRatio or Field.Language;

    internal static Entity FirstOrNew(this Entity parent, EntityKind kind)
    {
        foreach (var child in parent.Children)
        {
            if (child.Kind == kind)
            {
                return child;
            }
        }

        parent.Children.Add(new Entity(kind));
        return parent.Children[^1];
    }
}
