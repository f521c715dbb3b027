using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class FeedCommandTests : IAsyncLifetime
{
    private const string Sheet = "Identifier,Title,Date,Genre\n1,Tide,1951,Documentary\n2,Regatta,1962,Newsreel\n3,Hill,1975,Drama\n";

    private readonly SetClock clock = new("2030-01-01T00:00:00Z");
    private readonly TestGateway gateway;

    public FeedCommandTests() => gateway = new TestGateway { Clock = clock };

    public Task InitializeAsync() => gateway.JsonAsync("import", gateway.Folder.Write("films.csv", Sheet));

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task A_feed_is_right_after_each_command_with_no_server_and_after_a_restore()
    {
        var added = await gateway.JsonAsync("feed", "add", "news", "--genre", "documentary", "--genre", "Newsreel", "--format", "pbcore");
        Assert.Equal("2 0", Counts(added));
        Assert.Equal("1 1", Counts(await gateway.JsonAsync("feed", "edit", "news", "--decade", "1960", "--merged")));
        Assert.Equal("2 0", Counts(await gateway.JsonAsync("feed", "edit", "news", "--decade", "", "--merged", "false")));
        clock.Now = "2030-01-02T00:00:00Z";
        await gateway.JsonAsync("import", gateway.Folder.Write("films.csv", Sheet.Replace("Documentary", "Comedy")));
        clock.Now = "2030-01-03T00:00:00Z";
        await gateway.JsonAsync("backup", gateway.Folder["backup.zip"]);

        await using var restored = new TestGateway { Clock = clock };
        await restored.JsonAsync("restore", gateway.Folder["backup.zip"]);
        await restored.JsonAsync("reindex");
        await restored.ServeAsync();

        var headers = await restored.OaiHeadersAsync("metadataPrefix=pbcore", "/oai/feeds/news");
        Assert.Equal(["2030-01-01 False", "2030-01-02 True"], headers.Select(header => $"{header.Datestamp[..10]} {header.IsDeleted}"));
        await restored.JsonAsync("feed", "edit", "news", "--genre", "Drama");
        Assert.Equal([true, false, true], (await restored.OaiHeadersAsync(path: "/oai/feeds/news")).Select(header => header.IsDeleted));
        await restored.JsonAsync("feed", "remove", "news");
        Assert.Empty((await restored.JsonAsync("feed", "list")).GetProperty("feeds").EnumerateArray());
    }

    [Fact]
    public async Task The_zip_has_a_file_for_each_record_in_the_feeds_first_format()
    {
        await gateway.JsonAsync("feed", "add", "old", "--query", "year:..1969", "--format", "pbcore,frbroo");

        await gateway.JsonAsync("feed", "export", "old", "--out", gateway.Folder["old.zip"]);

        await using var zip = await ZipFile.OpenReadAsync(gateway.Folder["old.zip"]);
        Assert.Equal(["Tide", "Regatta"], zip.Entries.Select(entry => XElement.Load(entry.Open()).Named("pbcoreTitle")[0].Value));

        // RDF/XML allows no attribute on its root; only OAI-PMH demands one there.
        await gateway.JsonAsync("feed", "export", "old", "--to", "frbroo", "--out", gateway.Folder["rdf.zip"]);
        await using var rdf = await ZipFile.OpenReadAsync(gateway.Folder["rdf.zip"]);
        Assert.All(XElement.Load(rdf.Entries[0].Open()).Attributes(), attribute => Assert.True(attribute.IsNamespaceDeclaration));
    }

    [Fact]
    public async Task A_mistake_is_named_and_changes_nothing()
    {
        var unknownSource = await gateway.RunAsync("feed", "add", "news", "--source", "lokal");
        Assert.Contains("Did you mean \"local\"", unknownSource.Error);
        var before = (await gateway.RunAsync("feed", "list", "--json")).Output;
        (string Line, int Code, string Message)[] mistakes =
        [
            ("add News", Exit.Failed, "named news already"),
            ("add a/b", Exit.Failed, "part of its address"),
            ("add other --format pbcor", Exit.Failed, "Unknown format"),
            ("edit news --query tide --profile mexindx", Exit.Failed, "Did you mean \"mexindex\""),
            ("edit news --provider a\u0001b", Exit.Failed, "one line"),
            ("edit news", Exit.WrongUsage, "Say what to change"),
            ("remove olds", Exit.Failed, "The feeds are news"),
            ("export news --to marc", Exit.Failed, "has no format"),
        ];

        foreach (var (line, code, message) in mistakes)
        {
            var result = await gateway.RunAsync(["feed", .. line.Split(' ')]);
            Assert.Contains(message, result.Error);
            Assert.Equal(code, result.Code);
        }

        Assert.Equal(before, (await gateway.RunAsync("feed", "list", "--json")).Output);
    }

    [Fact]
    public async Task A_withdrawn_record_is_gone_before_the_feed_has_followed()
    {
        await gateway.JsonAsync("feed", "add", "records");
        await gateway.JsonAsync("feed", "add", "works", "--merged");
        var store = await gateway.OpenStoreAsync();
        using var ledger = new Ledger(store, clock);
        var writer = new CatalogueWriter(store, ledger, []);
        var source = await writer.EnsureSourceAsync(SourceRow.Local, default);

        await writer.WriteAsync(new RecordBatch(source, [new RecordDeletion("1")]), default);

        await using var db = store.Public();
        var feeds = await Feed.AllAsync(db, default);
        Assert.Equal([3, 3], feeds.Select(feed => feed.Row.Members));
        foreach (var feed in feeds)
        {
            var items = new FeedRepository(store, feed, Formats.BuiltIn)
                .ListAsync(new("oai_dc", null, 0, long.MaxValue), 10, withMetadata: true, default);
            Assert.Equal([true, false, false], await items.Select(item => item.IsDeleted && item.Xml is null).ToListAsync());
        }
    }

    [Fact]
    public async Task A_late_page_of_a_feed_larger_than_a_batch_is_read_by_key()
    {
        const int Many = FeedCandidates.BatchSize + 100;
        gateway.Environment["FILMGATE_OAI__PAGE_SIZE"] = "100";
        gateway.Environment["FILMGATE_OAI__CACHE_MEGABYTES"] = "0";
        await gateway.ServeAsync();
        await gateway.WriteAsync("a", [.. Enumerable.Range(0, Many).Select(number => Documents.Upsert($"{number}", Work($"R{number}")))]);
        await gateway.Get<FeedEditor>().AddAsync("all", new FeedDefinition { Filters = [new("source", "a")] }, default);

        // The server and a command fill it at once, as two nodes would.
        var showing = Task.Run(() => gateway.JsonAsync("feed", "show", "all"));
        await gateway.Get<FeedFollower>().CatchUpAsync(default);
        Assert.Equal($"{Many} 0", Counts(await showing));

        var pages = await gateway.OaiPagesAsync("ListIdentifiers", path: "/oai/feeds/all");

        Assert.Equal(Many, pages.SelectMany(OaiCalls.Headers).DistinctBy(header => header.Id).Count());

        // A feed looks up its own row beside each record's. To read or sort the rest of the list would cost several times as much.
        var ofCatalogue = await StepsAsync("/oai", (await gateway.OaiPagesAsync("ListIdentifiers"))[5]);
        Assert.InRange(await StepsAsync("/oai/feeds/all", pages[5]), 1, ofCatalogue * 2);

        async Task<int> StepsAsync(string path, XElement before)
        {
            using var queries = new RequestQueries(gateway);
            await gateway.OaiAsync($"verb=ListIdentifiers&resumptionToken={before.Token()}", path);
            return (await queries.CostsAsync()).Sum(query => query.Steps);
        }
    }

    private static string Counts(JsonElement feed) => $"{feed.GetProperty("records")} {feed.GetProperty("deleted")}";
}
