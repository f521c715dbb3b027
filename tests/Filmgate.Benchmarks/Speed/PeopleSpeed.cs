using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>Takes records through the stages of a harvest one after another, and gives the processor time of each.</summary>
internal static class PeopleSpeed
{
    public static Command Command()
    {
        var films = new Option<int>("--films") { Description = "How many real films each source has.", DefaultValueFactory = _ => 20_000 };
        var credits = new Option<int>("--credits") { Description = "How many works credit one name.", DefaultValueFactory = _ => 50_000 };
        var command = new Command("people-speed", "What the grouping of people adds to a harvest.") { films, credits };
        command.SetAction((given, _) => RunAsync(given.GetValue(films), given.GetValue(credits)));
        return command;
    }

    private static async Task RunAsync(int filmCount, int credits)
    {
        var films = Film.ReadAll(Film.DefaultFile).TakeLast(filmCount).ToList();
        Console.WriteLine($"{"Seconds of processor time",-42}{"Records",8}{"Store",8}{"Works",8}{"People",8}{"Index",8}");
        using (var catalogue = await ScratchCatalogue.CreateAsync())
        {
            await catalogue.AddAsync("warm", Numbered(films.Take(500).Select(film => film.ToWork())));
        }

        using (var catalogue = await ScratchCatalogue.CreateAsync())
        {
            await MeasureAsync(catalogue, "A first source", films.Select(film => film.ToWork()), "a");
            var inverted = films.Select(film => film with { Cast = Array.ConvertAll(film.Cast, Inverted) });
            await MeasureAsync(catalogue, "The same films, with every name inverted", inverted.Select(film => film.ToWork()), "b");
        }

        using (var catalogue = await ScratchCatalogue.CreateAsync())
        {
            var namesakes = credits / 20;
            foreach (var half in new[] { "first", "second" })
            {
                await MeasureAsync(catalogue, $"One name on every work, {half} half", Reels(half, credits / 2, _ => null), "reels");
                var keyed = Reels($"keyed {half}", namesakes, number => $"{half} {number}");
                await MeasureAsync(catalogue, $"Namesakes with keys, {half} half", keyed, "namesakes");
            }
        }
    }

    private static async Task MeasureAsync(ScratchCatalogue catalogue, string label, IEnumerable<Entity> works, string source)
    {
        var records = Numbered(works).Select(record => ($"{label} {record.Identifier}", record.Work)).ToList();
        var store = await SecondsAsync(() => catalogue.StoreAsync(source, records));
        var match = await SecondsAsync(() => catalogue.WorkMatcher.CatchUpAsync(default));
        var group = await SecondsAsync(() => catalogue.AgentMatcher.CatchUpAsync(default));
        var index = await SecondsAsync(() => catalogue.Follower.CatchUpAsync(default));
        Console.WriteLine($"{label,-42}{records.Count,8}{store,8:F2}{match,8:F2}{group,8:F2}{index,8:F2}");
    }

    private static async Task<double> SecondsAsync(Func<Task> stage)
    {
        var before = Environment.CpuUsage.TotalTime;
        await stage();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static IEnumerable<Entity> Reels(string series, int count, Func<int, string?> keyOf) =>
        Enumerable.Range(0, count).Select(number => Reel($"Reel {series} {number}", keyOf(number)));

    private static Entity Reel(string title, string? key)
    {
        var work = Works.Titled(title).Crediting("creator", "John Smith");
        work.Children[0].Children[0].Key = key;
        return work;
    }

    private static IEnumerable<(string Identifier, Entity Work)> Numbered(IEnumerable<Entity> works) =>
        works.Select((work, number) => ($"{number}", work));

    private static string Inverted(string name) =>
        name.LastIndexOf(' ') is > 0 and var space ? $"{name[(space + 1)..]}, {name[..space]}" : name;
}
