using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.Extensions.Logging.Abstractions;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

public class RenditionTests
{
    private static readonly RenditionKind One = new("http://one/oai", "oai_dc", "", default), Other = One with { Prefix = "pbcore" };

    [Theory]
    [InlineData("/oai")]
    [InlineData("/oai/union")]
    public async Task Later_passes_give_what_GetRecord_writes_afresh(string path)
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "3" } };
        await gateway.ServeAsync();
        foreach (var number in Enumerable.Range(0, 8))
        {
            await gateway.PutAsync($"{number}", $"<work><title>Reel {number}</title></work>", source: number % 2 == 0 ? "even" : "odd");
        }

        await gateway.Get<Matcher>().CatchUpAsync(default);
        Assert.Equal(4, (await RecordsAsync(gateway, path, "&set=source:odd")).Count);
        var first = await RecordsAsync(gateway, path);
        Assert.Equal(first.Select(record => $"{record}"), (await RecordsAsync(gateway, path)).Select(record => $"{record}"));

        await gateway.PutAsync("2", "<work><title>Reel 2</title></work>", source: "even", published: false);
        Assert.DoesNotContain("Reel 2", string.Concat(await RecordsAsync(gateway, path)), StringComparison.Ordinal);

        await gateway.PutAsync("3", "<work><title>Renamed</title></work>", source: "odd");
        await gateway.Get<Matcher>().CatchUpAsync(default);
        var last = await RecordsAsync(gateway, path);
        Assert.Equal(8, last.Count);
        foreach (var record in last)
        {
            var query = $"verb=GetRecord&metadataPrefix=oai_dc&identifier={record.Headers()[0].Identifier}";
            Assert.Equal($"{(await gateway.OaiAsync(query, path)).Descendants(Ns + "record").Single()}", $"{record}");
        }
    }

    [Theory]
    [InlineData("/oai")]
    [InlineData("/oai/union")]
    public async Task A_page_that_is_asked_for_again_has_lost_a_record_withdrawn_meanwhile(string path)
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "2" } };
        await gateway.ServeAsync();
        foreach (var number in Enumerable.Range(0, 6))
        {
            await gateway.PutAsync($"{number}", $"<work><title>Reel {number}</title></work>");
        }

        await gateway.Get<Matcher>().CatchUpAsync(default);
        var token = (await gateway.OaiPagesAsync("ListRecords", path: path))[0].Token();
        async Task<string[]> TitlesAsync() => (await gateway.OaiAsync($"verb=ListRecords&resumptionToken={token}", path)).Values("title");
        Assert.Equal(["Reel 2", "Reel 3"], await TitlesAsync());

        await gateway.DeleteAsync("2");
        Assert.DoesNotContain("Reel 2", await TitlesAsync());
        await gateway.Get<Matcher>().CatchUpAsync(default);
        Assert.Equal(["Reel 3", "Reel 4"], await TitlesAsync());
    }

    [Fact]
    public async Task The_keys_of_a_page_are_remembered_unless_the_caller_made_up_its_set()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("1", "<work/>");
        var (pages, repository) = (new PageKeys(new OaiPaging(3)), new CatalogueRepository(gateway.Get<CatalogueStore>(), []));
        Task<List<OaiKey>> KeysAsync(string set) => pages.OfAsync(repository, new ListToken("oai_dc", set, 0, 100), 1, default);

        Assert.Same(await KeysAsync("source"), await KeysAsync("source"));
        Assert.NotSame(await KeysAsync("made-up"), await KeysAsync("made-up"));
    }

    [Fact]
    public void A_full_cache_drops_other_kinds_first_and_its_own_after_a_day()
    {
        using var folder = new TempFolder();
        var clock = new SetClock("2030-01-01T00:00:00Z");
        using var cache = new RenditionCache(folder.Path, mostBytes: 4, clock, NullLogger<RenditionCache>.Instance);
        cache.Add(Other, [Entry(1, "x")]);
        cache.Add(One, [Entry(2, "b"), Entry(1, "aa")]);
        Assert.Equal(("aab", "x"), (Copied(cache, One, 1, 2, 3), Copied(cache, Other, 1)));

        cache.Add(One, [Entry(3, "c")]);
        cache.Add(One, [Entry(4, "d")]);
        Assert.Equal(("aabc", ""), (Copied(cache, One, 1, 2, 3, 4), Copied(cache, Other, 1)));

        clock.Now = "2030-01-03T00:00:00Z";
        cache.Add(One, [Entry(4, "d")]);
        Assert.Equal(("", "d"), (Copied(cache, One, 1), Copied(cache, One, 4)));
    }

    [Fact]
    public void A_cache_that_cannot_write_keeps_nothing_and_does_not_fail()
    {
        using var folder = new TempFolder();
        using var cache = new RenditionCache(folder["missing"], mostBytes: 100, TimeProvider.System, NullLogger<RenditionCache>.Instance);

        cache.Add(One, [Entry(1, "a")]);

        Assert.Equal("", Copied(cache, One, 1));
    }

    private static async Task<List<XElement>> RecordsAsync(TestGateway gateway, string path, string more = "") =>
        [.. (await gateway.OaiPagesAsync("ListRecords", $"metadataPrefix=oai_dc{more}", path)).Descendants(Ns + "record")];

    private static Rendition Entry(long sequence, string text) => new(new OaiKey(sequence, sequence), Encoding.UTF8.GetBytes(text));

    private static string Copied(RenditionCache cache, RenditionKind kind, params long[] sequences)
    {
        using var page = new XmlBuffer();
        cache.CopyTo(page, kind, sequences.Select(sequence => new OaiKey(sequence, sequence)));
        return Encoding.UTF8.GetString(page.ToArray());
    }
}
