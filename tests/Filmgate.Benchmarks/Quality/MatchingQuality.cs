using System.CommandLine;
using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Filmgate.Benchmarks;

/// <summary>Links two lists of films, and compares the links with the known true pairs.</summary>
internal static class MatchingQuality
{
    public static Command Command()
    {
        var folder = new Option<string>("--lists")
        {
            Description = "The folder of list-a.csv, list-b.csv and true-pairs.csv.",
            DefaultValueFactory = _ => ReferenceData.PathOf("datasets/matching"),
        };
        var output = new Option<string?>("--links") { Description = "A file to write the links to, for studying the mistakes." };
        var roles = new Option<bool>("--roles") { Description = "Give writers and directors their roles, which Dublin Core cannot." };
        var command = new Command("matching-quality", "Precision and recall of matching.") { folder, output, roles };
        command.SetAction((given, _) => RunAsync(given.GetRequiredValue(folder), given.GetValue(output), given.GetValue(roles)));
        return command;
    }

    private static async Task RunAsync(string folder, string? output, bool withRoles)
    {
        var writer = withRoles ? "Writer" : "";
        var director = withRoles ? "Director" : "";
        var first = Rows(folder, "list-a.csv").ToList();
        var second = Rows(folder, "list-b.csv").ToList();
        using var catalogue = await ScratchCatalogue.CreateAsync();
        var firstIds = await catalogue.AddAsync("a", first.Select(row => (row[0], Works.Titled(row[1])
            .Crediting("creator", row[3], writer).Crediting("contributor", row[2]).Crediting("contributor", row[4]))));
        var secondIds = await catalogue.AddAsync("b", second.Select(row =>
            (row[0], Works.Titled(row[1], row[4]).Crediting("creator", row[3], director).Crediting("contributor", row[2]))));

        var truth = Rows(folder, "true-pairs.csv").Select(row => (A: row[0], B: row[1])).ToHashSet();
        var links = await catalogue.LinksAsync();
        if (output is not null)
        {
            await File.WriteAllLinesAsync(output, links.Select(link => $"{link.A},{link.B}").Prepend("a,b"));
        }

        Console.WriteLine($"{"Part",-22}{"True pairs",11}{"Links",8}{"Precision",11}{"Recall",8}");
        foreach (var (name, parity) in new[] { ("tuning (even ids of a)", 0), ("held out (odd ids)", 1), ("all", (int?)null) })
        {
            bool InPart((string A, string B) pair) => parity is null || int.Parse(pair.A, CultureInfo.InvariantCulture) % 2 == parity;
            var (made, right, known) = (links.Count(InPart), links.Where(InPart).Count(truth.Contains), truth.Count(InPart));
            Console.WriteLine($"{name,-22}{known,11}{made,8}{(double)right / made,11:F4}{(double)right / known,8:F4}");
        }

        var names = firstIds.Zip(first).Concat(secondIds.Zip(second)).ToDictionary(work => work.First, work => work.Second[0]);
        var (waiting, total) = await catalogue.Review.DoubtfulAsync(0, int.MaxValue, default);
        var quarters = waiting.Chunk((total / 4) + 1)
            .Select(pairs => pairs.Count(pair => truth.Contains((names[pair.FirstId], names[pair.SecondId]))) * 100 / pairs.Length);
        Console.WriteLine($"Doubtful pairs left for staff: {total}. True in each quarter of their list: {string.Join("%, ", quarters)}%");
    }

    public static IEnumerable<string[]> Rows(string folder, string file)
    {
        using var parser = new TextFieldParser(Path.Combine(folder, file)) { Delimiters = [","] };
        parser.ReadLine();
        while (parser.ReadFields() is { } row)
        {
            yield return row;
        }
    }
}
