using System.Collections.Concurrent;
using System.Formats.Tar;
using System.IO.Compression;
using System.Security;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public class DerivationTests
{
    private const string Union = "/oai/union";

    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));

    [Fact]
    public async Task Titles_imported_into_a_catalogue_with_keys_of_older_rules_are_linked_and_its_decision_stands()
    {
        await using var gateway = new TestGateway { Database = DatabaseKind.Sqlite };
        var fixture = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Operations", "Releases", "0.1.0", "data.tar.gz");
        await using (var archive = new GZipStream(File.OpenRead(fixture), CompressionMode.Decompress))
        {
            await TarFile.ExtractToDirectoryAsync(archive, Directory.CreateDirectory(gateway.Data).FullName, overwriteFiles: false);
        }

        string[] titles =
        [
            "A Trip to the Moon", "The Cabinet of Dr. Caligari", "Nosferatu", "Battleship Potemkin", "Metropolis",
            "The Passion of Joan of Arc", "Man with a Movie Camera", "Citizen Kane", "Bicycle Thieves", "Rashomon", "Tokyo Story",
        ];
        foreach (var (number, title) in titles.Index())
        {
            gateway.Folder.Write($"new/{number}.xml", $"""
                <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/">
                  <title xmlns="http://purl.org/dc/elements/1.1/">{SecurityElement.Escape(title)}</title>
                </dc>
                """);
        }

        await gateway.JsonAsync("import", gateway.Folder["new"], "--source", "new");

        await using var db = (await gateway.OpenStoreAsync()).Staff();
        var imported = db.Set<RecordRow>().Where(row => row.Source.Name == "new").Select(row => row.Id);
        Assert.Equal(titles.Length, await db.Set<MatchedWork>().CountAsync(row => imported.Contains(row.WorkId) && row.JoinedTo != null));
        var decision = await db.Set<MatchDecision>().SingleAsync();
        Assert.NotEqual(decision.FirstId, (await db.Set<MatchedWork>().SingleAsync(row => row.WorkId == decision.SecondId)).JoinedTo);
    }

    [Fact]
    public async Task Making_everything_again_by_the_same_rules_changes_no_row_even_for_a_moment()
    {
        await using var gateway = await ServingAsync();
        await gateway.PutAsync("first", Work("Persona", 1966, "Ingmar Bergman"), "a");
        await gateway.PutAsync("apart", Work("Shame", 1968), "a");
        var translated = await gateway.PutAsync("translated", Work("Tystnaden", 1963), "a");
        await gateway.PutAsync("related", Work("About", more: "<relation type='has subject' target='last'/><storage>Vault</storage>"), "b");
        await gateway.PutAsync("unpublished", Work("Draft", 2000, "A. Nonymous"), "b", published: false);
        await gateway.PutAsync("deleted", Work("Gone"), "b");
        await gateway.DeleteAsync("deleted", "b");
        await StockAsync(gateway, Derivations.BatchSize);
        await gateway.PutAsync("last", Work("Persona", 1966), "b");
        var alike = await gateway.PutAsync("alike", Work("Shame", 1968), "b");
        var silence = await gateway.PutAsync("silence", Work("The Silence", 1963), "b");
        await gateway.Get<MatchReview>().DecideAsync(translated, silence, isSame: true, "test", default);
        await gateway.Get<MatchReview>().SplitAsync(alike, "test", default);
        Assert.Equal("first+last silence+translated", await gateway.GroupsAsync());
        await gateway.StopAsync();
        var before = await RowsAsync(gateway);

        clock.Advance(TimeSpan.FromDays(1));
        await OutdateAsync(gateway, "public documents and rows", "sets", "match keys", "groups of works");
        var log = (await gateway.RunAsync("matches")).Error;

        Assert.Equal(4, log.Split("again by their present rules").Length - 1);
        Assert.Equal(before, await RowsAsync(gateway));
        Assert.Equal("", (await gateway.RunAsync("matches")).Error);
    }

    [Fact]
    public async Task A_server_hides_what_older_rules_had_published_and_links_what_they_had_not()
    {
        await using var gateway = await ServingAsync();
        var leaky = await gateway.PutAsync("leaky", Work("Persona", 1966, more: "<storage>Vault 9</storage>"), "a");
        await gateway.PutAsync("sound", Work("Persona", 1966), "b");
        await gateway.SettleAsync();
        await gateway.StopAsync();
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        await db.Set<RecordContentRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.PublicDocument, (byte[])null));
        await db.Set<RecordRow>().Where(row => row.Id == leaky).ExecuteUpdateAsync(set => set.SetProperty(row => row.PublishedHash, 1));
        await db.Set<DetailRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.IsPrivate, false));
        await db.Set<MatchKey>().ExecuteDeleteAsync();
        await db.Set<MatchPair>().ExecuteDeleteAsync();
        await db.Set<MatchedWork>().ExecuteUpdateAsync(set => set.SetProperty(row => row.JoinedTo, (long?)null));
        await OutdateAsync(gateway, "public documents and rows", "match keys", "groups of works");

        clock.Advance(TimeSpan.FromDays(1));
        await gateway.ServeAsync();
        await Eventually.TrueAsync("the two are linked", async () => await gateway.GroupsAsync() == "leaky+sound");

        Assert.Equal([leaky], await ChangedTodayAsync(gateway));
        Assert.DoesNotContain("Vault", (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=filmgate")).Value);
        Assert.Equal(0, (await gateway.GetJsonAsync("/odata/Details/$count")).GetInt32());
    }

    [Fact]
    public async Task A_profile_that_is_added_changed_or_removed_moves_exactly_the_records_that_join_or_leave_its_set()
    {
        await using var gateway = await ServingAsync();
        const string Genre = "<genre>Drama</genre>";
        var undated = await gateway.PutAsync("undated", Work("Undated", more: Genre));
        var both = await gateway.PutAsync("both", Work("Both", 1970, more: Genre));
        var dated = await gateway.PutAsync("dated", Work("Dated", 1971));
        await gateway.PutAsync("unpublished", Work("Draft", 1972, more: Genre), published: false);
        await gateway.SettleAsync();
        var file = gateway.Folder["data/crosswalks/profiles/ours.json"];

        gateway.Folder.Write("data/crosswalks/profiles/ours.json", ProfileNeeding("genre"));
        await AssertAfterwardsAsync(members: [undated, both], moved: [undated, both]);
        File.WriteAllText(file, ProfileNeeding("date"));
        await AssertAfterwardsAsync(members: [both, dated], moved: [undated, dated]);
        File.AppendAllText(file, "// The same rules.");
        await AssertAfterwardsAsync(members: [both, dated], moved: []);
        File.WriteAllText(file, "{ a mistake");
        await AssertAfterwardsAsync(members: [both, dated], moved: []);
        File.Delete(file);
        await AssertAfterwardsAsync(members: [], moved: [both, dated]);

        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(4 + 6, await db.Set<ChangeRow>().CountAsync());

        // The server looks at its folder again only when the clock moves.
        async Task AssertAfterwardsAsync(long[] members, long[] moved)
        {
            clock.Advance(TimeSpan.FromDays(1));
            await gateway.Get<Derivations>().CatchUpAsync(default);
            await gateway.SettleAsync();
            foreach (var path in new[] { "/oai", Union })
            {
                var inSet = await gateway.OaiHeadersAsync("metadataPrefix=oai_dc&set=profile:ours", path);
                Assert.Equal(members, inSet.Select(header => header.Id).Order());
                Assert.Equal(moved, await ChangedTodayAsync(gateway, path));
            }
        }
    }

    [Fact]
    public async Task New_rules_of_merging_move_the_datestamps_of_groups_alone_and_an_unnoted_version_counts_as_the_first()
    {
        await using var gateway = await ServingAsync();
        var group = await gateway.PutAsync("a", Work("Persona", 1966), "a");
        await gateway.PutAsync("b", Work("Persona", 1966), "b");
        await gateway.PutAsync("alone", Work("Shame"), "b");
        await gateway.SettleAsync();
        await using var db = (await gateway.OpenStoreAsync()).Staff();

        Assert.Empty(await MovedByAsync(() => Task.CompletedTask));
        Assert.Equal([group], await MovedByAsync(() => db.Set<DerivationRow>().ExecuteDeleteAsync()));
        Assert.Equal([group], await MovedByAsync(() => OutdateAsync(gateway, "merged works")));

        async Task<long[]> MovedByAsync(Func<Task> change)
        {
            await gateway.StopAsync();
            await change();
            clock.Advance(TimeSpan.FromDays(1));
            await gateway.JsonAsync("matches");
            await gateway.ServeAsync();
            return await ChangedTodayAsync(gateway, Union);
        }
    }

    [Fact]
    public async Task A_walk_that_fails_resumes_at_its_batch_and_two_nodes_share_the_rest()
    {
        await using var gateway = await ServingAsync();
        var ids = await StockAsync(gateway, (2 * Derivations.BatchSize) + 1);
        var first = new Walk("1") { FailsAt = ids[Derivations.BatchSize] };
        await Assert.ThrowsAsync<IOException>(() => NodeWith(gateway, first).CatchUpAsync(default));

        var rest = new Walk("1");
        await Task.WhenAll(NodeWith(gateway, rest).CatchUpAsync(default), NodeWith(gateway, rest).CatchUpAsync(default));

        Assert.Equal(ids.Take(Derivations.BatchSize), first.Seen);
        Assert.Equal(ids.Skip(Derivations.BatchSize), rest.Seen);
    }

    [Fact]
    public async Task Nodes_with_different_rules_do_not_undo_each_other_and_the_next_start_mends_what_they_mixed()
    {
        await using var gateway = await ServingAsync();
        await StockAsync(gateway, 1);
        var older = new Walk("1");
        var newer = new Walk("2");
        Derivations[] nodes = [NodeWith(gateway, older), NodeWith(gateway, newer)];
        foreach (var node in nodes.Concat(nodes))
        {
            await node.CatchUpAsync(default);
        }

        Assert.Single(older.Seen);
        Assert.Single(newer.Seen);

        var restarted = new Walk("2");
        await NodeWith(gateway, restarted).CatchUpAsync(default);
        await NodeWith(gateway, restarted).CatchUpAsync(default);
        Assert.Single(restarted.Seen);
    }

    private static string ProfileNeeding(string path) => $$"""
        { "title": "Ours", "set": true,
          "tables": [{ "name": "Films", "columns": [{ "name": "Needed", "obligation": "mandatory", "to": "{{path}}" }] }] }
        """;

    private static Derivations NodeWith(TestGateway gateway, IDerivation derivation) =>
        new(gateway.Get<CatalogueStore>(), gateway.Get<Ledger>(), [derivation], NullLogger<Derivations>.Instance);

    private static async Task<List<long>> StockAsync(TestGateway gateway, int works)
    {
        var upserts = Enumerable.Range(0, works).Select(i => Documents.Upsert($"{i}", Work($"Reel {i}")));
        return [.. (await gateway.WriteAsync("stock", [.. upserts])).Select(result => result.Id)];
    }

    private static async Task OutdateAsync(TestGateway gateway, params string[] names)
    {
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        var rows = db.Set<DerivationRow>().Where(row => names.Contains(row.Name));
        Assert.Equal(names.Length, await rows.ExecuteUpdateAsync(set => set.SetProperty(row => row.Version, "older")));
    }

    /// <summary>All but the two rows that count writes.</summary>
    private static async Task<List<string>> RowsAsync(TestGateway gateway) => (await gateway.DumpAsync()).FindAll(row =>
        !row.StartsWith(nameof(LedgerRow), StringComparison.Ordinal) && !row.StartsWith(nameof(MatchProgress), StringComparison.Ordinal));

    private async Task<TestGateway> ServingAsync()
    {
        var gateway = new TestGateway { Clock = clock };
        await gateway.ServeAsync();
        return gateway;
    }

    private async Task<long[]> ChangedTodayAsync(TestGateway gateway, string path = "/oai")
    {
        var headers = await gateway.OaiHeadersAsync($"metadataPrefix=oai_dc&from={clock.GetUtcNow():yyyy-MM-dd}", path);
        return [.. headers.Select(header => header.Id).Order()];
    }

    private sealed class Walk(string version) : IDerivation
    {
        public string Name => "walk";

        public string Version => version;

        public long FailsAt { get; init; }

        public ConcurrentQueue<long> Seen { get; } = [];

        public Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation)
        {
            if (recordIds.Contains(FailsAt))
            {
                throw new IOException("Cut off.");
            }

            recordIds.ToList().ForEach(Seen.Enqueue);
            return Task.CompletedTask;
        }
    }
}
