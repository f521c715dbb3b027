using System.Text;
using System.Text.Json;

namespace Filmgate.Tests.Compatibility;

/// <summary>Asks a server that holds the demo for every kind of JSON answer, and notes the keys.</summary>
internal sealed class HttpTour(TestGateway gateway)
{
    private string key;

    public JsonKeys Keys { get; } = new();

    public async Task RunAsync()
    {
        await ApiAsync();
        await AskAsync("/odata POST without a key", 401, "POST /odata/Works", "{}");
        await AskAsync("/odata/HoldingsAt without a key", 401, "GET /odata/HoldingsAt(place='a_wood')");
        await UseKeyAsync("reader");
        await AskAsync("/odata POST with a reader's key", 403, "POST /odata/Works", "{}");
        await SetsAsync();
        await QueriesAsync();
        await FunctionsAsync();
        await UseKeyAsync("editor");
        await WritesAsync();
        await RateLimitAsync();
    }

    private async Task ApiAsync()
    {
        await AskAsync("/health", 200, "GET /health");
        await AskAsync("/api/search", 200, "GET /api/search");
        await AskAsync("/api/search", 200, "GET /api/search?q=alexandre");
        await AskAsync("/api/search", 400, "GET /api/search?page=first");
        await AskAsync("/api/suggest", 200, "GET /api/suggest?q=fan");
        await AskAsync("/api/suggest", 200, "GET /api/suggest?q=berg");
        await AskAsync("/api/suggest", 400, "GET /api/suggest?size=many");
    }

    private async Task SetsAsync()
    {
        var service = await AskAsync("/odata", 200, "GET /odata");
        foreach (var set in service.At("value").EnumerateArray().Select(entry => entry.At("name").GetString()))
        {
            await AskAsync($"/odata/{set}", 200, $"GET /odata/{set}", headers: "Prefer: odata.maxpagesize=1000");
        }
    }

    private async Task QueriesAsync()
    {
        var work = $"/odata/Works({await IdAsync("fanny-och-alexander")})";
        await AskAsync("/odata/Works(id)", 200, $"GET {work}");
        await AskAsync("/odata/Works(id)", 404, "GET /odata/Works(999999)");
        await AskAsync("/odata/Works(id)/Title", 200, $"GET {work}/Title");
        await AskAsync("/odata/Works(id)/Variants", 200, $"GET {work}/Variants?$select=Id");
        await AskAsync("/odata $expand", 200, $"GET {work}?$select=Id&$expand=Credits($count=true;$select=Id;$expand=Agent($select=Name))");
        await AskAsync("/odata paging", 200, "GET /odata/Works?$select=Id&$count=true", headers: "Prefer: odata.maxpagesize=2");
        await AskAsync("/odata $apply", 200, "GET /odata/Works?$apply=groupby((Year),aggregate($count as Films))");
        await AskAsync("/odata $filter", 400, "GET /odata/Works?$filter=Nothing eq 1");
        await AskAsync("/odata unknown set", 404, "GET /odata/Nothing");
    }

    private async Task FunctionsAsync()
    {
        string[] calls =
        [
            "OriginalVersions(title='Do You Remember This Movie%3F')",
            $"CharacteristicTree(id={await IdAsync("do-you-remember-1982")})",
            "AuthorsAsSubjects()",
            $"RelatedWorks(id={await IdAsync("do-you-remember-1982")})",
            $"Incorporated(id={await IdAsync("hamlet-recording")})",
            $"TiedTo(id={await IdAsync("hamlet-1964-06-30")})",
            $"Genealogy(id={await IdAsync("do-you-remember-1979-access")})",
            "HoldingsAt(place='a_wood')",
            "MastersWithoutCopyElsewhere()",
        ];
        foreach (var call in calls)
        {
            await AskAsync($"/odata/{call.Split('(')[0]}", 200, $"GET /odata/{call}");
        }
    }

    private async Task WritesAsync()
    {
        const string Film = """
            { "Title": "Made-up film", "Year": 1987, "Credits": [{ "Role": "Director", "Agent": { "Name": "Nobody" } }] }
            """;
        var made = await AskAsync("/odata POST", 201, "POST /odata/Works?$expand=Credits($select=AgentId)", Film);
        var work = $"/odata/Works({made.At("Id")})";
        await AskAsync("/odata POST", 400, "POST /odata/Works", """{ "Year": "soon" }""");
        await AskAsync("/odata POST", 405, "POST /odata/Sources", "{}");
        await AskAsync("/odata PATCH", 200, $"PATCH {work}", """{ "Year": 1988 }""", "Prefer: return=representation");
        await AskAsync("/odata PATCH", 412, $"PATCH {work}", """{ "Year": 1989 }""", $"If-Match: {made.At("@odata.etag")}");
        await AskAsync("/odata DELETE", 409, $"DELETE /odata/Agents({made.At("Credits/0/AgentId")})");
    }

    private async Task RateLimitAsync()
    {
        await gateway.StopAsync();
        gateway.Environment["FILMGATE_RATE_LIMIT__PER_MINUTE"] = "1";
        await gateway.ServeAsync();
        key = null;
        await AskAsync("/odata", 200, "GET /odata");
        await AskAsync("/odata", 429, "GET /odata");
        await AskAsync("/api/search", 429, "GET /api/search");
    }

    private async Task UseKeyAsync(string role) =>
        key = (await gateway.JsonAsync("key", "add", role, "--role", role)).At("key").GetString();

    private async Task<long> IdAsync(string entityKey) =>
        (await gateway.GetJsonAsync($"/odata/Entities?$filter=Key eq '{entityKey}'")).At("value/0/Id").GetInt64();

    /// <param name="call">The method and the address.</param>
    /// <param name="headers">Each as "Name: value".</param>
    private async Task<JsonElement> AskAsync(string name, int status, string call, string body = null, params string[] headers)
    {
        var methodAndAddress = call.Split(' ', 2);
        using var request = new HttpRequestMessage(new HttpMethod(methodAndAddress[0]), methodAndAddress[1]);
        if (body is not null)
        {
            request.Content = new StringContent(body, Encoding.UTF8, "application/json");
        }

        if (key is not null)
        {
            request.Headers.Authorization = new("Bearer", key);
        }

        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            request.Headers.Add(header[0], header[1]);
        }

        using var response = await gateway.Http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, $"{call} gave {(int)response.StatusCode}: {text}");
        var json = JsonElement.Parse(text);
        Keys.Add(response.IsSuccessStatusCode ? name : $"{name} ({status})", json);
        return json;
    }
}
