using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Answers a path that ends in $ref with the addresses of its entities.</summary>
internal static class References
{
    public static bool IsForReferences(this ODataPath path) => path.LastSegment is NavigationPropertyLinkSegment or ReferenceSegment;

    public static IActionResult One(HttpRequest request, object row)
    {
        var root = request.ODataFeature().BaseAddress;
        return Answer(new JsonObject { ["@odata.context"] = $"{root}$metadata#$ref", ["@odata.id"] = AddressOf(row, root) });
    }

    /// <param name="rows">A page, and one more if there is another page.</param>
    public static IActionResult Many(HttpRequest request, List<object> rows, int pageSize)
    {
        var feature = request.ODataFeature();
        var root = feature.BaseAddress;
        JsonArray value = [.. rows.Take(pageSize).Select(row => new JsonObject { ["@odata.id"] = AddressOf(row, root) })];
        var answer = new JsonObject { ["@odata.context"] = $"{root}$metadata#Collection($ref)" };
        if (feature.TotalCount is { } total)
        {
            answer["@odata.count"] = total;
        }

        answer["value"] = value;
        if (rows.Count > pageSize)
        {
            answer["@odata.nextLink"] = NextLinks.After(request, pageSize, skipToken: null).AbsoluteUri;
        }

        return Answer(answer);
    }

    private static ContentResult Answer(JsonObject answer) =>
        new() { ContentType = "application/json; odata.metadata=minimal; charset=utf-8", Content = answer.ToJsonString() };

    private static string AddressOf(object row, string root)
    {
        var set = CatalogueEdm.SetOf(row.GetType());
        var keys = set.EntityType.Key().Select(key => (key.Name, Value: row.GetType().GetProperty(key.Name)!.GetValue(row))).ToList();
        var key = keys is [var only] ? $"{only.Value}" : string.Join(',', keys.Select(part => $"{part.Name}={part.Value}"));
        return $"{root}{set.Name}({key})";
    }
}
