using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Finds among siblings the few that another source's entity may be the same as, at a cost that does not grow with them.</summary>
internal sealed class Lookalikes(IEnumerable<Entity> siblings)
{
    /// <summary>An entity that nothing sets apart from more siblings than this is taken for none of them.</summary>
    private const int Most = 100;

    private const int Few = 16;

    /// <summary>The key of a sibling that says nothing on a point, and so differs from none.</summary>
    private const string Silent = "";

    private readonly ILookup<EntityKind, Entity> byKind = siblings.ToLookup(sibling => sibling.Kind);
    private readonly Dictionary<(EntityKind Kind, int Point), KeyIndex<Entity>> indexes = [];

    public IEnumerable<Entity> Of(Entity entity)
    {
        var points = Sameness.TellingPoints(entity.Kind);
        var all = byKind[entity.Kind];
        if (points.Length == 0)
        {
            return [];
        }

        if (all.Count() <= Few)
        {
            return all;
        }

        var fewest = all;
        var count = all.Count();
        foreach (var (point, keysOf) in points.Index())
        {
            List<string> keys = [.. keysOf(entity), Silent];
            if (keys.Count > 1 && IndexOf(entity.Kind, point, keysOf) is var index && index.MostWith(keys) < count)
            {
                fewest = index.With(keys);
                count = index.MostWith(keys);
            }
        }

        return count <= Most ? fewest : [];
    }

    private KeyIndex<Entity> IndexOf(EntityKind kind, int point, Func<Entity, IEnumerable<string>> keysOf)
    {
        if (!indexes.TryGetValue((kind, point), out var index))
        {
            index = new KeyIndex<Entity>([.. byKind[kind]], sibling => keysOf(sibling).DefaultIfEmpty(Silent));
            indexes[(kind, point)] = index;
        }

        return index;
    }
}
