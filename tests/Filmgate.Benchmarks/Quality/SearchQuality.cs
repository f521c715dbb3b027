using System.CommandLine;
using Filmgate.Search;

namespace Filmgate.Benchmarks;

/// <summary>Looks for films as people type them, and counts how often the first hit is the right one.</summary>
internal static class SearchQuality
{
    private static readonly (string Name, Func<Film, Random, string?> Type, Func<Film, Film, string, bool> Fits)[] Kinds =
    [
        ("title", (film, _) => film.Title, (film, hit, _) => SameTitle(film, hit)),
        ("title with a slip", (film, random) => WithSlip(film.Title, random), (film, hit, _) => SameTitle(film, hit)),
        ("title and year", (film, _) => $"{film.Title} {film.Year}", (film, hit, _) => SameTitle(film, hit) && film.Year == hit.Year),
        ("title and surname", (film, random) => film.Cast.Length == 0 ? null
            : $"{film.Title} {Surname(film.Cast[random.Next(film.Cast.Length)])}",
            (film, hit, query) => SameTitle(film, hit) && hit.Cast.Any(name => Surname(name) == Surname(query))),
    ];

    public static Command Command()
    {
        var file = new Option<string>("--films") { DefaultValueFactory = _ => Film.DefaultFile };
        var queries = new Option<int>("--queries") { Description = "How many of each kind.", DefaultValueFactory = _ => 2000 };
        var tuning = new Option<bool>("--tuning")
        {
            Description = "Ask for the films on even lines and print the misses. Otherwise those on odd lines, which are held out.",
        };
        var command = new Command("search-quality", "How often the first hit is the film that was meant.") { file, queries, tuning };
        command.SetAction((given, _) => RunAsync(given.GetRequiredValue(file), given.GetValue(queries), given.GetValue(tuning)));
        return command;
    }

    private static async Task RunAsync(string file, int queries, bool tuning)
    {
        var films = Film.ReadAll(file);
        using var catalogue = await ScratchCatalogue.CreateAsync();
        var ids = await catalogue.AddAsync("films", films.Select((film, line) => ($"{line}", film.ToWork())));
        var byId = ids.Zip(films).ToDictionary();
        var asked = films.Where((_, line) => line % 2 == (tuning ? 0 : 1)).ToArray();
        var random = new Random(1);
        var (allExact, allFitting) = (0.0, 0.0);

        // Several films can fit one query equally, as remakes do a bare title. The second figure accepts any of them.
        Console.WriteLine($"{"Query",-20}{"That film",11}{"One that fits",15}");
        foreach (var (name, type, fits) in Kinds)
        {
            random.Shuffle(asked);
            var (count, exact, fitting) = (0, 0.0, 0.0);
            foreach (var (film, query) in asked.Select(film => (film, query: type(film, random))).Where(ask => ask.query is not null)
                .Take(queries))
            {
                var results = await catalogue.Search.SearchAsync(new SearchRequest(query!) { Size = 1 }, default);
                var hit = results.Hits is [var first] ? byId[first.Id] : null;
                var isFitting = hit is not null && fits(film, hit, query!);
                (count, exact, fitting) = (count + 1, exact + (ReferenceEquals(hit, film) ? 1 : 0), fitting + (isFitting ? 1 : 0));
                if (tuning && !isFitting)
                {
                    Console.WriteLine($"  {query} -> {hit?.Title} {hit?.Year}, not {film.Title} {film.Year}");
                }
            }

            Console.WriteLine($"{name,-20}{exact / count,11:P1}{fitting / count,15:P1}");
            (allExact, allFitting) = (allExact + (exact / count / Kinds.Length), allFitting + (fitting / count / Kinds.Length));
        }

        Console.WriteLine($"{"mean",-20}{allExact,11:P1}{allFitting,15:P1}");
    }

    private static bool SameTitle(Film a, Film b) => a.Title.Equals(b.Title, StringComparison.OrdinalIgnoreCase);

    private static string Surname(string name) => name.Trim().Split(' ')[^1];

    // Any letter of the title, the first included, is dropped, preceded by a stray one, replaced, or swapped with what follows it.
    private static string? WithSlip(string title, Random random)
    {
        int[] places = [.. Enumerable.Range(0, title.Length - 1).Where(at => char.IsLetter(title[at]))];
        if (places.Length < 3)
        {
            return null;
        }

        var (at, stray) = (places[random.Next(places.Length)], (char)('a' + random.Next(26)));
        var typed = random.Next(4) switch
        {
            0 => title.Remove(at, 1),
            1 => title.Insert(at, $"{stray}"),
            2 => $"{title[..at]}{stray}{title[(at + 1)..]}",
            _ => $"{title[..at]}{title[at + 1]}{title[at]}{title[(at + 2)..]}",
        };
        return typed.Equals(title, StringComparison.OrdinalIgnoreCase) ? null : typed;
    }
}
