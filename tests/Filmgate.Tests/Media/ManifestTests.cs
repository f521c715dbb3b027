using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Filmgate.Gateway;
using Json.Schema;

namespace Filmgate.Tests.Media;

[Collection(nameof(MediaSite))]
public sealed class ManifestTests(MediaSite site)
{
    [FactNeeding(Need.ReferenceData)]
    public async Task Every_kind_of_manifest_is_valid()
    {
        var schema = OfficialSchema();
        var options = new EvaluationOptions { RequireFormatValidation = true };
        foreach (var title in new[] { "Tide", "Regatta", "Lost", "Odd" })
        {
            var manifest = await ManifestAsync(title);
            Assert.True(schema.Evaluate(JsonElement.Parse(manifest.ToJsonString()), options).IsValid, manifest.ToJsonString());
        }

        var shapeless = await ManifestAsync("Regatta");
        shapeless["items"][0].AsObject().Remove("duration");
        Assert.False(schema.Evaluate(JsonElement.Parse(shapeless.ToJsonString()), options).IsValid);
    }

    [Fact]
    public async Task A_file_is_painted_with_its_captions_chapters_rights_and_holder()
    {
        var address = $"{site["Tide"]}/manifest.json";
        Assert.Contains(address, Pages.Links(await site.Gateway.PageAsync(site["Tide"])));
        using var response = await site.Gateway.Http.GetAsync(address);
        Assert.Equal("*", response.Headers.GetValues("Access-Control-Allow-Origin").Single());
        Assert.Equal("application/ld+json", response.Content.Headers.ContentType.MediaType);

        var manifest = await ManifestAsync("Tide");
        var canvas = Assert.Single(manifest["items"].AsArray());
        Assert.Equal(site.Gateway.Url + address, (string)manifest["id"]);
        Assert.Equal("30 64 48", $"{canvas["duration"]} {canvas["width"]} {canvas["height"]}");
        Assert.Equal($"{site.Partner.Url}/clip.webm", (string)canvas["items"][0]["items"][0]["body"]["id"]);
        Assert.Equal(["en", "de", "fr"], canvas["annotations"][0]["items"].AsArray().Select(each => (string)each["body"]["language"]));
        Assert.Equal(
            [$"Dawn {canvas["id"]}#t=0,20", $"Noon {canvas["id"]}#t=20,30"],
            manifest["structures"][0]["items"].AsArray().Select(range => $"{range["label"]["none"][0]} {range["items"][0]["id"]}"));
        Assert.Equal("http://creativecommons.org/licenses/by/4.0/", (string)manifest["rights"]);
        Assert.Equal("Pier Museum", (string)manifest["requiredStatement"]["value"]["none"][0]);
        Assert.Equal($"{site.Partner.Url}/moved.png", (string)manifest["thumbnail"][0]["id"]);
        Assert.Equal("\u2060<b>Boats</b>", (string)manifest["summary"]["en"][0]);
        Assert.DoesNotContain("secret", manifest.ToJsonString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task A_hosts_player_and_a_file_of_unknown_length_are_offered_but_not_painted()
    {
        var hosted = (await ManifestAsync("Regatta"))["items"][0];
        Assert.Equal("540 https://vimeo.com/1234567", $"{hosted["duration"]} {hosted["rendering"][0]["id"]}");
        Assert.Empty(hosted["items"][0]["items"].AsArray());

        var untimed = await ManifestAsync("Lost");
        Assert.Equal($"{site.Partner.Url}/gone.webm", (string)untimed["items"][0]["rendering"][0]["id"]);
        Assert.DoesNotMatch("duration|painting|structures|\"rights\"", untimed.ToJsonString());
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_viewer_on_another_site_can_read_it_and_nothing_else()
    {
        const string Read = """
            ([address, type]) => fetch(address, { headers: { Accept: type } }).then(answer => answer.text(), () => null)
            """;
        await using var tab = await Browser.OpenAsync(site.Partner.Url);
        await tab.Page.GotoAsync("still.png");
        Task<string> ReadAsync(string path) =>
            tab.Page.EvaluateAsync<string>(Read, new[] { site.Gateway.Url + path, PageMedia.ManifestType });

        Assert.Contains("\"type\":\"Manifest\"", await ReadAsync($"{site["Tide"]}/manifest.json"));
        Assert.Null(await ReadAsync("/odata/Works"));
    }

    [Theory]
    [InlineData("Bare")]
    [InlineData("Withdrawn")]
    public Task A_work_with_nothing_public_to_play_has_none(string title) =>
        site.Gateway.PageAsync($"{site[title]}/manifest.json", HttpStatusCode.NotFound);

    /// <summary>It keeps its definitions under names of its own, where this validator does not look for them.</summary>
    private static JsonSchema OfficialSchema()
    {
        var text = File.ReadAllText(ReferenceData.PathOf("standards/schemas/iiif/iiif_3_0.json"));
        var official = JsonElement.Parse(text.Replace("#/types/", "#/definitions/").Replace("#/classes/", "#/definitions/"));
        var definitions = new JsonObject();
        string[] groups = ["types", "classes"];
        foreach (var definition in groups.SelectMany(group => official.GetProperty(group).EnumerateObject()))
        {
            definitions[definition.Name] = JsonNode.Parse(definition.Value.GetRawText());
        }

        var schema = new JsonObject
        {
            ["$schema"] = official.GetProperty("$schema").GetString(),
            ["definitions"] = definitions,
            ["$ref"] = "#/definitions/manifest",
        };
        return JsonSchema.FromText(schema.ToJsonString());
    }

    private async Task<JsonNode> ManifestAsync(string title) =>
        JsonNode.Parse(await site.Gateway.Http.GetStringAsync($"{site[title]}/manifest.json"));
}
