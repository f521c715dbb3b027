using System.Text.Json.Nodes;

namespace Filmgate.Benchmarks;

/// <summary>A running server. Disposing of it kills it.</summary>
internal sealed record Site(Child Process, string Url) : IDisposable
{
    public static HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Oai => $"{Url}/oai";

    public async Task<JsonNode> JsonAsync(string path) => JsonNode.Parse(await Http.GetStringAsync($"{Url}{path}"))!;

    public async Task<bool> AnswersAsync(string path)
    {
        using var response = await Http.GetAsync($"{Url}{path}");
        return response.IsSuccessStatusCode;
    }

    public Task UntilHealthyAsync() => Timing.UntilAsync("/health to pass", () => AnswersAsync("/health"));

    /// <summary>The id of the first entry that an OData query gives.</summary>
    public async Task<long> FirstIdAsync(string query) => (long)(await JsonAsync($"/odata/{query}"))["value"]![0]!["Id"]!;

    /// <summary>How many works a search with these parameters finds.</summary>
    public async Task<int> FoundAsync(string parameters) => (int)(await JsonAsync($"/api/search?size=1&{parameters}"))["total"]!;

    public void Dispose() => Process.Dispose();
}
