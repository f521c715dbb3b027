using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.Extensions.Time.Testing;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>Records change, merge and part, and the selection changes, while a harvester takes one page between each two changes.</summary>
public sealed class FeedPropertyTests : IAsyncLifetime
{
    private const string Path = "/oai/feeds/random";
    private const int Steps = 80;

    private static readonly string[] Subjects = ["sea", "land"];

    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));
    private readonly Random random = new(17);
    private readonly TestGateway gateway;
    private readonly Dictionary<long, string> copy = [];
    private string next = "metadataPrefix=oai_dc";
    private string listBegan;
    private string subject = Subjects[0];
    private bool isMerged;

    public FeedPropertyTests() => gateway = new TestGateway { Clock = clock, Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "3" } };

    public Task InitializeAsync() => gateway.ServeAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task A_harvesters_copy_ends_equal_to_the_selection_and_datestamps_move_only_with_the_output()
    {
        await gateway.Get<FeedEditor>().AddAsync("random", Definition(), default);
        var before = new Dictionary<long, Entry>();
        var returns = 0;
        for (var step = 1; step <= Steps; step++)
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            var wasMerged = isMerged;
            await ChangeAsync(step);
            await HarvestPageAsync();

            await gateway.Get<FeedFollower>().CatchUpAsync(default);
            var after = await ReadAsync(Path);
            foreach (var (id, old) in before)
            {
                var mustMove = after[id].Metadata != old.Metadata || (isMerged != wasMerged && old.Metadata is not null);
                Assert.True(mustMove == (after[id].Datestamp != old.Datestamp), $"Step {step}: {old} became {after[id]}");
                returns += old.Metadata is null && after[id].Metadata is not null ? 1 : 0;
            }

            Assert.All(after.Keys.Except(before.Keys), id => Assert.NotNull(after[id].Metadata));
            before = after;
            if (step % 10 == 0)
            {
                await AssertCopyIsSelectionAsync();
            }
        }

        Assert.True(returns >= 5, $"Only {returns} records came back, so the test shows little.");
    }

    private static IEnumerable<(long Id, Entry Entry)> EntriesOf(XElement page) =>
        from record in page.Descendants(OaiCalls.Ns + "record")
        let header = record.Headers()[0]
        select (header.Id, new Entry(header.Datestamp, record.Element(OaiCalls.Ns + "metadata")?.ToString()));

    private FeedDefinition Definition() => new() { Query = $"subject:{subject}", IsMerged = isMerged };

    private async Task ChangeAsync(int step)
    {
        var source = $"s{random.Next(3)}";
        var identifier = $"{random.Next(3)}";
        var subjects = $"<subject>{Subjects[random.Next(2)]}</subject><subject>step {step}</subject>";
        var work = Work($"Harbour Tales {random.Next(4)}", more: subjects);
        switch (random.Next(12))
        {
            case 0:
                await gateway.DeleteAsync(identifier, source);
                return;
            case 1:
                await gateway.PutAsync(identifier, work, source, published: false);
                return;
            case 2:
                subject = Subjects[random.Next(2)];
                break;
            case 3:
                isMerged = !isMerged;
                await gateway.Get<Matcher>().CatchUpAsync(default);
                break;
            default:
                await gateway.PutAsync(identifier, work, source);
                return;
        }

        await gateway.Get<FeedEditor>().EditAsync("random", _ => Definition(), default);
    }

    /// <returns>Whether that ended a list.</returns>
    private async Task<bool> HarvestPageAsync()
    {
        var page = await gateway.OaiAsync($"verb=ListRecords&{next}", Path);
        Assert.Empty(page.ErrorCodes().Except(["noRecordsMatch"]));
        listBegan ??= page.ResponseDate();
        foreach (var (id, entry) in EntriesOf(page))
        {
            copy[id] = entry.Metadata;
        }

        if (page.Token() is { Length: > 0 } token)
        {
            next = $"resumptionToken={token}";
            return false;
        }

        next = $"metadataPrefix=oai_dc&from={listBegan}";
        listBegan = null;
        return true;
    }

    /// <summary>The selection is worked out here, from the whole catalogue as /oai or /oai/union gives it.</summary>
    private async Task AssertCopyIsSelectionAsync()
    {
        // The list that is under way, and then one that begins after the last change.
        for (var lists = 0; lists < 2;)
        {
            lists += await HarvestPageAsync() ? 1 : 0;
        }

        var catalogue = await ReadAsync(isMerged ? "/oai/union" : "/oai");
        var selection = catalogue.Where(item => item.Value.Metadata?.Contains($"subject>{subject}<", StringComparison.Ordinal) is true);
        Assert.Equal(
            selection.Select(item => (item.Key, item.Value.Metadata)).Order(),
            copy.Where(item => item.Value is not null).Select(item => (item.Key, item.Value)).Order());
    }

    private async Task<Dictionary<long, Entry>> ReadAsync(string path) =>
        (await gateway.OaiPagesAsync("ListRecords", path: path)).SelectMany(EntriesOf).ToDictionary();

    /// <param name="Metadata">Null for a deletion.</param>
    private sealed record Entry(string Datestamp, string Metadata);
}
