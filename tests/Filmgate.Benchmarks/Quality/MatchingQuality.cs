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
        var command = new Command("matching-quality", "Precision and recall of matching.") { folder, output };
        command.SetAction((given, _) => RunAsync(given.GetRequiredValue(folder), given.GetValue(output)));
        return command;
    }

    private static async Task RunAsync(string folder, string? output)
    {
        // Both lists are read as Dublin Core would carry them: a creator and contributors, with no roles.
        using var catalogue = await ScratchCatalogue.CreateAsync();
        await catalogue.AddAsync("a", Rows(folder, "list-a.csv").Select(row =>
            (row[0], Works.Titled(row[1]).Crediting("creator", row[3]).Crediting("contributor", row[2]).Crediting("contributor", row[4]))));
        await catalogue.AddAsync("b", Rows(folder, "list-b.csv").Select(row =>
            (row[0], Works.Titled(row[1], row[4]).Crediting("creator", row[3]).Crediting("contributor", row[2]))));

        var truth = Rows(folder, "true-pairs.csv").Select(row => (A: row[0], B: row[1])).ToHashSet();
        var links = (await catalogue.Review.GroupsAsync(0, int.MaxValue, default))
            .SelectMany(members =>
            from a in members where a.Source == "a" from b in members where b.Source == "b" select (A: a.Identifier, B: b.Identifier))
            .ToList();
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

        Console.WriteLine($"Doubtful pairs left for staff: {(await catalogue.Review.DoubtfulAsync(0, 0, default)).Total}");
    }

    private static IEnumerable<string[]> Rows(string folder, string file)
    {
        using var parser = new TextFieldParser(Path.Combine(folder, file)) { Delimiters = [","] };
        parser.ReadLine();
        while (parser.ReadFields() is { } row)
        {
            yield return row;
        }
    }
}
