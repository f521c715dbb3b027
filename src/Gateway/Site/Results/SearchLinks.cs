using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway;

/// <summary>Takes the search that a page shows to another address.</summary>
internal static class SearchLinks
{
    /// <summary>These say which part of a list is shown, and mean nothing elsewhere.</summary>
    private static readonly string[] OfOnePage = ["page", FacetValuesPage.SoughtParameter, FacetValuesPage.OrderParameter];

    public static IEnumerable<KeyValuePair<string, StringValues>> SearchWithout(this HttpRequest request, params string[] names) =>
        request.Query.ExceptBy(names.Concat(OfOnePage), parameter => parameter.Key, StringComparer.OrdinalIgnoreCase);

    /// <param name="path">What follows /search.</param>
    public static string SearchAt(this HttpRequest request, string path, params string[] without) =>
        $"~/search{path}{QueryString.Create(request.SearchWithout(without))}";

    public static string SearchWith(this HttpRequest request, string name, StringValues values) =>
        $"~/search{QueryString.Create(request.SearchWithout(name).Append(new(name, values)))}";
}
