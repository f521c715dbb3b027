using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class BackupTests : IAsyncLifetime
{
    private const string Film = """
        <work><title>Smultronstället 𝄞 "\n"</title><date code="1957">1957</date>
          <credit><role>Director</role><agent><name>Ingmar Bergman</name></agent></credit>
          <variant><manifestation><duration code="5460.5">91 min</duration>
            <item><storage>Vault 3</storage><collection><title>Prints</title></collection></item>
          </manifestation></variant>
        </work>
        """;

    private readonly TestGateway archive = new();

    private string Backup => archive.Folder["backups/archive.zip"];

    public Task InitializeAsync() => archive.ServeAsync();

    public async Task DisposeAsync() => await archive.DisposeAsync();

    [Fact]
    public async Task Every_row_survives_the_way_to_sqlite_and_back()
    {
        await archive.PutAsync("1", Film);
        await archive.PutAsync("1", Film.Replace("Vault 3", "Vault 4"));
        await archive.PutAsync("1", Film, source: "partner");
        await archive.PutAsync("gone", "<work/>");
        await archive.DeleteAsync("gone");
        var large = Documents.Parse($"<work><description>{new string('x', 1_500_000)}</description></work>", published: false);
        await archive.WriteAsync("local", new RecordUpsert("bytes", large, "oai_dc", [0xFF, 0, 10, 0xE9]) { Unrepaired = [] });
        var partner = new PartnerRow { SourceId = 2, LeaseOwner = Guid.NewGuid(), LeaseUntil = DateTime.UtcNow };
        await archive.Get<Ledger>().WriteAsync(turn => turn.InsertAsync([partner], default), default);
        await archive.Get<IndexFollower>().CatchUpAsync(default);
        var headers = await archive.OaiHeadersAsync();
        await archive.StopAsync();
        await using var laptop = new TestGateway { Database = DatabaseKind.Sqlite };
        await using var again = new TestGateway();

        await archive.JsonAsync("backup", Backup);
        await laptop.JsonAsync("restore", Backup);
        await laptop.JsonAsync("backup", Backup);
        var restored = await again.JsonAsync("restore", Backup);

        Assert.Equal(4, restored.GetProperty("records").GetInt32());
        Assert.Equal(await archive.DumpAsync(), await again.DumpAsync());
        await again.ServeAsync();
        Assert.Equal(headers, await again.OaiHeadersAsync());
        Assert.Equal(1, (await again.GetJsonAsync("/api/search?q=smultronstället")).GetProperty("total").GetInt32());
        Assert.True(await again.PutAsync("1", Film, source: "a new source") > headers.Max(header => header.Id));
    }

    [Fact]
    public async Task A_backup_is_of_one_moment_and_holds_up_no_writer()
    {
        await archive.PutAsync("before", Film);
        var written = 0;
        void Write() => Task.Run(() => archive.PutAsync($"{written++}", Film, $"source {written}")).Wait();
        await using (var file = new InterruptedFile(archive.Folder["moment.zip"], Write))
        {
            var store = archive.Get<CatalogueStore>();
            await BackupWriter.WriteAsync(store, new Dictionary<string, byte[]>(), file, TimeProvider.System, default);
        }

        await using var copy = new TestGateway();
        await copy.JsonAsync("restore", archive.Folder["moment.zip"]);

        await using var db = (await copy.OpenStoreAsync()).Staff();
        var records = await db.Set<RecordRow>().CountAsync();
        Assert.InRange(records, 1, written - 5);
        Assert.Equal(records, await db.Set<SourceRow>().CountAsync());
        Assert.Equal(records, await db.Set<ItemRow>().CountAsync());
        Assert.Equal(records, await db.Set<ChangeRow>().CountAsync());
        Assert.Equal(records, (await db.Set<LedgerRow>().SingleAsync()).LastSequence);
    }

    [Fact]
    public async Task Data_is_replaced_only_when_asked_and_no_id_is_given_out_twice()
    {
        await archive.PutAsync("kept", "<work><title>Kept</title></work>");
        await archive.JsonAsync("backup", Backup);
        var later = await archive.PutAsync("later", "<work><title>Later</title></work>");
        await archive.Get<IndexFollower>().CatchUpAsync(default);
        var whileServing = await archive.RunAsync("restore", Backup, "--force");
        await archive.StopAsync();
        var before = await archive.DumpAsync();

        var unasked = await archive.RunAsync("restore", Backup);

        Assert.Equal((Exit.Failed, Exit.Failed), (whileServing.Code, unasked.Code));
        Assert.Contains("Stop it", whileServing.Error);
        Assert.Contains("--force", unasked.Error);
        Assert.Equal(before, await archive.DumpAsync());

        await archive.JsonAsync("restore", Backup, "--force");
        await archive.ServeAsync();
        var hits = (await archive.GetJsonAsync("/api/search")).GetProperty("hits").EnumerateArray();
        Assert.Equal("Kept", hits.Single().GetProperty("title").GetString());
        Assert.True(await archive.PutAsync("other", "<work/>") > later);
    }

    [Fact]
    public async Task A_restore_can_be_taken_back_from_what_it_set_aside()
    {
        await archive.JsonAsync("backup", Backup);
        await archive.PutAsync("1", Film);
        var headers = await archive.OaiHeadersAsync();
        await archive.StopAsync();

        var emptied = await archive.JsonAsync("restore", Backup, "--force");
        Assert.Equal(0, (await archive.JsonAsync("search", "smultronstället")).GetProperty("total").GetInt32());
        await archive.JsonAsync("restore", emptied.GetProperty("setAside").GetString(), "--force");

        await archive.ServeAsync();
        Assert.Equal(headers, await archive.OaiHeadersAsync());
        Assert.Equal(1, (await archive.JsonAsync("search", "smultronstället")).GetProperty("total").GetInt32());
    }

    [Fact]
    public async Task A_node_that_runs_through_a_restore_serves_nothing_that_was_undone()
    {
        await using var elsewhere = OnSameDatabase();
        await archive.PutAsync("1", "<work><title>Kept</title></work>");
        await archive.JsonAsync("backup", Backup);
        await archive.PutAsync("2", "<work><title>Undone</title></work>");
        await AssertServesAsync("Kept", "Undone");

        await elsewhere.JsonAsync("restore", Backup, "--force");
        await AssertServesAsync("Kept");
        await archive.PutAsync("3", "<work><title>Later</title></work>");

        await AssertServesAsync("Kept", "Later");
    }

    [Fact]
    public async Task A_node_that_runs_through_a_restore_brings_its_feeds_up_to_date_and_drops_work_that_it_had_begun()
    {
        await using var elsewhere = OnSameDatabase();
        var kept = await archive.PutAsync("1", "<work><title>Kept</title></work>");
        await archive.JsonAsync("feed", "add", "all", "--merged");
        var follower = archive.Get<FeedFollower>();
        await follower.CatchUpAsync(default);
        await using var db = archive.Get<CatalogueStore>().Staff();
        await db.Set<FeedRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Rules, "older"));
        await archive.JsonAsync("backup", Backup);
        var feed = await archive.Get<FeedList>().GetAsync("all", default);
        var batch = new FeedBatch([], FeedPlace.Of(feed) with { Position = 1_000_000 });
        var begun = new FeedRound(feed, batch, new FeedRules("older", Profile: null));

        await elsewhere.JsonAsync("restore", Backup, "--force");
        await archive.Get<Ledger>().WriteAsync(turn => begun.WriteAsync(turn, default), default);
        await follower.CatchUpAsync(default);

        var restored = await archive.Get<FeedRepositories>().FindAsItIsAsync("all", default);
        Assert.True(restored.IsCurrent);
        Assert.NotEqual("older", restored.Feed.Row.Rules);
        Assert.Equal(await archive.Get<MergedWorks>().LatestStampAsync(default), restored.Feed.Row.Position);
        var later = await archive.PutAsync("2", "<work><title>Later</title></work>");
        await follower.CatchUpAsync(default);
        var headers = await archive.OaiHeadersAsync("metadataPrefix=oai_dc", "/oai/feeds/all");
        Assert.Equal([kept, later], headers.Select(header => header.Id));
    }

    [Fact]
    public async Task A_node_whose_catalogue_is_replaced_by_another_neither_serves_nor_writes()
    {
        await using var other = new TestGateway { Database = DatabaseKind.Sqlite };
        await using var elsewhere = OnSameDatabase();
        await other.OpenStoreAsync();
        await other.JsonAsync("backup", Backup);

        await elsewhere.JsonAsync("restore", Backup, "--force");

        using var response = await archive.Http.GetAsync("/oai?verb=ListRecords&metadataPrefix=oai_dc");
        Assert.Equal(503, (int)response.StatusCode);
        Assert.Equal((503, "unavailable"), await archive.HealthAsync());
        await Assert.ThrowsAsync<CatalogueReplacedException>(() => archive.PutAsync("1", Film));
    }

    [Fact]
    public async Task A_catalogue_that_has_only_been_served_counts_as_empty()
    {
        await archive.PutAsync("1", Film);
        await archive.JsonAsync("backup", Backup);
        await using var tried = await TestGateway.ServingAsync();
        await tried.StopAsync();

        Assert.Equal(1, (await tried.JsonAsync("restore", Backup)).GetProperty("records").GetInt32());
    }

    [Fact]
    public async Task A_catalogue_that_a_newer_version_has_migrated_is_refused()
    {
        await using var db = archive.Get<CatalogueStore>().Staff();
        await db.Database.ExecuteSqlRawAsync("INSERT INTO \"__EFMigrationsHistory\" VALUES ('29990101000000_Future', '99')");

        var command = await archive.RunAsync("backup", Backup);
        using var health = await archive.Http.GetAsync("/health");

        Assert.Equal((Exit.Failed, 503), (command.Code, (int)health.StatusCode));
        Assert.All([command.Error, await health.Content.ReadAsStringAsync()], said => Assert.Contains("newer version", said));
    }

    private TestGateway OnSameDatabase()
    {
        var database = archive.Get<CatalogueStore>().Settings;
        return new() { Environment = { ["FILMGATE_DATABASE"] = $"{database.Kind}", ["FILMGATE_CONNECTION"] = database.Connection } };
    }

    private async Task AssertServesAsync(params string[] titles)
    {
        await archive.Get<IndexFollower>().CatchUpAsync(default);
        foreach (var path in new[] { "/oai", "/oai/union" })
        {
            var page = await archive.OaiAsync("verb=ListRecords&metadataPrefix=oai_dc", path);
            Assert.Equal(titles, page.Descendants().Where(element => element.Name.LocalName == "title").Select(title => title.Value));
        }

        var hits = (await archive.GetJsonAsync("/api/search")).GetProperty("hits").EnumerateArray();
        Assert.Equal(titles, hits.Select(hit => hit.GetProperty("title").GetString()).Order());
    }

    /// <summary>Lets something happen at every tenth write to the file.</summary>
    private sealed class InterruptedFile(string path, Action meanwhile) : FileStream(path, FileMode.Create)
    {
        private int writes;

        public override void Write(byte[] buffer, int offset, int count)
        {
            if (++writes % 10 == 0)
            {
                meanwhile();
            }

            base.Write(buffer, offset, count);
        }
    }
}
