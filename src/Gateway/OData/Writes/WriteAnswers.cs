using System.Reflection;
using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.OData.Edm;

namespace Filmgate.Gateway;

/// <summary>Answers a committed write: with the entity if it is new, else with nothing, unless a Prefer header asks otherwise.</summary>
internal sealed class WriteAnswers(CatalogueContext db, ODataQueries queries)
{
    private static readonly MethodInfo One = typeof(ODataQueries).GetMethod(nameof(ODataQueries.OneAsync))!;

    public async Task<IActionResult> ForAsync(HttpRequest request, WriteOutcome written, JsonElement body)
    {
        var headers = request.HttpContext.Response.Headers;
        headers["OData-Version"] = "4.0";
        if (written.Link is not { } link)
        {
            return new NoContentResult();
        }

        headers.ETag = written.Tag;
        if (written.IsNew)
        {
            headers.Location = request.ODataFeature().BaseAddress + link;
            headers["OData-EntityId"] = headers.Location;
        }

        var preference = ODataRequests.Preference(request, "return");
        if (preference is "minimal")
        {
            headers["Preference-Applied"] = "return=minimal";
            return new NoContentResult();
        }

        if (preference is not "representation" && !written.IsNew)
        {
            return new NoContentResult();
        }

        // The write has happened, so options that cannot be followed must not turn the answer into an error.
        var answer = await ReadAsync(request, link, request.QueryString, body)
            ?? await ReadAsync(request, link, QueryString.Empty, body: default);
        if (answer is null)
        {
            return new NoContentResult();
        }

        if (preference is "representation")
        {
            headers["Preference-Applied"] = "return=representation";
        }

        answer.StatusCode = written.IsNew ? StatusCodes.Status201Created : StatusCodes.Status200OK;
        return answer;
    }

    /// <summary>Reads the entity as a GET of its address would, expanded as far as the body was unless the query says how.</summary>
    private async Task<ObjectResult?> ReadAsync(HttpRequest request, string link, QueryString query, JsonElement body)
    {
        // An earlier attempt leaves its snapshot open.
        if (db.Database.CurrentTransaction is { } snapshot)
        {
            await snapshot.RollbackAsync();
        }

        var type = CatalogueEdm.Model.EntityContainer.FindEntitySet(link.Split('(')[0]).EntityType;
        var isShaped = request.Query.Keys.Any(name => name.TrimStart('$') is "expand" or "select");
        if (!isShaped && ExpandOption(type, [body], QueryLimits.Options.MaxExpansionDepth) is { Length: > 0 } expansion)
        {
            query = query.Add("$expand", expansion);
        }

        request.Path = $"/{ODataRequests.Prefix}/{link}";
        request.QueryString = query;
        var rows = new ResourcePath(ODataRequests.Parse(request), db).Rows;
        var read = One.MakeGenericMethod(rows.ElementType);
        return await (Task<IActionResult>)read.Invoke(queries, [request, rows, new NoContentResult()])! as ObjectResult;
    }

    private static string ExpandOption(IEdmEntityType type, IEnumerable<JsonElement> bodies, int depth)
    {
        var members = bodies.Where(body => body.ValueKind is JsonValueKind.Object).SelectMany(body => body.EnumerateObject())
            .ToLookup(member => member.Name, member => member.Value, StringComparer.OrdinalIgnoreCase);
        var given = type.NavigationProperties().Where(navigation => depth > 0 && members.Contains(navigation.Name));
        return string.Join(',', given.Select(navigation =>
        {
            var nested = members[navigation.Name]
                .SelectMany(value => value.ValueKind is JsonValueKind.Array ? value.EnumerateArray() : (IEnumerable<JsonElement>)[value]);
            var inner = ExpandOption(navigation.ToEntityType(), nested, depth - 1);
            return inner.Length > 0 ? $"{navigation.Name}($expand={inner})" : navigation.Name;
        }));
    }
}
