using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Microsoft.OpenApi;

namespace Filmgate.Tests;

/// <summary>What programs other than our own meet: Basic authentication, and the description of the routes.</summary>
public sealed class ProgramAccessTests(ODataFixture fixture) : IClassFixture<ODataFixture>
{
    private TestGateway Gateway => fixture.Gateway;

    [Fact]
    public async Task A_key_works_as_the_password_but_not_for_a_write_that_a_browser_was_made_to_send()
    {
        var key = (await Gateway.JsonAsync("key", "add", "excel", "--role", "editor")).GetProperty("key").GetString();
        var draft = $"/odata/Works({fixture.Draft})";

        Assert.Equal(HttpStatusCode.OK, await SendAsync(HttpMethod.Get, draft, $"anyone:{key}"));
        Assert.Equal(HttpStatusCode.OK, await SendAsync(HttpMethod.Get, draft, $":{key}"));
        Assert.Equal(HttpStatusCode.Unauthorized, await SendAsync(HttpMethod.Get, draft, $"anyone:{key}x"));
        Assert.Equal(HttpStatusCode.NotFound, await SendAsync(HttpMethod.Get, draft, "ann:a proxy's own password"));
        Assert.Equal(HttpStatusCode.NoContent, await SendAsync(HttpMethod.Patch, draft, $"anyone:{key}"));
        Assert.Equal(HttpStatusCode.BadRequest, await SendAsync(HttpMethod.Patch, draft, $"anyone:{key}", "https://elsewhere.example"));
    }

    [Fact]
    public async Task The_description_is_valid_has_every_json_route_and_names_every_property_that_they_give()
    {
        var text = await Gateway.Http.GetStringAsync("/openapi/v1.json");
        var (document, diagnostic) = OpenApiDocument.Parse(text, "json");
        var routes = Routes.Of(Gateway).Select(route => route.RoutePattern.RawText)
            .Where(path => path.StartsWith("/api/", StringComparison.Ordinal));

        Assert.Empty(diagnostic.Errors);
        Assert.All(routes.Append("/health").Append("/odata/Works"), path => Assert.Contains(path, document.Paths.Keys));
        Assert.Contains(document.Paths["/api/search"].Operations[HttpMethod.Get].Parameters, parameter => parameter.Name == "decade");
        foreach (var (path, item) in document.Paths.Where(path => !path.Key.Contains('{')))
        {
            var answer = await Gateway.GetJsonAsync($"{path}?q=fanny");
            AssertDescribes(item.Operations[HttpMethod.Get].Responses["200"].Content["application/json"].Schema, answer);
        }

        await Gateway.GetJsonAsync(document.Paths.Keys.Single(path => path.Contains("/Works(")).Replace("{Id}", $"{fixture.Fanny}"));
    }

    private static void AssertDescribes(IOpenApiSchema schema, JsonElement value)
    {
        var type = value.ValueKind switch
        {
            JsonValueKind.Object => JsonSchemaType.Object,
            JsonValueKind.Array => JsonSchemaType.Array,
            JsonValueKind.String => JsonSchemaType.String,
            JsonValueKind.Number => JsonSchemaType.Integer | JsonSchemaType.Number,
            JsonValueKind.Null => JsonSchemaType.Null,
            _ => JsonSchemaType.Boolean,
        };
        Assert.True((schema.Type & type) > 0, $"{value} is no {schema.Type}.");
        if (value.ValueKind is JsonValueKind.Array && value.GetArrayLength() > 0)
        {
            AssertDescribes(schema.Items, value[0]);
        }

        // The set Entities gives each entity with the properties of its own kind too.
        if (value.ValueKind is JsonValueKind.Object && !value.TryGetProperty("@odata.type", out _))
        {
            foreach (var property in value.EnumerateObject().Where(property => !property.Name.StartsWith('@')))
            {
                AssertDescribes(schema.AdditionalProperties ?? schema.Properties[property.Name], property.Value);
            }
        }
    }

    private async Task<HttpStatusCode> SendAsync(HttpMethod method, string path, string credentials, string origin = null)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Headers.Authorization = new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(credentials)));
        if (origin is not null)
        {
            request.Headers.Add("Origin", origin);
        }

        request.Content = method == HttpMethod.Get ? null : JsonContent.Create(new Dictionary<string, int> { ["Year"] = 1983 });
        using var response = await Gateway.Http.SendAsync(request);
        return response.StatusCode;
    }
}
