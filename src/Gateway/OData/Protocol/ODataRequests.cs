using Microsoft.AspNetCore.OData.Abstracts;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.OData;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>The model, once the library has been told of it. That is left to the first request, since many servers never get one.</summary>
internal sealed record ODataService(IEdmModel Model);

internal static class ODataRequests
{
    public const string Prefix = "odata";

    /// <summary>Tells OData's formatters which service the request is for.</summary>
    public static IODataFeature Begin(HttpRequest request)
    {
        var services = request.HttpContext.RequestServices;
        var feature = request.ODataFeature();
        feature.Model = services.GetRequiredService<ODataService>().Model;
        feature.RoutePrefix = Prefix;
        feature.BaseAddress = $"{services.GetRequiredService<Identity>().SiteUrl(request)}/{Prefix}/";
        return feature;
    }

    /// <summary>Parses the request's path against the model, and tells OData's formatters what they are to write.</summary>
    /// <exception cref="ODataException">The path is malformed, or names nothing in the model.</exception>
    public static ODataPath Parse(HttpRequest request)
    {
        var feature = Begin(request);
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
