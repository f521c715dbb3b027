using System.Text;
using System.Text.Json;
using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests;

/// <summary>Mends as the commands count them, and as the site and OAI-PMH show them.</summary>
public sealed class MendedRunTests : HarvestRig
{
    private const string Escaped = "Salt &amp;amp; Pepper";

    [Fact]
    public async Task A_harvest_counts_its_mends_and_serves_the_original_until_it_is_told_to_rewrite()
    {
        Partner.Retitle(1, Escaped);
        Partner.Retitle(2, "Two</dc:title><dc:creator>Pier Films</dc:creator><dc:title>Zwei");
        await AddAsync();

        var preview = await Gateway.RunAsync("source", "preview", "p");
        var first = await HarvestAsync("complete added=10 repaired=1");
        await HarvestAsync("complete unchanged=10", "--full");

        Assert.Contains("Mended: text escaped twice", preview.Output);
        var counts = first.Json.GetProperty("repairs").Deserialize<Dictionary<string, int>>();
        Assert.Equal(new() { ["text escaped twice"] = 1, ["names of organisations"] = 1 }, counts);
        Assert.Contains(Escaped, Encoding.UTF8.GetString((await RecordsAsync())[0].Content.Original));

        await Gateway.ServeAsync();
        Assert.Contains("Salt &amp; Pepper", await ServedAsync("oai_dc", "title"));
        Assert.Contains("Salt & Pepper", await ServedAsync("pbcore", "pbcoreTitle"));

        await Gateway.JsonAsync("source", "edit", "p", "--rewrite");
        await Gateway.JsonAsync("harvest", "p");
        Assert.Contains("Salt & Pepper", await ServedAsync("oai_dc", "title"));
    }

    [Fact]
    public async Task An_import_puts_a_film_online_and_shows_a_thesis_as_one()
    {
        var film = DublinCore.Xml("title=Quarry", "identifier=F-1", "format=https://a.example/1.mp4", "format=https://a.example/1.jpg");
        var thesis = DublinCore.Xml("title=Dairy", "identifier=T-1", "type=Text", "type=Thesis");
        var file = Gateway.Folder.Write("two.xml", $"<records>{film}{thesis}</records>");

        await ExpectAsync("complete added=2 repaired=1", "import", file, "--dry-run");
        await ExpectAsync("complete added=2 repaired=1", "import", file);
        await ExpectAsync("complete unchanged=2", "import", file);

        var hits = (await Gateway.JsonAsync("search", "quarry")).GetProperty("hits");
        Assert.True(hits[0].GetProperty("online").GetBoolean());

        await Gateway.ServeAsync();
        var records = await RecordsAsync();
        var filmPage = await Gateway.Http.GetStringAsync($"/works/{records[0].Id}");
        var thesisPage = await Gateway.Http.GetStringAsync($"/works/{records[1].Id}");
        Assert.Contains("\"@type\":\"Movie\"", filmPage);
        Assert.Contains("\"image\":[\"https://a.example/1.jpg\"]", filmPage);
        Assert.Contains("\"@type\":\"Thesis\"", thesisPage);
        Assert.DoesNotContain("Moving image", thesisPage);
    }

    [Fact]
    public async Task The_loss_report_lists_each_mend_and_calls_none_a_loss()
    {
        var file = Gateway.Folder.Write("one.xml", DublinCore.Xml("title=T", "creator=M&uuml;ller, Jo; Sato, Rin"));
        var path = Gateway.Folder["loss.json"];

        var result = await Gateway.RunAsync("convert", file, "--to", "pbcore", "--report", path);

        var record = JsonElement.Parse(await File.ReadAllBytesAsync(path)).GetProperty("records")[0];
        var mends = record.GetProperty("mended").EnumerateArray()
            .Select(mend => $"{mend.GetProperty("how")}: {string.Join('|', mend.GetProperty("became").EnumerateArray())}");
        Assert.Equal(["text escaped twice: Müller, Jo; Sato, Rin", "lists parted by semicolons: Müller, Jo|Sato, Rin"], mends);
        Assert.Empty(record.GetProperty("lost").EnumerateArray());
        Assert.Equal("Müller, Jo; Sato, Rin", record.GetProperty("changed")[0].GetProperty("became").GetString());
        Assert.Contains("Mended: text escaped twice (1)", result.Error);
    }

    private async Task<string[]> ServedAsync(string prefix, string element) =>
        (await Gateway.OaiAsync($"verb=ListRecords&metadataPrefix={prefix}")).Values(element);
}
