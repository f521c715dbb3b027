using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>Finds the entity that a new or moved one is to stand inside.</summary>
internal sealed class Placement(Edit edit)
{
    /// <summary>The one id that a body gives for a navigation, apart from the present one; null if there is none.</summary>
    public static long? Reference(Payload body, string navigation, long? present = null)
    {
        var given = body.FixedReference is var (name, fixedId) && name == navigation ? [fixedId] : body.References(navigation);
        return given.Where(id => id != present).ToList() switch
        {
            [] => null,
            [var id] => id,
            _ => throw body.Wrong(navigation, "is given more than once, with different ids"),
        };
    }

    /// <summary>The row that a reference names, which must be of the given kind.</summary>
    public async Task<EntityRow> RowAsync(Payload body, string navigation, long id)
    {
        var kind = navigation is "Target" ? "entity" : navigation.ToLowerInvariant();
        if (await edit.FindAsync(id) is { } row && (kind is "entity" || kind == row.Kind))
        {
            return row;
        }

        var field = body.Has(navigation + "Id") ? navigation + "Id" : navigation;
        throw body.Wrong(field, $"names nothing: there is no such {kind} as {id}");
    }

    /// <summary>
    /// What a new entity or statement belongs to: what its body names, within the one that it was posted to or nested in.
    /// </summary>
    public async Task<EditedEntity> HolderAsync(Payload body, EditedEntity? enclosing)
    {
        if (enclosing is { Row: null })
        {
            return enclosing;
        }

        var navigations = ParentNavigations(body);
        foreach (var navigation in navigations)
        {
            if (Reference(body, navigation) is { } id)
            {
                return await NamedHolderAsync(body, navigation, id, enclosing);
            }
        }

        var required = navigations[0] is "Part" ? "Work" : navigations[0];
        return enclosing ?? throw body.Wrong(required + "Id", $"is needed, or {required}@odata.bind, to say what this belongs to");
    }

    /// <summary>
    /// Puts an entity inside another. Levels in between are made if there are none, so that an item can be added straight to a work.
    /// </summary>
    public static void Put(Payload body, Entity entity, Entity holder)
    {
        while (!holder.Kind.MayHold(entity.Kind))
        {
            var isLowerLevel = entity.Kind is EntityKind.Manifestation or EntityKind.Item && holder.Kind < entity.Kind;
            if (!isLowerLevel)
            {
                throw body.Wrong("EntityId", $"names a {holder.Kind.XmlName()}, which cannot hold a {entity.Kind.XmlName()}");
            }

            var level = holder.Kind + 1;
            holder = holder.OnlyChild(level) ?? throw body.Wrong($"{level}Id", $"is needed, because there are several {level.XmlName()}s");
        }

        holder.Children.Add(entity);
    }

    /// <summary>Moves an entity if its body names another parent.</summary>
    public async Task FollowAsync(Payload body, EditedEntity moved)
    {
        foreach (var name in ParentNavigations(body))
        {
            var present = (long?)body.RowType.GetProperty(name + "Id")?.GetValue(moved.Row);
            if (Reference(body, name, present) is { } id)
            {
                await RowAsync(body, name, id);
                Move(body, name + "Id", moved, await edit.EntityAsync(id));
                return;
            }
        }
    }

    /// <summary>Only within a record, since an id belongs to its record.</summary>
    public static void Move(Payload body, string field, EditedEntity moved, EditedEntity holder)
    {
        if (moved.Document != holder.Document || moved.Parent is not { } parent || moved.Entity.AndDescendants().Contains(holder.Entity))
        {
            throw body.Wrong(field, "would move the entity to another work, or into itself. Create it there and delete it here");
        }

        parent.Children.Remove(moved.Entity);
        Put(body, moved.Entity, holder.Entity);
    }

    private async Task<EditedEntity> NamedHolderAsync(Payload body, string navigation, long id, EditedEntity? enclosing)
    {
        if (id == enclosing?.Entity.Id || (navigation is "Work" && id == enclosing?.Document?.Root.Id))
        {
            return enclosing!;
        }

        await RowAsync(body, navigation, id);
        var holder = await edit.EntityAsync(id);
        if (enclosing is not null && (navigation is "Entity" || !enclosing.Entity.AndDescendants().Contains(holder.Entity)))
        {
            throw body.Wrong(navigation + "Id", $"names {id}, which is not within the entity that this was sent to");
        }

        return holder;
    }

    /// <summary>The nearest first.</summary>
    private static string[] ParentNavigations(Payload body) => body.Type.Name switch
    {
        "Work" or "Agent" or "Collection" => [],
        "Variant" => ["Part", "Work"],
        "Manifestation" => ["Variant", "Work"],
        "Item" => ["Manifestation", "Work"],
        _ => ["Entity"],
    };
}
