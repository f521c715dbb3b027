using System.Text.Json;

namespace Filmgate.Tests;

/// <summary>One work with something in every table, and enough plain ones to fill several pages.</summary>
public sealed class ODataFixture : IAsyncLifetime
{
    public const int Works = 232;

    private const string Rich = """
        <work key="fanny"><title>Fanny och Alexander</title><identifier>F-1</identifier>
            <description>Två barn</description><subject>Childhood</subject>
          <genre>Drama</genre><date code="1982">1982</date><language code="swe">Swedish</language>
          <rights>Reserved</rights><link>https://example.org/f</link>
          <country>Sweden</country><enteredBy>SECRET</enteredBy>
          <credit type="creator"><role>Director</role><agent><name>Ingmar Bergman</name><address>SECRET</address></agent></credit>
          <credit private="true"><agent><name>SECRET</name></agent></credit>
          <event type="award"><title>Academy Awards</title><date code="1984">1984</date></event>
          <relation type="based on" target="draft"/><relation type="related" target="ö"/>
          <variant><title>Television version</title>
            <manifestation><carrier>35 mm</carrier><duration code="18720">312 min</duration><track><note>Mono</note></track>
              <item><identifier>C-1</identifier><storage>SECRET</storage><collection><title>Prints</title></collection></item>
            </manifestation>
          </variant>
        </work>
        """;

    internal TestGateway Gateway { get; } = new();

    internal long Fanny { get; private set; }

    internal long Draft { get; private set; }

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        Fanny = await Gateway.PutAsync("fanny", Rich);
        Draft = await Gateway.PutAsync("draft", "<work><title>SECRET</title><date code=\"1982\">1982</date></work>", published: false);
        await Gateway.PutAsync("ö", "<work><title>Örnen's 100% \"flight\"</title></work>");

        // Years tie, and some are missing, which is what breaks paging of a sorted list.
        await Gateway.WriteAsync("partner", [.. Enumerable.Range(0, Works - 2).Select(n => Documents.Upsert($"{n}", $"""
            <work><title>Newsreel {n}</title>{(n % 5 == 0 ? "" : $"<date code=\"{1950 + (n % 3)}\">{1950 + (n % 3)}</date>")}
              <credit><agent><name>Newsreel Unit</name></agent></credit><variant><manifestation/></variant></work>
            """))]);
        await Gateway.Get<Search.IndexFollower>().CatchUpAsync(default);
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    /// <summary>The entries of every page.</summary>
    internal async Task<List<JsonElement>> AllAsync(string query, int? pageSize = null)
    {
        var entries = new List<JsonElement>();
        for (var next = $"/odata/{query}"; next is not null;)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, next);
            request.Headers.Add("Prefer", pageSize is null ? [] : [$"odata.maxpagesize={pageSize}"]);
            var page = await Gateway.GetJsonAsync(request);
            entries.AddRange(page.GetProperty("value").EnumerateArray());
            next = page.TryGetProperty("@odata.nextLink", out var link) ? link.GetString() : null;
        }

        return entries;
    }
}
