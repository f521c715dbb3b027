using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>On which entities of a record a bulk edit reads and writes a field.</summary>
internal static class FieldLevels
{
    public static EntityKind HomeOf(ValueName name) => name.Field switch
    {
        Field.MediaType or Field.Carrier or Field.Gauge or Field.Duration or Field.Length or Field.Sound or Field.Colour
            or Field.AspectRatio or Field.Language => EntityKind.Manifestation,
        Field.Generation or Field.Holder or Field.Storage or Field.Ownership or Field.PreservationNote => EntityKind.Item,
        Field.Place => EntityKind.Event,
        Field.Role => EntityKind.Credit,
        _ => EntityKind.Work,
    };

    /// <summary>
    /// Whether the field says the same on whichever level a source has put it. A date does not: an item's is that of copying.
    /// </summary>
    public static bool MeansTheSameOnAll(ValueName name) => name is not
    {
        Field: Field.Title or Field.Identifier or Field.Date or Field.Description or Field.Note or Field.Link,
    } and not { Name: ValueName.Credit or ValueName.Type };

    public static bool IsLevel(this Entity entity) =>
        entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item or EntityKind.Unit;

    /// <summary>Those that belong to this record alone. Agents and collections are described on their own pages.</summary>
    public static List<Entity> OwnEntities(this Entity entity) =>
        [entity, .. entity.Children.Where(child => !child.Kind.IsShared()).SelectMany(OwnEntities)];

    /// <summary>A work always has a variant and a manifestation, so those are made. An item would claim a holding.</summary>
    public static List<Entity> AllOrNew(this Entity work, EntityKind level)
    {
        var found = work.OwnEntities().FindAll(entity => entity.Kind == level);
        if (found.Count > 0 || level is not (EntityKind.Variant or EntityKind.Manifestation))
        {
            return found;
        }

        var variant = work.All(EntityKind.Variant).FirstOrDefault() ?? work.MainVersion();
        return level is EntityKind.Variant ? [variant] : [variant.OnlyChild(level)!];
    }
}
