using System.Reflection;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Answers every read of an entity set, an entity, a navigation or a property.</summary>
internal sealed class ReadController(CatalogueContext db, ODataQueries queries, FunctionCalls functions) : ControllerBase
{
    private static readonly MethodInfo Typed =
        typeof(ReadController).GetMethod(nameof(AnswerAsync), BindingFlags.NonPublic | BindingFlags.Instance)!;

    [HttpGet("odata/{first}/{**rest}", Order = 1)]
    public async Task<IActionResult> ReadAsync()
    {
        // A cache must not give staff the public's answer.
        Response.Headers.Vary = "Authorization, Cookie";
        ResourcePath resource;
        try
        {
            var path = ODataRequests.Parse(Request);
            if (path.FirstSegment is OperationImportSegment call)
            {
                return await functions.AnswerAsync(Request, call);
            }

            resource = new ResourcePath(path, db);
        }
        catch (ODataException e)
        {
            return ODataResults.Error(e is ODataUnrecognizedPathException ? 404 : 400, e.Message);
        }

        if (resource.Owner is IQueryable<object> owner && !await owner.AnyAsync(HttpContext.RequestAborted))
        {
            return ODataResults.Missing();
        }

        return await (Task<IActionResult>)Typed.MakeGenericMethod(resource.Rows.ElementType).Invoke(this, [resource])!;
    }

    private async Task<IActionResult> AnswerAsync<T>(ResourcePath resource)
        where T : class
    {
        var rows = (IQueryable<T>)resource.Rows;
        if (resource.Property is { } name)
        {
            return await PropertyAsync(rows, name);
        }

        if (!resource.IsSingle)
        {
            return await queries.ManyAsync(Request, rows);
        }

        IActionResult ifNone = resource.Owner is null ? ODataResults.Missing() : NoContent();
        return await queries.OneAsync(Request, rows.Where(row => row != null), ifNone);
    }

    private async Task<IActionResult> PropertyAsync<T>(IQueryable<T> rows, string name)
        where T : class
    {
        if (await rows.FirstOrDefaultAsync(HttpContext.RequestAborted) is not { } row)
        {
            return ODataResults.Missing();
        }

        if (db.SeesPrivate)
        {
            ShownKeys.Reveal([row]);
        }

        var value = typeof(T).GetProperty(name)?.GetValue(row);
        return value is null ? NoContent() : ODataResults.Value(value);
    }
}
