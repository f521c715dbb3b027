using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Adds what one row says of a work to what others have said. Copies that are described alike share a manifestation.</summary>
internal static class RecordUnion
{
    public static void Absorb(this RecordDocument document, RecordDocument other)
    {
        document.IsPublished &= other.IsPublished;
        document.Root.Type ??= other.Root.Type;
        Add(document.Root, other.Root);
    }

    private static void Add(Entity entity, Entity other)
    {
        entity.Statements.AddRange([.. other.Statements.Where(said => !Says(entity, said))]);
        foreach (var child in other.Children)
        {
            if (entity.Children.Find(own => own.Kind == child.Kind && own.Type == child.Type && IsSame(own, child)) is { } twin)
            {
                Add(twin, child);
            }
            else
            {
                entity.Children.Add(child);
            }
        }
    }

    private static bool IsSame(Entity one, Entity other) => one.Kind switch
    {
        EntityKind.Variant or EntityKind.Event => true,
        EntityKind.Manifestation => SayTheSame(one, other) || one.Children.Any(item => other.Children.Any(copy => HaveOneCode(item, copy))),
        EntityKind.Item => HaveOneCode(one, other) || SayTheSame(one, other),
        _ => SayTheSame(one, other) && one.Target == other.Target && one.IsPrivate == other.IsPrivate
            && one.Children.Count == other.Children.Count && one.Children.Zip(other.Children).All(pair => IsSame(pair.First, pair.Second)),
    };

    private static bool HaveOneCode(Entity item, Entity other) =>
        item.First(Field.Identifier) is { } code && code.Text == other.First(Field.Identifier)?.Text;

    private static bool SayTheSame(Entity one, Entity other) =>
        one.Statements.Count == other.Statements.Count && other.Statements.TrueForAll(said => Says(one, said));

    private static bool Says(Entity entity, Statement wanted) => entity.Statements.Exists(said =>
        said.Field == wanted.Field && said.Type == wanted.Type && said.IsPrivate == wanted.IsPrivate
        && string.Equals(said.Text.Replace('\u00A0', ' '), wanted.Text.Replace('\u00A0', ' '), StringComparison.OrdinalIgnoreCase));
}
