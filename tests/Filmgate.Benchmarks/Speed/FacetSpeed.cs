using System.CommandLine;
using System.Diagnostics;
using System.IO.Hashing;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Search;
using Lucene.Net.Index;

namespace Filmgate.Benchmarks;

/// <summary>
/// What facets cost where there are very many subjects. Works go straight into an index, without a database, so that a million take
/// about a minute.
/// </summary>
internal static class FacetSpeed
{
    private const int SubjectsOfWork = 3;
    private const int Rounds = 10;

    public static Command Command()
    {
        var works = new Option<int>("--works") { Description = "How many to index.", DefaultValueFactory = _ => 1_000_000 };
        var command = new Command("facet-speed", "Indexing, memory and queries with very many subjects.") { works };
        command.SetAction((given, _) => RunAsync(given.GetValue(works)));
        return command;
    }

    private static async Task RunAsync(int works)
    {
        var scratch = Directory.CreateTempSubdirectory("filmgate-benchmark-");
        try
        {
            var folder = new IndexFolder(scratch.FullName);
            Index(folder, works);
            await QueryAsync(folder);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void Index(IndexFolder folder, int works)
    {
        var films = Film.ReadAll(Film.DefaultFile);
        var made = new MadeUpWorks(films);
        var words = films.SelectMany(film => film.Title.Split(' ')).Where(word => word.Length > 3).Distinct().ToArray();
        var before = Environment.CpuUsage.TotalTime;
        using var indexer = new Indexer(folder, new IndexState(IndexFields.Layout, "", Guid.NewGuid()));
        var changes = Enumerable.Range(1, works).Select(id =>
            (new MergedChange(id, id, id, [id]), (MergedWork?)new MergedWork([new(id, "a", "", new(Described(made[id], id, words)))])));
        indexer.Follow(changes);
        indexer.Commit();
        var each = (Environment.CpuUsage.TotalTime - before) / works;
        Bench.Print("Making and indexing a work", $"{each.TotalMicroseconds:F1} µs of processor time");
    }

    /// <summary>Subjects are spread as words are: a few stand on very many works, and most on one or two.</summary>
    private static Entity Described(Entity work, int id, string[] words)
    {
        var random = new Random(-id * 31);
        for (var i = 0; i < SubjectsOfWork; i++)
        {
            var rank = (int)Math.Pow(1_000_000, random.NextDouble());
            work.With(Field.Subject, $"{words[rank % words.Length]}--{words[rank / words.Length]}");
        }

        foreach (var agent in work.AndDescendants().Where(entity => entity.Kind is EntityKind.Agent))
        {
            agent.Id = XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(agent.DisplayTitle())) / 256;
        }

        return work.With(Field.Holder, $"Archive {id % 40}").With(Field.Rights, id % 5 == 0 ? "Public domain" : "In Copyright");
    }

    private static async Task QueryAsync(IndexFolder folder)
    {
        using var directory = folder.Open();
        var reader = DirectoryReader.Open(directory);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var start = Stopwatch.GetTimestamp();
        using var snapshot = new Snapshot(reader, previous: null);
        var values = snapshot.Totals.Length;
        Bench.Print("Reading the facets in", $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s for {values:N0} values");
        Bench.Print("Memory that they hold", $"{(GC.GetTotalMemory(forceFullCollection: true) - before) >> 20} MB");

        snapshot.WarmUp();
        var times = new List<double>();
        foreach (var query in SearchSpeed.Queries)
        {
            times.AddRange(await Timing.RoundsAsync(Rounds, () => Task.FromResult(snapshot.Search(new SearchRequest(query)))));
        }

        Bench.Print("A query with all facets", $"median {times.Percentile(50):F1} ms, 95th percentile {times.Percentile(95):F1} ms");
        await BrowseAsync(snapshot);
    }

    private static async Task BrowseAsync(Snapshot snapshot)
    {
        var pages = await Timing.RoundsAsync(Rounds, () => Task.FromResult(snapshot.ListSubjects("m", size: 150)));
        Bench.Print("A page of the list of subjects", $"{pages.Percentile(50):F1} ms");
        var sought = new SearchRequest { Size = 0, FacetSize = SearchRequest.LargestPage, ValuesSought = new("subject", "harbor") };
        var seeking = await Timing.RoundsAsync(Rounds, () => Task.FromResult(snapshot.Search(sought)));
        Bench.Print("Seeking some letters in all subjects", $"{seeking.Percentile(50):F1} ms");
    }
}
