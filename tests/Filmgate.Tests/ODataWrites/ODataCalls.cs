using System.Text;
using System.Text.Json;

namespace Filmgate.Tests;

/// <summary>Calls the OData service with a key.</summary>
internal sealed class ODataCalls(TestGateway gateway, string key)
{
    /// <param name="headers">Each as "Name: value".</param>
    public async Task<ODataAnswer> SendAsync(string method, string path, string body = null, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), $"/odata/{path}");
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        foreach (var parts in headers.Concat(key is null ? [] : [$"Authorization: Bearer {key}"]).Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(parts[0], parts[1]);
        }

        using var response = await gateway.Http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode < 500, $"{method} {path} failed: {text}\n{gateway.LogText}");
        var answered = response.Headers.ToDictionary(
            header => header.Key, header => string.Join(", ", header.Value), StringComparer.OrdinalIgnoreCase);
        return new((int)response.StatusCode, text, answered);
    }

    public async Task<ODataAnswer> GetAsync(string path) => (await SendAsync("GET", path)).Expect(200);

    public async Task<ODataAnswer> PostAsync(string path, string body) => (await SendAsync("POST", path, body)).Expect(201);

    public async Task<ODataAnswer> PatchAsync(string path, string body) => (await SendAsync("PATCH", path, body)).Expect(204);

    public async Task DeleteAsync(string path) => (await SendAsync("DELETE", path)).Expect(204);

    /// <summary>One property of every entry of a collection.</summary>
    public async Task<string[]> ListAsync(string path, string property) =>
        [.. (await GetAsync(path)).Json.GetProperty("value").EnumerateArray().Select(entry => entry.GetProperty(property).ToString())];
}

internal sealed record ODataAnswer(int Status, string Body, Dictionary<string, string> Headers)
{
    public JsonElement Json => JsonElement.Parse(Body);

    public string Id => this["Id"];

    /// <summary>The address in the Location header, below the service root.</summary>
    public string Link => Headers["Location"].Split("/odata/")[1];

    /// <summary>The value at a path such as <c>Variants/0/Title</c>; empty for null.</summary>
    public string this[string path] => Json.At(path).ToString();

    public ODataAnswer Expect(int status)
    {
        Assert.True(Status == status, $"Expected {status}, got {Status}: {Body}");
        return this;
    }
}
