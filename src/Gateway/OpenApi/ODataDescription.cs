using Filmgate.Catalogue;
using Microsoft.OData.Edm;
using Microsoft.OpenApi;

namespace Filmgate.Gateway;

/// <summary>Adds OData's entity sets to the description, from the model.</summary>
internal sealed class ODataDescription(OpenApiDocument document)
{
    private const string BearerKey = "key";
    private const string BasicKey = "keyAsPassword";

    public void Add()
    {
        document.AddComponent<IOpenApiSecurityScheme>(BearerKey, Scheme("bearer", "A key from filmgate key add."));
        document.AddComponent<IOpenApiSecurityScheme>(BasicKey, Scheme("basic", "Any user name, and a key as the password."));
        foreach (var set in CatalogueEdm.Model.EntityContainer.EntitySets())
        {
            Add(set);
        }
    }

    private static OpenApiSecurityScheme Scheme(string name, string description) =>
        new() { Type = SecuritySchemeType.Http, Scheme = name, Description = description };

    private static OpenApiSchema SchemaOf(IEdmTypeReference type)
    {
        var schema = type.PrimitiveKind() switch
        {
            EdmPrimitiveTypeKind.Int32 => new OpenApiSchema { Type = JsonSchemaType.Integer, Format = "int32" },
            EdmPrimitiveTypeKind.Int64 => new OpenApiSchema { Type = JsonSchemaType.Integer, Format = "int64" },
            EdmPrimitiveTypeKind.Double => new OpenApiSchema { Type = JsonSchemaType.Number },
            EdmPrimitiveTypeKind.Boolean => new OpenApiSchema { Type = JsonSchemaType.Boolean },
            _ => new OpenApiSchema { Type = JsonSchemaType.String },
        };
        if (type.IsNullable)
        {
            schema.Type |= JsonSchemaType.Null;
        }

        return schema;
    }

    private static Dictionary<string, OpenApiMediaType> Json(IOpenApiSchema schema) =>
        new() { ["application/json"] = new() { Schema = schema } };

    private static OpenApiSchema PageOf(IOpenApiSchema entity) => new()
    {
        Type = JsonSchemaType.Object,
        Required = new HashSet<string> { "value" },
        Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["value"] = new OpenApiSchema { Type = JsonSchemaType.Array, Items = entity },
            ["@odata.count"] = new OpenApiSchema { Type = JsonSchemaType.Integer },
            ["@odata.nextLink"] = new OpenApiSchema { Type = JsonSchemaType.String },
        },
    };

    private static IEnumerable<OpenApiParameter> Shaping() =>
        [QueryParameter.Text("$select", "The properties to give."), QueryParameter.Text("$expand", "The linked entities to give too.")];

    private static IEnumerable<OpenApiParameter> Listing() =>
    [
        QueryParameter.Text("$filter", "Such as Year ge 1950."),
        QueryParameter.Text("$search", "Words that the work has."),
        QueryParameter.Text("$orderby", "Such as Year desc."),
        QueryParameter.Number("$top", "The most entities to give, on all pages together."),
        QueryParameter.Number("$skip", "How many to leave out first."),
        QueryParameter.Text("$count", "true, to have the total."),
        .. Shaping(),
    ];

    private static OpenApiParameter KeyParameter(IEdmStructuralProperty key) =>
        new() { Name = key.Name, In = ParameterLocation.Path, Required = true, Schema = SchemaOf(key.Type) };

    private void Add(IEdmEntitySet set)
    {
        var type = set.EntityType;
        var properties = type.StructuralProperties()
            .ToDictionary(property => property.Name, IOpenApiSchema (property) => SchemaOf(property.Type));
        document.AddComponent<IOpenApiSchema>(type.Name, new OpenApiSchema { Type = JsonSchemaType.Object, Properties = properties });
        var entity = new OpenApiSchemaReference(type.Name, document);
        var keys = type.Key().ToList();
        var all = new OpenApiPathItem();
        var one = new OpenApiPathItem { Parameters = [.. keys.Select(KeyParameter)] };
        all.AddOperation(HttpMethod.Get, Read($"list{set.Name}", PageOf(entity), Listing()));
        one.AddOperation(HttpMethod.Get, Read($"get{type.Name}", entity, Shaping()));
        var row = CatalogueEdm.ClrType(type);
        if (row != typeof(SourceRow) && row != typeof(EntityRow))
        {
            var made = new OpenApiResponse { Description = "Made", Content = Json(entity) };
            all.AddOperation(HttpMethod.Post, Write($"create{type.Name}", entity, "201", made));
            one.AddOperation(HttpMethod.Patch, Write($"change{type.Name}", entity, "204", new() { Description = "Changed" }));
            one.AddOperation(HttpMethod.Delete, Write($"delete{type.Name}", body: null, "204", new() { Description = "Deleted" }));
        }

        var key = string.Join(',', keys.Select(part => $"{part.Name}={{{part.Name}}}"));
        document.Paths[$"/odata/{set.Name}"] = all;
        document.Paths[$"/odata/{set.Name}({key})"] = one;
    }

    private OpenApiOperation Read(string name, IOpenApiSchema answer, IEnumerable<OpenApiParameter> parameters)
    {
        var operation = Operation(name, "200", new() { Description = "Found", Content = Json(answer) });
        operation.Parameters = [.. parameters];

        // An empty requirement says that a key is optional.
        operation.Security!.Add([]);
        return operation;
    }

    private OpenApiOperation Write(string name, IOpenApiSchema? body, string status, OpenApiResponse answer)
    {
        var operation = Operation(name, status, answer);
        operation.RequestBody = body is null ? null : new OpenApiRequestBody { Required = true, Content = Json(body) };
        return operation;
    }

    private OpenApiOperation Operation(string name, string status, OpenApiResponse answer) => new()
    {
        OperationId = name,
        Tags = new HashSet<OpenApiTagReference> { new("OData", document) },
        Responses = new() { [status] = answer, ["default"] = new OpenApiResponse { Description = "Refused; error.message says why." } },
        Security = [Requirement(BearerKey), Requirement(BasicKey)],
    };

    private OpenApiSecurityRequirement Requirement(string scheme) => new() { [new OpenApiSecuritySchemeReference(scheme, document)] = [] };
}
