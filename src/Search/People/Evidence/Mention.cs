using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>All that one record says of one agent, wherever in the record that stands.</summary>
internal sealed class Mention(long recordId, long agentId)
{
    private readonly List<string> kinds = [];
    private readonly List<string> roles = [];

    public long RecordId => recordId;

    public long AgentId => agentId;

    /// <inheritdoc cref="MatchedAgent.Name"/>
    public string? Name { get; private init; }

    public string? Type { get; private init; }

    public List<string> Claims { get; private set; } = [];

    public static List<Mention> AllIn(PublicRecord record)
    {
        var mentions = new Dictionary<long, Mention>();
        var root = CatalogueXml.ReadStored(record.Xml).Root;
        if (root.Kind is EntityKind.Agent)
        {
            Note(root);
        }

        foreach (var credit in root.AndDescendants())
        {
            if (credit is { Kind: EntityKind.Credit, Children: [{ Kind: EntityKind.Agent } agent, ..] })
            {
                Note(agent).Add(credit);
            }
        }

        return [.. mentions.Values];

        Mention Note(Entity agent)
        {
            if (!mentions.TryGetValue(agent.Id, out var mention))
            {
                var name = agent.Key is null ? agent.Heading()?.Text ?? "" : null;
                mention = new Mention(record.Id, agent.Id) { Name = name, Type = agent.Type };
                mentions[agent.Id] = mention;
            }

            if (AgentClaims.Of(agent, isDescribed: agent == root) is [_, ..] claims)
            {
                mention.Claims = [.. mention.Claims.Union(claims)];
            }

            return mention;
        }
    }

    /// <summary>By the roles if both records give some, and else by who counts as a creator, a contributor or a publisher.</summary>
    public bool IsForSameWorkAs(Mention other)
    {
        if (roles.Count > 0 && other.roles.Count > 0)
        {
            return roles.Intersect(other.roles, StringComparer.OrdinalIgnoreCase).Any();
        }

        return kinds.Count == 0 || other.kinds.Count == 0 || kinds.Intersect(other.kinds).Any();
    }

    private void Add(Entity credit)
    {
        if (credit.Type is { } kind)
        {
            kinds.Add(kind);
        }

        roles.AddRange(credit.All(Field.Role).Select(role => role.Display));
    }
}
