using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.OData.Edm;

namespace Filmgate.Gateway;

/// <summary>Creates and updates entities from a request's body, with everything that is nested in it.</summary>
internal sealed class EntityWrites(Edit edit)
{
    /// <summary>Collections whose entries live in other records, each with the navigation by which those point back.</summary>
    public static readonly Dictionary<string, string> Incoming =
        new() { ["Contributions"] = "Agent", ["Members"] = "Collection", ["IncomingRelations"] = "Target" };

    private readonly Placement placement = new(edit);
    private readonly StatementWrites statements = new(edit);

    // These need the id of something that is new, and so wait until it is saved.
    private readonly Queue<Func<Task>> waiting = [];

    public LinkWrites Links => new(edit, this);

    public async Task SaveAsync()
    {
        await edit.SaveAsync();
        while (waiting.TryDequeue(out var next))
        {
            await next();
            await edit.SaveAsync();
        }
    }

    /// <param name="enclosing">The entity that it was posted to or nested in, if any.</param>
    public async Task<Entity> CreateAsync(Payload body, EditedEntity? enclosing)
    {
        var entity = new Entity(KindOf(body));
        if (entity.Kind.MayBeRoot())
        {
            var document = new RecordDocument(entity);
            edit.Add(document);
            await FillAsync(new EditedEntity(entity, edit.Local, document, Row: null), body);
        }
        else
        {
            var holder = await placement.HolderAsync(body, enclosing);
            Placement.Put(body, entity, holder.Entity);
            await FillAsync(holder with { Entity = entity, Row = null }, body);
        }

        if (entity is { Kind: EntityKind.Work, Statements: [], Children: [] })
        {
            throw body.Wrong("Title", "is needed, unless something else describes the work");
        }

        return entity;
    }

    public async Task UpdateAsync(EditedEntity target, Payload body)
    {
        if (body.Has("Key") && body.Text("Key") != target.Row!.Key && await RelationKeys.IsInUseAsync(edit, target.Row))
        {
            throw body.Wrong("Key", "cannot change while relations point at it");
        }

        await placement.FollowAsync(body, target);
        await FillAsync(target, body);
    }

    /// <summary>Applies all of a body but its place.</summary>
    public async Task FillAsync(EditedEntity target, Payload body)
    {
        await Links.SetAsync(target, body);

        // Levels come from the top down, so that a manifestation given beside a variant finds it.
        var navigations = body.Type.NavigationProperties()
            .Where(navigation => navigation.Type.IsCollection())
            .OrderBy(navigation => navigation.Name switch { "Manifestations" => 1, "Items" => 2, _ => 0 });
        foreach (var navigation in navigations.Where(navigation => body.Has(navigation.Name) || body.Has($"{navigation.Name}@bind")))
        {
            if (CatalogueEdm.ClrType(navigation.Type.Definition).IsAssignableTo(typeof(StatementRow)))
            {
                await statements.ReplaceAsync(target, body, navigation);
                continue;
            }

            foreach (var item in body.Items(navigation))
            {
                if (Incoming.TryGetValue(navigation.Name, out var back))
                {
                    waiting.Enqueue(() => IncludeIncomingAsync(target, back, item));
                }
                else
                {
                    await IncludeAsync(target, item);
                }
            }
        }

        if (target.Row is null)
        {
            // A Title or Year must know which of the nested titles and dates it has to outrank.
            edit.Values.Enrich(target.Entity);
        }

        new EntityProperties(target, body).Apply();
        if (target.Entity.Kind.IsShared() && target.Row is null && target.Entity.Heading() is null)
        {
            throw body.Wrong($"{Mentions.HeadingField(target.Entity.Kind)}", "is needed");
        }
    }

    /// <summary>Adds or updates one entry of a collection. Entries that are left out stay: only DELETE removes an entity.</summary>
    private async Task IncludeAsync(EditedEntity holder, Payload item)
    {
        if (item.RowType == typeof(MembershipRow))
        {
            await Links.JoinAsync(item, holder);
        }
        else if (await ExistingAsync(holder, item) is not { } child)
        {
            await CreateAsync(item, holder);
        }
        else
        {
            if (!holder.Entity.AndDescendants().Contains(child.Entity))
            {
                Placement.Move(item, item.Has("Id") ? "Id" : "@odata.id", child, holder);
            }

            await UpdateAsync(child, item);
        }
    }

    private async Task IncludeIncomingAsync(EditedEntity target, string back, Payload item)
    {
        item.FixedReference = (back, target.Entity.Id);
        if (item.RowType == typeof(MembershipRow))
        {
            await Links.JoinAsync(item, enclosing: null);
        }
        else if (await ExistingAsync(target, item) is { } existing)
        {
            await UpdateAsync(existing, item);
        }
        else
        {
            await CreateAsync(item, enclosing: null);
        }
    }

    /// <summary>In a new entity, an Id only shows that the body is a copy of another's.</summary>
    private async Task<EditedEntity?> ExistingAsync(EditedEntity holder, Payload item)
    {
        if (item.OwnId is not { } id || (holder.Row is null && item.Has("Id")))
        {
            return null;
        }

        var row = await edit.FindAsync(id);
        if (row?.GetType() != item.RowType)
        {
            throw item.Wrong("Id", $"names nothing: there is no such {item.Type.Name.ToLowerInvariant()} as {id}");
        }

        return await edit.EntityAsync(id);
    }

    private static EntityKind KindOf(Payload body)
    {
        if (body.RowType != typeof(ComponentRow))
        {
            return Enum.Parse<EntityKind>(body.Type.Name);
        }

        return body.Text("Kind")?.ToLowerInvariant() switch
        {
            "part" => EntityKind.Part,
            "track" => EntityKind.Track,
            "unit" => EntityKind.Unit,
            "paratext" => EntityKind.Paratext,
            _ => throw body.Wrong("Kind", "must be part, track, unit or paratext"),
        };
    }
}
