using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>What a write left behind.</summary>
/// <param name="Link">The address of the entity below the service root; null if it is gone.</param>
internal sealed record Written(string? Link = null, string? Tag = null, bool IsNew = false);

/// <summary>
/// Carries out one POST, PATCH, PUT or DELETE within a transaction, so that its precondition still holds when it commits.
/// </summary>
internal sealed class WriteRequest(HttpRequest request, ODataPath path, JsonElement json, Edit edit)
{
    private readonly ResourcePath resource =
        new(path.LastSegment is NavigationPropertyLinkSegment ? new ODataPath(path.SkipLast(1)) : path, edit.Db);
    private readonly EntityWrites entities = new(edit);
    private readonly StatementWrites statements = new(edit);

    public async Task<Written> RunAsync()
    {
        var navigation = path.OfType<NavigationPropertySegment>().LastOrDefault()?.NavigationProperty.Name;
        return (request.Method, resource.IsSingle, path.LastSegment) switch
        {
            _ when resource.Rows.ElementType == typeof(SourceRow) =>
                throw NotAllowed("Sources are managed at /admin, or with \"filmgate source\"."),
            ("POST", false, EntitySetSegment or NavigationPropertySegment) => await CreateAsync(navigation),
            ("POST" or "PUT" or "PATCH", true, NavigationPropertyLinkSegment { NavigationProperty: var linked }) => await UpdateAsync(
                await RowAsync(resource.Rows),
                Payload.ObjectOf(linked.Name, linked.Type.IsCollection() ? JsonElement.Parse($"[{json.GetRawText()}]") : json)),
            ("PUT" or "PATCH" or "DELETE", true, PropertySegment) =>
                await UpdateAsync(await RowAsync(resource.Rows), Payload.ObjectOf(resource.Property!, PropertyValue())),
            ("PUT" or "PATCH", true, KeySegment or NavigationPropertySegment or TypeSegment) =>
                await UpdateAsync(await RowAsync(resource.Rows), json, request.Method is "PUT"),
            ("DELETE", true, KeySegment or NavigationPropertySegment or TypeSegment) => await DeleteAsync(await RowAsync(resource.Rows)),
            _ => throw NotAllowed(
                $"{request.Method} does not work here. POST to a set such as Works, and PATCH, PUT or DELETE one entity such as Works(7)."),
        };
    }

    private async Task<Written> CreateAsync(string? navigation)
    {
        var rowType = resource.Rows.ElementType;
        var body = rowType.IsAbstract ? throw NotAllowed("POST a new entity to the set of its kind, such as Works.") : Body(json, rowType);
        var owner = resource.Owner is null ? null : (EntityRow)await RowAsync(resource.Owner);
        body.Given = owner is not null && EntityWrites.Incoming.TryGetValue(navigation!, out var back) ? (back, owner.Id) : null;
        var enclosing = owner is null || body.Given is not null ? null : await edit.EntityAsync(owner.Id);
        if (rowType == typeof(MembershipRow))
        {
            var (member, collection) = await entities.Links.JoinAsync(body, enclosing);
            var joined = await SaveAsync(() => Task.FromResult<object?>(
                new MembershipRow { EntityId = member.Id, CollectionId = collection.Id }));
            return joined with { IsNew = true };
        }

        if (rowType.IsAssignableTo(typeof(StatementRow)))
        {
            var holder = await new Placement(edit).HolderAsync(body, enclosing);
            var said = statements.Add(holder, body);
            return await SaveAsync(async () => await statements.RowOfAsync(holder.Entity.Id, said)) with { IsNew = true };
        }

        var entity = await entities.CreateAsync(body, enclosing);
        return await SaveAsync(async () => await edit.FindAsync(entity.Id)) with { IsNew = true };
    }

    private async Task<Written> UpdateAsync(object row, JsonElement content, bool replaces = false)
    {
        var (body, holder) = (Body(content, row.GetType(), replaces), await HolderAsync(row));
        switch (row)
        {
            case StatementRow statement:
                var said = statements.Change(holder, statement, body);
                return await SaveAsync(async () => await statements.RowOfAsync(holder.Entity.Id, said));
            case MembershipRow member:
                var hides = body.NewPrivacy(member.IsPrivate);
                holder.Entity.Children.FindAll(child => child.Id == member.CollectionId)
                    .ForEach(mention => mention.IsPrivate = hides ?? mention.IsPrivate);
                return await SaveAsync(() => Task.FromResult<object?>(member));
            default:
                await entities.UpdateAsync(holder, body);
                return await SaveAsync(async () => await edit.FindAsync(holder.Entity.Id));
        }
    }

    private async Task<Written> DeleteAsync(object row)
    {
        var holder = await HolderAsync(row);
        switch (row)
        {
            case WorkRow work:
                await edit.DeleteAsync(await edit.OpenAsync(work.Id));
                break;
            case AgentRow or CollectionRow:
                await SharedEditor.DeleteAsync(edit, holder.Entity.Id, expectedVersion: null);
                return new();
            case StatementRow statement:
                StatementWrites.Remove(holder, statement);
                break;
            case MembershipRow member:
                holder.Entity.Children.RemoveAll(child => child.Id == member.CollectionId);
                break;
            default:
                holder.Parent!.Children.Remove(holder.Entity);
                break;
        }

        await edit.SaveAsync();
        return new();
    }

    private async Task<Written> SaveAsync(Func<Task<object?>> find)
    {
        await entities.SaveAsync();
        return await find() is { } row ? new(EntityLinks.Of(row), await EntityTags.OfAsync(edit.Db, row, edit.Cancellation)) : new();
    }

    /// <summary>The one row that a query finds, if the request's preconditions hold for it.</summary>
    private async Task<object> RowAsync(IQueryable rows)
    {
        var row = await ((IQueryable<object>)rows).FirstOrDefaultAsync(edit.Cancellation)
            ?? throw new BadHttpRequestException("There is no such entity.", 404);
        var (headers, tag) = (request.Headers, await EntityTags.OfAsync(edit.Db, row, edit.Cancellation));

        // OData 4.01 makes a condition of the tag in the body, too.
        var inBody = headers["OData-Version"] == "4.01" && request.Method is not "POST" && json.ValueKind is JsonValueKind.Object
            && (json.TryGetProperty("@etag", out var sent) || json.TryGetProperty("@odata.etag", out sent)) ? sent.ToString() : "*";
        return (headers.IfMatch.Count > 0 && !EntityTags.Matches(headers, "If-Match", tag)) || (inBody != "*" && inBody != tag)
            || (request.Method is not "POST" && EntityTags.Matches(headers, "If-None-Match", tag))
            ? throw new BadHttpRequestException(
                "The entity has been changed since it was read, so nothing was written. Read it again for its present ETag.", 412)
            : row;
    }

    private Task<EditedEntity> HolderAsync(object row) => edit.EntityAsync(row switch
    {
        StatementRow said => said.EntityId,
        MembershipRow member => member.EntityId,
        _ => ((EntityRow)row).Id,
    });

    private JsonElement PropertyValue() => request.Method is "DELETE" ? JsonElement.Parse("null")
        : json.ValueKind is JsonValueKind.Object && json.TryGetProperty("value", out var value) ? value
        : throw new FieldException("value", "The body for one property must be {\"value\": ...}.");

    private Payload Body(JsonElement content, Type rowType, bool replaces = false) =>
        new(content, rowType, new Uri(request.ODataFeature().BaseAddress)) { Replaces = replaces };

    private BadHttpRequestException NotAllowed(string message)
    {
        var isWritable = resource.Rows.ElementType != typeof(SourceRow)
            && path.LastSegment is EntitySetSegment or KeySegment or NavigationPropertySegment;
        request.HttpContext.Response.Headers.Allow = !isWritable ? "GET"
            : resource.IsSingle ? "GET, PATCH, PUT, DELETE"
            : resource.Rows.ElementType.IsAbstract ? "GET" : "GET, POST";
        return new(message, StatusCodes.Status405MethodNotAllowed);
    }
}
