using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.AspNetCore.OData.Formatter.Serialization;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.OData;

namespace Filmgate.Gateway;

/// <summary>
/// Links to the next page. A list in key order goes on from its last key, so any page costs the same. One that is sorted or aggregated
/// goes on by $skip: a token cannot stand for nulls, nested sort keys and groups alike on three databases.
/// </summary>
internal sealed class NextLinks : DefaultSkipTokenHandler
{
    public const string ForeignToken = "$skiptoken is not from a next link of this list.";

    /// <summary>For a page that the library has not cut itself. Without a token it goes on by $skip.</summary>
    public static Uri After(HttpRequest request, int pageSize, string? skipToken)
    {
        var query = request.GetNextPageLink(pageSize, skipToken, skipToken is null ? null : _ => skipToken).Query;
        return new Uri(request.ODataFeature().BaseAddress + ODataRequests.PathBelowRoot(request) + query);
    }

    public override IQueryable ApplyTo(
        IQueryable query, SkipTokenQueryOption skipTokenQueryOption, ODataQuerySettings querySettings, ODataQueryOptions queryOptions)
    {
        try
        {
            return base.ApplyTo(query, skipTokenQueryOption, querySettings, queryOptions);
        }
        catch (InvalidOperationException e) when (e is not ODataException)
        {
            // The token has more or fewer parts than the key.
            throw new ODataException(ForeignToken);
        }
    }

    public override Uri GenerateNextPageLink(Uri baseUri, int pageSize, object instance, ODataSerializerContext context)
    {
        var raw = context.QueryOptions?.RawValues;
        var byKey = context.ExpandedResource is null && raw is { OrderBy: null, Apply: null };
        var link = base.GenerateNextPageLink(baseUri, pageSize, byKey ? instance : null, context);

        // The library builds it from the request's own address, which behind a proxy is not the public one.
        var root = context.Request.ODataFeature().BaseAddress;
        var path = link?.PathAndQuery ?? "";
        var at = path.IndexOf($"/{ODataRequests.Prefix}/", StringComparison.OrdinalIgnoreCase);
        if (root is null || at < 0)
        {
            return link!;
        }

        return new Uri(root + path[(at + ODataRequests.Prefix.Length + 2)..]);
    }
}
