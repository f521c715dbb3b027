using System.Net;
using System.Text.Json;
using System.Xml.Linq;

namespace Filmgate.Tests;

/// <summary>The demo, running once for all the tests that only read the five sample cases.</summary>
public sealed class CasesFixture : IAsyncLifetime
{
    private string key;

    internal TestGateway Gateway { get; } = new();

    public async Task InitializeAsync()
    {
        Gateway.Environment["FILMGATE_NAME"] = "Sample Archive";
        await Gateway.ServeAsync("demo");
        key = (await Gateway.JsonAsync("key", "add", "tests", "--role", "reader")).GetProperty("key").GetString();
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    internal Task<long> IdAsync(string entityKey) => Gateway.IdOfKeyAsync(entityKey);

    internal async Task<long> WorkAsync(string title) =>
        (await Gateway.ValuesAsync($"Works?$filter=Title eq '{title}' and Source/Name eq 'local'")).Single().GetProperty("Id").GetInt64();

    internal async Task<List<JsonElement>> StaffValuesAsync(string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/odata/{path}") { Headers = { Authorization = new("Bearer", key) } };
        using var response = await Gateway.Http.SendAsync(request);
        var page = JsonElement.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
        return [.. page.GetProperty("value").EnumerateArray()];
    }

    internal async Task<XElement> RecordAsync(long id, string prefix) =>
        (await Gateway.OaiAsync($"verb=GetRecord&metadataPrefix={prefix}&identifier={Gateway.OaiIdentifier(id)}"))
            .Descendants(OaiCalls.Ns + "metadata").Single();

    internal async Task<string> PageAsync(string path) => WebUtility.HtmlDecode(await Gateway.Http.GetStringAsync(path));
}

[CollectionDefinition(nameof(CasesFixture))]
public sealed class SharedCases : ICollectionFixture<CasesFixture>;

internal static class CaseReading
{
    public static async Task<List<JsonElement>> ValuesAsync(this TestGateway gateway, string path) =>
        [.. (await gateway.GetJsonAsync($"/odata/{path}")).GetProperty("value").EnumerateArray()];

    public static async Task<long> IdOfKeyAsync(this TestGateway gateway, string key) =>
        (await gateway.ValuesAsync($"Entities?$filter=Key eq '{key}'&$select=Id")).Single().GetProperty("Id").GetInt64();

    /// <summary>Each value's properties at these paths, as one line.</summary>
    public static List<string> Lines(this IEnumerable<JsonElement> values, params string[] paths) =>
        [.. values.Select(value => string.Join(" | ", paths.Select(path => value.At(path))))];
}
