using Microsoft.AspNetCore.OData;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.Extensions.Options;
using Microsoft.OData;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

internal static class ODataRequests
{
    public const string Prefix = "odata";

    /// <summary>Parses the request's path against the model, and tells OData's formatters what they are to write.</summary>
    /// <exception cref="ODataException">The path is malformed, or names nothing in the model.</exception>
    public static ODataPath Parse(HttpRequest request)
    {
        var services = request.HttpContext.RequestServices;
        var feature = request.ODataFeature();
        feature.Model = CatalogueEdm.Model;
        feature.RoutePrefix = Prefix;
        feature.BaseAddress = $"{services.GetRequiredService<Identity>().SiteUrl(request)}/{Prefix}/";
        var relative = new Uri("./" + PathBelowRoot(request), UriKind.Relative);
        var root = new Uri(feature.BaseAddress);
        var address = new Uri(root, relative + request.QueryString.ToUriComponent());
        var parser = new ODataUriParser(CatalogueEdm.Model, root, address, request.GetRouteServices())
        {
            UrlKeyDelimiter = ODataUrlKeyDelimiter.Slash,
        };
        feature.Path = parser.ParsePath();
        return feature.Path;
    }

    public static string PathBelowRoot(HttpRequest request) => request.Path.ToUriComponent()[(Prefix.Length + 2)..];

    /// <summary>The value that the Prefer header gives a preference, in small letters and without its parameters.</summary>
    public static string? Preference(HttpRequest request, string name) => request.Headers.GetCommaSeparatedValues("Prefer")
        .Select(text => text.Split(';')[0].ToLowerInvariant().Split('=', StringSplitOptions.TrimEntries))
        .FirstOrDefault(parts => parts is [var given, _] && given == name)?[1].Trim('"');
}
