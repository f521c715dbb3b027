using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The entities that one page is about, under the ids that they have in each source's record.</summary>
internal sealed class OwnEntities
{
    private readonly Dictionary<long, PlacedEntity> byId;
    private readonly Func<long, long> keptId;

    /// <param name="originals">The sources' own trees, where the subject is merged from them.</param>
    /// <param name="keptId">Gives the id under which an entity of those stands in the subject.</param>
    public OwnEntities(PlacedEntity subject, IEnumerable<Entity> originals, Func<long, long> keptId)
    {
        Subject = subject;
        this.keptId = keptId;
        var roots = originals.Select(root => new PlacedEntity(root, null, subject.WorkId)).Prepend(subject).ToList();
        byId = roots.SelectMany(root => root.AndDescendants.Where(placed => placed.Owner == root.Owner))
            .DistinctBy(placed => placed.Entity.Id)
            .ToDictionary(placed => placed.Entity.Id);
        var shared = roots.SelectMany(root => root.Entity.AndDescendants()).Where(entity => entity.Kind.IsShared());
        Mentioned = [.. shared.Select(entity => entity.Id)];
    }

    public PlacedEntity Subject { get; }

    /// <summary>The agents and collections in them.</summary>
    public HashSet<long> Mentioned { get; }

    public List<long> Relations => Ids(kind => kind is EntityKind.Relation);

    /// <summary>Those that a relation can point at.</summary>
    public List<long> Ends => Ids(kind => kind is not (EntityKind.Relation or EntityKind.Credit));

    public bool Contains(long id) => byId.ContainsKey(id);

    /// <summary>The entity, or the one that it was merged into.</summary>
    public PlacedEntity Kept(long id) => byId.GetValueOrDefault(keptId(id), byId[id]);

    /// <summary>The box in which the page shows it. Every source's root is the one subject of the page.</summary>
    public PlacedEntity Shown(long id)
    {
        var shown = Kept(id).NearestShown;
        return shown.Parent is null ? Subject : shown;
    }

    private List<long> Ids(Func<EntityKind, bool> wanted) =>
        [.. byId.Values.Where(placed => wanted(placed.Entity.Kind)).Select(placed => placed.Entity.Id)];
}
