namespace Filmgate.Catalogue;

/// <summary>
/// The catalogue with its identities laid over it: a work, an agent or an event stands for all that are one with it, in any source. It
/// sees what its context sees, and remembers, so it serves one request.
/// </summary>
internal sealed class Federation
{
    private readonly CatalogueContext db;
    private readonly EventGroups events;
    private readonly Dictionary<long, List<long>> agents = [];

    public Federation(CatalogueContext db)
    {
        this.db = db;
        Trees = new EntityTrees(db);
        Works = new WorkGroups(db, Trees);
        events = new EventGroups(db, Trees, Works);
    }

    public EntityTrees Trees { get; }

    public WorkGroups Works { get; }

    /// <summary>The entity and those that are one with it, oldest first; none if there is no such entity.</summary>
    public async Task<List<EntityInTree>> MembersAsync(long id, CancellationToken cancellation) =>
        await Trees.FindAsync(id, cancellation) is { } node ? await MembersAsync(node, cancellation) : [];

    /// <inheritdoc cref="MembersAsync(long, CancellationToken)"/>
    public async Task<List<EntityInTree>> MembersAsync(EntityInTree node, CancellationToken cancellation)
    {
        switch (node.Entity.Kind)
        {
            case EntityKind.Work when await Works.OfAsync(node.Entity.Id, cancellation) is { } group:
                return group.Members.ConvertAll(member => new EntityInTree(member.Root, null));
            case EntityKind.Agent when await AgentsAsync(node.Entity.Id, cancellation) is [_, _, ..] ids:
                return await Trees.FindAsync(ids, cancellation);
            case EntityKind.Event:
                return await events.OfAsync(node, cancellation);
            default:
                return [node];
        }
    }

    /// <summary>The id of the oldest member, which stands for them all.</summary>
    public async Task<long> IdAsync(EntityInTree node, CancellationToken cancellation)
    {
        if (node.Entity.Kind is EntityKind.Agent)
        {
            return (await AgentsAsync(node.Entity.Id, cancellation)).FirstOrDefault(node.Entity.Id);
        }

        return (await MembersAsync(node, cancellation))[0].Entity.Id;
    }

    /// <summary>The same card from whichever member it is asked for.</summary>
    public async Task<EntityCard> CardAsync(EntityInTree node, CancellationToken cancellation)
    {
        var card = (await MembersAsync(node, cancellation)).FirstOrDefault(node).Card;
        if (node.Entity.Kind is EntityKind.Agent)
        {
            var people = await db.PeopleAsync([card.Id], cancellation);
            var isGrouped = agents[node.Entity.Id].Count > 1;
            return isGrouped && people.TryGetValue(card.Id, out var person) ? card with { Title = person.Heading } : card;
        }

        if (card.WorkId is not { } workId || await Works.OfAsync(workId, cancellation) is not { } group)
        {
            return card;
        }

        card = card with { WorkId = group.Id };
        return node.Entity.Kind is EntityKind.Work ? card with { Title = group.DisplayTitle, Year = group.Year } : card;
    }

    private async Task<List<long>> AgentsAsync(long id, CancellationToken cancellation)
    {
        if (!agents.TryGetValue(id, out var ids))
        {
            ids = await db.AgentGroupAsync(id, cancellation);
            agents[id] = ids;
        }

        return ids;
    }
}
