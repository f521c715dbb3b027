using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

public class OaiListTests : IAsyncLifetime
{
    private const string First = "verb=ListIdentifiers&metadataPrefix=oai_dc";

    private readonly TestGateway gateway = new() { Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "3" } };

    public Task InitializeAsync() => gateway.ServeAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Theory]
    [InlineData(3, "none")]
    [InlineData(6, "0/6 3/6.")]
    [InlineData(7, "0/7 3/7 6/7.")]
    public async Task Tokens_count_entries_and_the_last_is_empty(int records, string tokens)
    {
        var ids = await AddAsync(records);

        var pages = await gateway.OaiPagesAsync("ListRecords");

        Assert.Equal(ids, pages.SelectMany(page => page.Headers()).Select(header => header.Id));
        Assert.Equal(tokens, string.Join(' ', pages.Select(page => page.Descendants(Ns + "resumptionToken").SingleOrDefault() is { } token
            ? $"{token.Attribute("cursor").Value}/{token.Attribute("completeListSize").Value}{(token.Value is "" ? "." : "")}"
            : "none")));
    }

    [Fact]
    public async Task A_token_gives_the_same_page_again_and_after_a_restart()
    {
        await AddAsync(7);
        var next = $"verb=ListIdentifiers&resumptionToken={(await gateway.OaiAsync(First)).Token()}";
        var page = await gateway.OaiAsync(next);

        await gateway.StopAsync();
        await gateway.ServeAsync();

        Assert.Equal(3, page.Headers().Count);
        Assert.Equal(page.Headers(), (await gateway.OaiAsync(next)).Headers());
    }

    [Fact]
    public async Task A_token_that_is_altered_or_for_another_verb_is_refused()
    {
        await AddAsync(4);
        var token = (await gateway.OaiAsync(First)).Token();

        var altered = Enumerable.Range(0, token.Length).Select(at => $"{token[..at]}{(token[at] == 'A' ? 'B' : 'A')}{token[(at + 1)..]}");
        foreach (var query in altered.Append(token[..^1]).Select(text => $"verb=ListIdentifiers&resumptionToken={text}")
            .Concat([$"verb=ListRecords&resumptionToken={token}", $"verb=ListSets&resumptionToken={token}"]))
        {
            Assert.Equal(["badResumptionToken"], (await gateway.OaiAsync(query)).ErrorCodes());
        }
    }

    [Fact]
    public async Task Changes_during_a_list_neither_skip_nor_repeat_an_unchanged_record()
    {
        var ids = await AddAsync(6);
        var token = (await gateway.OaiAsync(First)).Token();

        await gateway.PutAsync("0", "<work><title>Edited</title></work>");
        await gateway.DeleteAsync("1");
        await gateway.PutAsync("new", "<work/>");

        var last = await gateway.OaiAsync($"verb=ListIdentifiers&resumptionToken={token}");
        Assert.Equal(ids[3..], last.Headers().Select(header => header.Id));
        Assert.Equal("", last.Token());
    }

    [Fact]
    public async Task When_all_that_remains_has_changed_the_list_still_ends_with_a_page()
    {
        var ids = await AddAsync(4);
        var token = (await gateway.OaiAsync(First)).Token();
        await gateway.DeleteAsync("3");

        var last = await gateway.OaiAsync($"verb=ListIdentifiers&resumptionToken={token}");

        Assert.Equal([(ids[3], true)], last.Headers().Select(header => (header.Id, header.IsDeleted)));
        Assert.Equal("", last.Token());
    }

    [Fact]
    public async Task Headers_are_listed_and_counted_without_reading_any_content()
    {
        var ids = await AddAsync(5);
        await gateway.SettleAsync();
        await using var db = gateway.Get<CatalogueStore>().Staff();
        await db.Set<RecordContentRow>().ExecuteDeleteAsync();

        Assert.Equal(ids, await IdsAsync("source"));
        Assert.Equal("5", (await gateway.OaiAsync(First)).Descendants(Ns + "resumptionToken").Single().Attribute("completeListSize").Value);
    }

    [Fact]
    public async Task Large_records_make_shorter_pages()
    {
        var large = $"<work><title>Long</title><description>{new string('x', 2_200_000)}</description></work>";
        await gateway.WriteAsync("local", Documents.Upsert("1", large), Documents.Upsert("2", large), Documents.Upsert("3", large));

        Assert.Equal([2, 1], (await gateway.OaiPagesAsync("ListRecords")).Select(page => page.Headers().Count));
    }

    [Fact]
    public async Task A_set_holds_its_descendants_and_keeps_its_tombstones()
    {
        const string InCollection = "<work><collection><title>Amateur films</title></collection></work>";
        var a = await gateway.PutAsync("1", InCollection, source: "a");
        var ab = await gateway.PutAsync("1", "<work/>", source: "ab");
        var odd = await gateway.PutAsync("1", "<work/>", source: "Cinémathèque: 1");
        await gateway.DeleteAsync("1", source: "a");

        Assert.Equal([ab, odd, a], await IdsAsync("source"));
        Assert.Equal([a], await IdsAsync("source:a"));
        Assert.Equal([a], await IdsAsync("collection"));
        Assert.Equal([odd], await IdsAsync("source:Cin~C3~A9math~C3~A8que~3A~201"));
    }

    [Fact]
    public async Task ListSets_pages_and_names_every_set_in_a_header_with_its_ancestors()
    {
        foreach (var name in new[] { "One", "Two", "Three", "Four" })
        {
            await gateway.PutAsync(name, $"<work><collection><title>{name}</title></collection></work>");
        }

        await gateway.PutAsync("hidden", "<work><collection><title>Secret</title></collection></work>", published: false);

        var sets = (await gateway.OaiPagesAsync("ListSets", "")).SelectMany(page => page.Descendants(Ns + "set"))
            .ToDictionary(set => set.Element(Ns + "setSpec").Value, set => set.Element(Ns + "setName").Value);
        var used = (await gateway.OaiHeadersAsync()).SelectMany(header => header.Sets.Split(' '))
            .SelectMany(SetSpecs.AndAncestors).ToHashSet();
        Assert.Equal(7, used.Count);
        Assert.Subset(sets.Keys.ToHashSet(), used);
        Assert.Equal(
            ["One", "Two", "Three", "Four"],
            sets.Where(set => set.Key.StartsWith("collection:", StringComparison.Ordinal)).Select(set => set.Value));
    }

    [Fact]
    public async Task Unpublishing_is_a_deletion_and_a_record_never_published_does_not_exist()
    {
        var once = await gateway.PutAsync("once", "<work><title>Once</title></work>");
        await gateway.PutAsync("once", "<work><title>Once</title></work>", published: false);
        var never = await gateway.PutAsync("never", "<work/>", published: false);

        var tombstone = await gateway.OaiAsync($"verb=GetRecord&metadataPrefix=oai_dc&identifier={gateway.OaiIdentifier(once)}");
        Assert.True(tombstone.Headers().Single().IsDeleted);
        Assert.Empty(tombstone.Descendants(Ns + "metadata"));
        var unknown = await gateway.OaiAsync($"verb=GetRecord&metadataPrefix=oai_dc&identifier={gateway.OaiIdentifier(never)}");
        Assert.Equal(["idDoesNotExist"], unknown.ErrorCodes());
        Assert.Equal([once], await IdsAsync("source"));
    }

    private static RecordUpsert Film(int number) => Documents.Upsert($"{number}", $"<work><title>Film {number}</title></work>");

    private async Task<long[]> IdsAsync(string set) =>
        [.. (await gateway.OaiHeadersAsync($"metadataPrefix=oai_dc&set={set}")).Select(header => header.Id)];

    private async Task<long[]> AddAsync(int count) =>
        [.. (await gateway.WriteAsync("local", [.. Enumerable.Range(0, count).Select(Film)])).Select(result => result.Id)];
}
