using System.CommandLine;
using System.Globalization;
using Filmgate.Search;

namespace Filmgate.Benchmarks;

/// <summary>Groups the names in two lists of films, and compares the groups with model-labelled pairs of names.</summary>
internal static class PeopleQuality
{
    public static Command Command()
    {
        var folder = new Option<string>("--lists")
        {
            Description = "The folder of list-a.csv and list-b.csv.",
            DefaultValueFactory = _ => ReferenceData.PathOf("datasets/matching"),
        };
        var mistakes = new Option<bool>("--mistakes") { Description = "Also list the pairs on which groups and labels differ." };
        var command = new Command("people-quality", "Precision and recall of the grouping of people.") { folder, mistakes };
        command.SetAction((given, _) => RunAsync(given.GetRequiredValue(folder), given.GetValue(mistakes)));
        return command;
    }

    private static async Task RunAsync(string folder, bool listsMistakes)
    {
        using var catalogue = await ScratchCatalogue.CreateAsync();
        await catalogue.AddAsync("a", MatchingQuality.Rows(folder, "list-a.csv").Select(row =>
            (row[0], Works.Titled(row[1]).Crediting("creator", row[3]).Crediting("contributor", row[2]).Crediting("contributor", row[4]))));
        await catalogue.AddAsync("b", MatchingQuality.Rows(folder, "list-b.csv").Select(row =>
            (row[0], Works.Titled(row[1], row[4]).Crediting("creator", row[3]).Crediting("contributor", row[2]))));
        var groups = await catalogue.People.GroupsAsync(0, int.MaxValue, default);
        var doubtful = await catalogue.People.DoubtfulAsync(0, int.MaxValue, default);
        var heads = groups.SelectMany(group => group.Select(agent => (Name: NameOf(agent), Head: NameOf(group[0])))).ToDictionary();
        string GroupOf(string name) => heads.GetValueOrDefault(name, name);
        var waiting = doubtful.Select(pair => Unordered(GroupOf(NameOf(pair.First)), GroupOf(NameOf(pair.Second)))).ToHashSet();
        var pairs = Labels(folder).ConvertAll(pair => pair with
        {
            IsJoined = GroupOf(pair.A) == GroupOf(pair.B),
            Waits = waiting.Contains(Unordered(GroupOf(pair.A), GroupOf(pair.B))),
        });

        Console.WriteLine($"{"Sample",-11}{"Pairs",7}{"Same",6}{"Joined",8}{"Wrongly",9}{"Precision",11}{"Recall",8}{"With review",13}");
        foreach (var sample in pairs.GroupBy(pair => pair.Sample))
        {
            Report(sample.Key, [.. sample]);
        }

        Report("all", [.. pairs.DistinctBy(pair => (pair.A, pair.B))]);
        Console.WriteLine($"Groups: {groups.Count}. Doubtful pairs left for staff: {doubtful.Count}.");
        foreach (var pair in pairs.Where(pair => listsMistakes && pair.IsJoined != pair.IsSame))
        {
            Console.WriteLine($"{(pair.IsJoined ? "wrong" : "missed")}\t{pair.Sample}\t{pair.A}\t{pair.B}\t{(pair.Waits ? "waits" : "")}");
        }
    }

    private static void Report(string sample, List<LabelledPair> pairs)
    {
        var same = pairs.Count(pair => pair.IsSame);
        var joined = pairs.Count(pair => pair.IsJoined);
        var right = pairs.Count(pair => pair.IsJoined && pair.IsSame);
        var offered = right + pairs.Count(pair => pair.Waits && pair.IsSame);
        Console.WriteLine($"{sample,-11}{pairs.Count,7}{same,6}{joined,8}{joined - right,9}"
            + $"{(double)right / joined,11:F3}{(double)right / same,8:F3}{(double)offered / same,13:F3}");
    }

    /// <summary>A label names two cells, each by the id of its row and the number of its column.</summary>
    private static List<LabelledPair> Labels(string folder)
    {
        var a = MatchingQuality.Rows(folder, "list-a.csv").ToDictionary(row => row[0]);
        var b = MatchingQuality.Rows(folder, "list-b.csv").ToDictionary(row => row[0]);
        static string Cell(string[] row, string column) => row[int.Parse(column, CultureInfo.InvariantCulture) - 1];

        return [.. MatchingQuality.Rows(AppContext.BaseDirectory, "Quality/people-labels.csv").Select(label => new LabelledPair(
            label[0], NameOf("a", Cell(a[label[1]], label[2])), NameOf("b", Cell(b[label[3]], label[4])), label[5] == "same"))];
    }

    private static string NameOf(ListedAgent agent) => NameOf(agent.Source, agent.Name);

    private static string NameOf(string source, string name) => $"{source}: {name.Trim()}";

    private static (string, string) Unordered(string a, string b) => string.CompareOrdinal(a, b) < 0 ? (a, b) : (b, a);

    private sealed record LabelledPair(string Sample, string A, string B, bool IsSame)
    {
        public bool IsJoined { get; init; }

        public bool Waits { get; init; }
    }
}
