using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.Extensions.Logging.Abstractions;

namespace Filmgate.Benchmarks;

/// <summary>A SQLite catalogue with its matching and its index, in a temporary folder.</summary>
internal sealed class ScratchCatalogue : IDisposable
{
    private readonly DirectoryInfo folder;
    private readonly Ledger ledger;
    private readonly CatalogueWriter writer;

    private ScratchCatalogue(DirectoryInfo folder, CatalogueStore store)
    {
        this.folder = folder;
        ledger = new Ledger(store, TimeProvider.System);
        writer = new CatalogueWriter(store, ledger, []);
        var records = new PublicRecords(store);
        var matcher = new Matcher(store, ledger, records);
        WorkMatcher = matcher;
        AgentMatcher = new AgentMatcher(store, ledger, new MergedWorks(store, records));
        People = new AgentLists(store);
        var index = new IndexFolder(Path.Combine(folder.FullName, "index"));
        Review = new MatchReview(store, ledger, matcher);
        Follower = new IndexFollower(index, store, records, matcher, new MergedWorks(store, records), NullLogger<IndexFollower>.Instance);
        Search = new WorkSearch(index, Follower);
    }

    public Matcher WorkMatcher { get; }

    public AgentMatcher AgentMatcher { get; }

    public AgentLists People { get; }

    public MatchReview Review { get; }

    public IndexFollower Follower { get; }

    public WorkSearch Search { get; }

    public static async Task<ScratchCatalogue> CreateAsync()
    {
        var folder = Directory.CreateTempSubdirectory("filmgate-benchmark-");
        var database = DatabaseSettings.SqliteFile(Path.Combine(folder.FullName, "catalogue.db"));
        return new ScratchCatalogue(folder, await CatalogueStore.OpenAsync(database, TimeProvider.System, default));
    }

    /// <summary>Stores works, and returns their ids once they are matched and searchable.</summary>
    public Task<List<long>> AddAsync(string source, IEnumerable<(string Identifier, Entity Work)> works) =>
        Follower.WhileWritingAsync(() => StoreAsync(source, works), default);

    /// <summary>Only stores them.</summary>
    public async Task<List<long>> StoreAsync(string source, IEnumerable<(string Identifier, Entity Work)> works)
    {
        var row = await writer.EnsureSourceAsync(source, default);
        var ids = new List<long>();
        foreach (var page in works.Select(work => RecordUpsert.Edited(work.Identifier, new RecordDocument(work.Work))).Chunk(500))
        {
            ids.AddRange((await writer.WriteAsync(new RecordBatch(row, page), default)).Select(result => result.Id));
        }

        return ids;
    }

    /// <summary>The identifiers of each two records, of the sources "a" and "b", that are in one group.</summary>
    public async Task<List<(string A, string B)>> LinksAsync() =>
    [
        .. from members in await Review.GroupsAsync(0, int.MaxValue, default)
           from a in members
           from b in members
           where a.Source == "a" && b.Source == "b"
           select (a.Identifier, b.Identifier),
    ];

    public void Dispose()
    {
        Search.Dispose();
        Follower.Dispose();
        ledger.Dispose();
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
        folder.Delete(recursive: true);
    }
}
