using System.Text.Json.Serialization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Filmgate.Gateway;

/// <summary>/openapi/v1.json. A route is in it if it has a summary, and its schemas are made from the types that it answers with.</summary>
internal static class OpenApiFeature
{
    public static void AddJsonDescription(this IServiceCollection services)
    {
        // By default each number would be described as a number or a text.
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
        services.AddOpenApi(options =>
        {
            // More tools read 3.0 than 3.1.
            options.OpenApiVersion = OpenApiSpecVersion.OpenApi3_0;
            options.ShouldInclude = route =>
                route.HttpMethod != HttpMethods.Head && route.ActionDescriptor.EndpointMetadata.OfType<EndpointSummaryAttribute>().Any();
            options.AddDocumentTransformer(CompleteAsync);
        });
    }

    private static Task CompleteAsync(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellation)
    {
        var identity = context.ApplicationServices.GetRequiredService<Identity>();
        var request = context.ApplicationServices.GetRequiredService<IHttpContextAccessor>().HttpContext!.Request;
        document.Info = new OpenApiInfo
        {
            Title = identity.Name,
            Version = typeof(OpenApiFeature).Assembly.GetName().Version!.ToString(3),
            Description = "Search, health and OData. Reading needs no key. /odata/$metadata describes OData's links and functions too.",
        };
        document.Servers = [new OpenApiServer { Url = identity.SiteUrl(request) }];
        new ODataDescription(document).Add();
        return Task.CompletedTask;
    }
}
