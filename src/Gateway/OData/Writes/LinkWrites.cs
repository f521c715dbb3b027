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
        }

        mention = present ?? mention;
        bool? shownAsPrivate = present is null ? null : holder.Row?.IsPrivate == true || present.IsPrivate;
        mention.IsPrivate = body.NewPrivacy(shownAsPrivate) ?? mention.IsPrivate;
        return (holder.Entity, mention);
    }

    /// <summary>Sets the agent of a credit, or the target of a relation.</summary>
    public async Task SetAsync(EditedEntity target, Payload body)
    {
        var (entity, credit, relation) = (target.Entity, target.Row as CreditRow, target.Row as RelationRow);
        if (entity.Kind is EntityKind.Credit && await MentionAsync(target, body, EntityKind.Agent, credit?.AgentId) is { } agent)
        {
            agent.IsPrivate |= entity.Children.Exists(old => old.IsPrivate);
            entity.Children.Clear();
            entity.Children.Add(agent);
        }
        else if (entity.Kind is EntityKind.Relation && Placement.Reference(body, "Target", relation?.TargetId) is { } id)
        {
            entity.Target = await RelationKeys.ForAsync(edit, (await placement.RowAsync(body, "Target", id)).Id, target.Source.Id);
        }
        else if (entity.Kind is EntityKind.Relation && body.Has("TargetKey") && body.Text("TargetKey") != relation?.TargetKey)
        {
            entity.Target = body.Text("TargetKey");
        }

        if (entity is { Kind: EntityKind.Credit, Children: [] } or { Kind: EntityKind.Relation, Target: null })
        {
            throw entity.Kind is EntityKind.Credit
                ? body.Wrong("AgentId", "is needed, or an Agent with a Name")
                : body.Wrong("TargetKey", "is needed, or Target@odata.bind");
        }
    }

    /// <summary>The agent or collection that a body names by id or describes; null if it names none but the present one.</summary>
    private async Task<Entity?> MentionAsync(EditedEntity holder, Payload body, EntityKind kind, long? present)
    {
        var (navigation, heading) = ($"{kind}", $"{Mentions.HeadingField(kind)}");
        var nested = body.Nested(navigation, kind is EntityKind.Agent ? typeof(AgentRow) : typeof(CollectionRow));
        if (nested?.OwnId is { } nestedId && nested.Text(heading) is { } name
            && name != Mentions.HeadingOf(await placement.RowAsync(body, navigation, nestedId)))
        {
            throw nested.Wrong(
                heading, $"differs from that of {navigation}s({nestedId}). Change it there, or leave out the Id to mean another");
        }

        if (Placement.Reference(body, navigation, present) is { } id)
        {
            return new Entity(kind) { Id = (await placement.RowAsync(body, navigation, id)).Id };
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
