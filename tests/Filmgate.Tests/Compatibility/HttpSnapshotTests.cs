using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.AspNetCore.Routing;

namespace Filmgate.Tests.Compatibility;

public sealed partial class HttpSnapshotTests
{
    [Fact]
    public async Task Routes_stay()
    {
        await using var gateway = await TestGateway.ServingAsync();

        var routes = Routes.Of(gateway).SelectMany(route => route.Calls().Select(call => $"{PathOf(route)} {call.Method}"));

        await Snapshot.VerifyAsync("routes", routes);
    }

    [Fact]
    public async Task The_OData_model_keeps_its_types_sets_and_functions()
    {
        await using var gateway = await TestGateway.ServingAsync();

        var metadata = await MetadataAsync(gateway);

        var schemas = metadata.Descendants().Where(element => element.Name.LocalName == "Schema");
        await Snapshot.VerifyAsync("metadata", schemas.SelectMany(schema => Facts(schema, parent: "")));
    }

    [Fact]
    public async Task Every_JSON_answer_keeps_its_keys()
    {
        await using var gateway = new TestGateway();
        await gateway.ServeAsync("demo");
        var metadata = await MetadataAsync(gateway);
        var tour = new HttpTour(gateway);

        await tour.RunAsync();

        var apis = Routes.Of(gateway).Select(PathOf).Where(path => path.StartsWith("/api/", StringComparison.Ordinal));
        var functions = metadata.Descendants()
            .Where(element => element.Name.LocalName == "FunctionImport")
            .Select(function => $"/odata/{function.Attribute("Name").Value}");
        var missed = apis.Concat(functions).Except(tour.Keys.Answers).ToList();
        Assert.True(missed.Count == 0, $"Add a call to {nameof(HttpTour)} for: {string.Join(", ", missed)}.");
        await Snapshot.VerifyAsync("http-json", tour.Keys.Lines());
    }

    private static async Task<XElement> MetadataAsync(TestGateway gateway) =>
        XElement.Parse(await gateway.Http.GetStringAsync("/odata/$metadata"));

    /// <summary>Without the names of its parameters, which no caller sees.</summary>
    private static string PathOf(RouteEndpoint route) => "/" + Parameter().Replace(route.RoutePattern.RawText, "{}").TrimStart('/');

    /// <summary>A line for the element and for each below it, with its attributes, under the names of its parents.</summary>
    private static IEnumerable<string> Facts(XElement element, string parent)
    {
        var attributes = element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).ToList();
        var name = attributes.Find(attribute => attribute.Name.LocalName is "Name" or "Namespace" or "Path" or "Term" or "Property");
        var path = $"{parent}{element.Name.LocalName} {name?.Value}".TrimEnd();
        var details = attributes.Where(attribute => attribute != name).Select(attribute => $"{attribute.Name}={attribute.Value}").ToList();
        if (!element.HasElements && element.Value.Length > 0)
        {
            details.Add(element.Value);
        }

        yield return string.Join(' ', details.Order(StringComparer.Ordinal).Prepend(path));
        foreach (var fact in element.Elements().SelectMany(child => Facts(child, $"{path} / ")))
        {
            yield return fact;
        }
    }

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Parameter();
}
