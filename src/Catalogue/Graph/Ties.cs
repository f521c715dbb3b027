namespace Filmgate.Catalogue;

/// <summary>Keeps the first tie that reaches each entity, whichever of its descriptions it reaches.</summary>
/// <param name="wanted">Once it holds the end of this, a walk may stop.</param>
internal sealed class Ties(Federation federation, long startId, Slice wanted, CancellationToken cancellation)
{
    private readonly Dictionary<long, int> depths = new() { [startId] = 0 };
    private readonly Dictionary<(long ParentId, EntityKind Kind, string Title), EntityInTree> firstOfTitle = [];
    private readonly List<(EntityInTree Node, string Relation, long ViaId, int Depth)> found = [];

    public bool IsFull => found.Count >= wanted.End;

    public async Task<bool> StartsAtAsync(EntityInTree node) => await IdAsync(node) == startId;

    public async Task AddAsync(EntityInTree node, string relation, EntityInTree via)
    {
        if (IsFull)
        {
            return;
        }

        var viaId = await IdAsync(via);
        var depth = depths.GetValueOrDefault(viaId) + 1;
        if (depths.TryAdd(await IdAsync(node), depth))
        {
            found.Add((node, relation, viaId, depth));
        }
    }

    public async Task<List<Tie>> WantedAsync()
    {
        var ties = new List<Tie>();
        foreach (var (node, relation, viaId, depth) in wanted.Of(found))
        {
            ties.Add(new Tie(await federation.CardAsync(node, cancellation), relation, viaId, depth));
        }

        return ties;
    }

    /// <summary>Plans and documents are not grouped, but one that two records give the same thing under the same title is one.</summary>
    private async Task<long> IdAsync(EntityInTree node)
    {
        var entity = node.Entity;
        var isPlanOrDocument = entity.Kind is EntityKind.Variant or EntityKind.Paratext;
        if (entity.Id == startId || !isPlanOrDocument || entity.PreferredTitle() is not { } title)
        {
            return await federation.IdAsync(node, cancellation);
        }

        var key = (await IdAsync(node.Parent!), entity.Kind, title.Text);
        firstOfTitle.TryAdd(key, node);
        return firstOfTitle[key].Root == node.Root ? entity.Id : firstOfTitle[key].Entity.Id;
    }
}
