using Microsoft.OpenApi;

namespace Filmgate.Gateway;

/// <summary>Describes, for /openapi/v1.json, the parameters of a route that reads its query itself.</summary>
internal static class QueryParameter
{
    public static OpenApiParameter Text(string name, string description) => Of(name, description, new() { Type = JsonSchemaType.String });

    public static OpenApiParameter Number(string name, string description) =>
        Of(name, description, new() { Type = JsonSchemaType.Integer });

    /// <summary>One that may be given several times.</summary>
    public static OpenApiParameter Texts(string name, string description) =>
        Of(name, description, new() { Type = JsonSchemaType.Array, Items = new OpenApiSchema { Type = JsonSchemaType.String } });

    public static RouteHandlerBuilder WithQuery(this RouteHandlerBuilder route, IEnumerable<OpenApiParameter> parameters) =>
        route.AddOpenApiOperationTransformer((operation, _, _) =>
        {
            operation.Parameters = [.. parameters];
            return Task.CompletedTask;
        });

    private static OpenApiParameter Of(string name, string description, OpenApiSchema schema) =>
        new() { Name = name, In = ParameterLocation.Query, Description = description, Schema = schema };
}
