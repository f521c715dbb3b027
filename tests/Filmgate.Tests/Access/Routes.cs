using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Filmgate.Tests;

/// <summary>The routes of the running program, so that tests of all of them include those added later.</summary>
internal static class Routes
{
    public static IEnumerable<RouteEndpoint> Of(TestGateway gateway) => gateway.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    /// <summary>The methods that it answers, each with the query that chooses a page's handler.</summary>
    public static IEnumerable<(string Method, string Query)> Calls(this RouteEndpoint route) =>
        route.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page
            ? page.HandlerMethods
                .Select(handler => (handler.HttpMethod.ToUpperInvariant(), handler.Name is null ? "" : $"?handler={handler.Name}"))
                .Union([("GET", "")])
            : (route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST", "DELETE"]).Select(method => (method, ""));

    /// <summary>Its path with every combination of the values offered for its parameters.</summary>
    public static IEnumerable<string> Paths(this RouteEndpoint route, Func<RoutePatternParameterPart, IEnumerable<string>> values) =>
        route.RoutePattern.PathSegments.SelectMany(segment => segment.Parts.Select((part, at) => (Part: part, Slash: at == 0 ? "/" : "")))
            .Aggregate(
                (IEnumerable<string>)[""],
                (paths, next) => paths.SelectMany(_ => Texts(next.Part, values), (path, text) => path + next.Slash + text))
            .Select(path => path.Length > 1 ? path.TrimEnd('/') : "/");

    public static bool IsNumber(this RoutePatternParameterPart parameter) =>
        parameter.ParameterPolicies.Any(policy => policy.Content is "int" or "long");

    private static IEnumerable<string> Texts(
        RoutePatternPart part, Func<RoutePatternParameterPart, IEnumerable<string>> values) => part switch
        {
            RoutePatternParameterPart { IsCatchAll: true } => [""],
            RoutePatternParameterPart parameter when parameter.ParameterPolicies.Any(policy => policy.Content is "guid") =>
                [$"{Guid.Empty}"],
            RoutePatternParameterPart parameter => values(parameter),
            RoutePatternSeparatorPart separator => [separator.Content],
            _ => [((RoutePatternLiteralPart)part).Content],
        };
}
