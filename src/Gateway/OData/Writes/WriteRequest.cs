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
internal sealed record WriteOutcome(string? Link = null, string? Tag = null, bool IsNew = false);

/// <summary>
/// Carries out one POST, PATCH, PUT or DELETE within a transaction, so that its precondition still holds when it commits.
/// </summary>
internal sealed class WriteRequest(HttpRequest request, ODataPath path, JsonElement json, Edit edit)
{
    private readonly ResourcePath resource =
        new(path.LastSegment is NavigationPropertyLinkSegment ? new ODataPath(path.SkipLast(1)) : path, edit.Db);
    private readonly EntityWrites entities = new(edit);
    private readonly StatementWrites statements = new(edit);

    public Task<WriteOutcome> RunAsync()
    {
        if (resource.Rows.ElementType == typeof(SourceRow))
        {
            throw NotAllowed("Sources are managed at /admin, or with \"filmgate source\".");
        }

        return (request.Method, resource.IsSingle, path.LastSegment) switch
        {
            ("POST", false, EntitySetSegment or NavigationPropertySegment) => CreateAsync(),
            ("POST" or "PUT" or "PATCH", true, NavigationPropertyLinkSegment link) => UpdateAsync(() => LinkBody(link)),
            ("PUT" or "PATCH" or "DELETE", true, PropertySegment) => UpdateAsync(PropertyBody),
            ("PUT" or "PATCH", true, KeySegment or NavigationPropertySegment or TypeSegment) =>
                UpdateAsync(() => json, replaces: request.Method is "PUT"),
            ("DELETE", true, KeySegment or NavigationPropertySegment or TypeSegment) => DeleteAsync(),
            _ => throw NotAllowed(
                $"{request.Method} does not work here. POST to a set such as Works, and PATCH, PUT or DELETE one entity such as Works(7)."),
        };
    }

    private async Task<WriteOutcome> CreateAsync()
    {
        if (resource.Rows.ElementType.IsAbstract)
        {
            throw NotAllowed("POST a new entity to the set of its kind, such as Works.");
        }

        var body = Body(json, resource.Rows.ElementType);
        var enclosing = await EnclosingAsync(body);
        var row = await AddAsync(body, enclosing);
        return await OutcomeAsync(row) with { IsNew = true };
    }

    /// <summary>The entity that a body was posted into. One that the new entity is only to point at is given to the body instead.</summary>
    private async Task<EditedEntity?> EnclosingAsync(Payload body)
    {
        if (resource.Owner is null)
        {
            return null;
        }

        var owner = (EntityRow)await RowAsync(resource.Owner);
        var navigation = path.OfType<NavigationPropertySegment>().Last().NavigationProperty.Name;
        if (EntityWrites.Incoming.TryGetValue(navigation, out var back))
        {
            body.FixedReference = (back, owner.Id);
            return null;
        }

        return await edit.EntityAsync(owner.Id);
    }

    /// <returns>The row that it became.</returns>
    private async Task<object?> AddAsync(Payload body, EditedEntity? enclosing)
    {
        if (body.RowType == typeof(MembershipRow))
        {
            var (member, collection) = await entities.Links.JoinAsync(body, enclosing);
            await entities.SaveAsync();
            return new MembershipRow { EntityId = member.Id, CollectionId = collection.Id };
        }

        if (body.RowType.IsAssignableTo(typeof(StatementRow)))
        {
            var holder = await new Placement(edit).HolderAsync(body, enclosing);
            var said = statements.Add(holder, body);
            await entities.SaveAsync();
            return await statements.RowOfAsync(holder.Entity.Id, said);
        }

        var entity = await entities.CreateAsync(body, enclosing);
        await entities.SaveAsync();
        return await edit.FindAsync(entity.Id);
    }

    /// <param name="content">Read after the row, so that a missing row is reported before a wrong body.</param>
    private async Task<WriteOutcome> UpdateAsync(Func<JsonElement> content, bool replaces = false)
    {
        var row = await RowAsync(resource.Rows);
        var body = Body(content(), row.GetType(), replaces);
        var holder = await HolderAsync(row);
        switch (row)
        {
            case StatementRow statement:
                var said = statements.Change(holder, statement, body);
                await entities.SaveAsync();
                return await OutcomeAsync(await statements.RowOfAsync(holder.Entity.Id, said));
            case MembershipRow member:
                if (body.NewPrivacy(member.IsPrivate) is { } hides)
                {
                    holder.Entity.Children.FindAll(child => child.Id == member.CollectionId).ForEach(mention => mention.IsPrivate = hides);
                }

                await entities.SaveAsync();
                return await OutcomeAsync(member);
            default:
                await entities.UpdateAsync(holder, body);
                await entities.SaveAsync();
                return await OutcomeAsync(await edit.FindAsync(holder.Entity.Id));
        }
    }

    private async Task<WriteOutcome> DeleteAsync()
    {
        var row = await RowAsync(resource.Rows);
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

    private async Task<WriteOutcome> OutcomeAsync(object? row)
    {
        if (row is null)
        {
            return new();
        }

        return new(EntityLinks.Of(row), await EntityTags.OfAsync(edit.Db, row, edit.Cancellation));
    }

    /// <summary>The one row that a query finds, if the request's preconditions hold for it.</summary>
    private async Task<object> RowAsync(IQueryable rows)
    {
        var row = await ((IQueryable<object>)rows).FirstOrDefaultAsync(edit.Cancellation)
            ?? throw new BadHttpRequestException("There is no such entity.", StatusCodes.Status404NotFound);
        var tag = await EntityTags.OfAsync(edit.Db, row, edit.Cancellation);
        if (!Preconditions.Hold(request, json, tag))
        {
            throw new BadHttpRequestException(
                "The entity has been changed since it was read, so nothing was written. Read it again for its present ETag.",
                StatusCodes.Status412PreconditionFailed);
        }

        return row;
    }

    private Task<EditedEntity> HolderAsync(object row) => edit.EntityAsync(row switch
    {
        StatementRow said => said.EntityId,
        MembershipRow member => member.EntityId,
        _ => ((EntityRow)row).Id,
    });

    /// <summary>The body that would set the link, had it been sent to the entity.</summary>
    private JsonElement LinkBody(NavigationPropertyLinkSegment link)
    {
        var value = link.NavigationProperty.Type.IsCollection() ? JsonElement.Parse($"[{json.GetRawText()}]") : json;
        return Payload.ObjectOf(link.NavigationProperty.Name, value);
    }

    /// <summary>The body that would set the property, had it been sent to the entity.</summary>
    private JsonElement PropertyBody()
    {
        if (request.Method is "DELETE")
        {
            return Payload.ObjectOf(resource.Property!, JsonElement.Parse("null"));
        }

        if (json.ValueKind is not JsonValueKind.Object || !json.TryGetProperty("value", out var value))
        {
            throw new FieldException("value", "The body for one property must be {\"value\": ...}.");
        }

        return Payload.ObjectOf(resource.Property!, value);
    }

    private Payload Body(JsonElement content, Type rowType, bool replaces = false) =>
        new(content, rowType, new Uri(request.ODataFeature().BaseAddress)) { Replaces = replaces };

    private BadHttpRequestException NotAllowed(string message)
    {
        var isWritable = resource.Rows.ElementType != typeof(SourceRow)
            && path.LastSegment is EntitySetSegment or KeySegment or NavigationPropertySegment;
        request.HttpContext.Response.Headers.Allow = (isWritable, resource.IsSingle) switch
        {
            (true, true) => "GET, PATCH, PUT, DELETE",
            (true, false) when !resource.Rows.ElementType.IsAbstract => "GET, POST",
            _ => "GET",
        };
        return new(message, StatusCodes.Status405MethodNotAllowed);
    }
}
