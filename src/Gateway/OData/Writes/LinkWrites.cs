using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>Writes what points out of a record: a credit's agent, a membership's collection and a relation's target.</summary>
internal sealed class LinkWrites(Edit edit, EntityWrites entities)
{
    private readonly Placement placement = new(edit);

    /// <summary>Puts an entity in a collection, unless it is there already.</summary>
    public async Task<(Entity Member, Entity Collection)> JoinAsync(Payload body, EditedEntity? enclosing)
    {
        var holder = await placement.HolderAsync(body, enclosing);
        var mention = await MentionAsync(holder, body, EntityKind.Collection, present: null)
            ?? throw body.Wrong("CollectionId", "is needed, or a Collection with a Title");
        var present = holder.Entity.Children.Find(child => mention.Id != 0 && child.Id == mention.Id);
        if (present is null)
        {
            Placement.Put(body, mention, holder.Entity);
            mention.IsPrivate = body.NewPrivacy(shown: null) ?? mention.IsPrivate;
            return (holder.Entity, mention);
        }

        var isShownAsPrivate = holder.Row?.IsPrivate == true || present.IsPrivate;
        present.IsPrivate = body.NewPrivacy(isShownAsPrivate) ?? present.IsPrivate;
        return (holder.Entity, present);
    }

    /// <summary>Sets the agent of a credit, or the target of a relation.</summary>
    public Task SetAsync(EditedEntity target, Payload body) => target.Entity.Kind switch
    {
        EntityKind.Credit => SetAgentAsync(target, body),
        EntityKind.Relation => SetTargetAsync(target, body),
        _ => Task.CompletedTask,
    };

    private async Task SetAgentAsync(EditedEntity credit, Payload body)
    {
        var agents = credit.Entity.Children;
        if (await MentionAsync(credit, body, EntityKind.Agent, (credit.Row as CreditRow)?.AgentId) is { } agent)
        {
            agent.IsPrivate |= agents.Exists(old => old.IsPrivate);
            agents.Clear();
            agents.Add(agent);
        }

        if (agents.Count == 0)
        {
            throw body.Wrong("AgentId", "is needed, or an Agent with a Name");
        }
    }

    private async Task SetTargetAsync(EditedEntity relation, Payload body)
    {
        var row = relation.Row as RelationRow;
        if (Placement.Reference(body, "Target", row?.TargetId) is { } id)
        {
            var target = await placement.RowAsync(body, "Target", id);
            relation.Entity.Target = await RelationKeys.ForAsync(edit, target.Id, relation.Source.Id);
        }
        else if (body.Has("TargetKey") && body.Text("TargetKey") != row?.TargetKey)
        {
            relation.Entity.Target = body.Text("TargetKey");
        }

        if (relation.Entity.Target is null)
        {
            throw body.Wrong("TargetKey", "is needed, or Target@odata.bind");
        }
    }

    /// <summary>The agent or collection that a body names by id or describes; null if it names none but the present one.</summary>
    private async Task<Entity?> MentionAsync(EditedEntity holder, Payload body, EntityKind kind, long? present)
    {
        var navigation = $"{kind}";
        var heading = $"{Mentions.HeadingField(kind)}";
        var nested = body.Nested(navigation, kind is EntityKind.Agent ? typeof(AgentRow) : typeof(CollectionRow));
        if (nested?.OwnId is { } nestedId && nested.Text(heading) is { } name
            && name != (await placement.RowAsync(body, navigation, nestedId)).GetHeading())
        {
            throw nested.Wrong(
                heading, $"differs from that of {navigation}s({nestedId}). Change it there, or leave out the Id to mean another");
        }

        if (Placement.Reference(body, navigation, present) is { } id)
        {
            var row = await placement.RowAsync(body, navigation, id);
            return new Entity(kind) { Id = row.Id };
        }

        if (nested is not { OwnId: null })
        {
            return null;
        }

        var mention = new Entity(kind);
        await entities.FillAsync(holder with { Entity = mention, Row = null }, nested);
        return mention;
    }
}
