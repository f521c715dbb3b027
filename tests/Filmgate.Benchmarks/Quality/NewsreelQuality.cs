using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>Deals one archive's newsreels and clips out to two sources, a fifth of them to both, and counts the right links.</summary>
internal static class NewsreelQuality
{
    private const double ShareInBoth = 0.2;

    private static readonly Dealing[] Dealings =
    [
        new("title, date"),
        new("and creator", HasCreators: true),
        new("and subjects, places", HasCreators: true, HasTerms: true),
        new("creator; no days in b", HasCreators: true, HasOnlyYearsInB: true),
    ];

    public static Command Command()
    {
        var file = new Option<string>("--items")
        {
            Description = "The items, a JSON object to a line.",
            DefaultValueFactory = _ => ReferenceData.PathOf("datasets/newsreels.jsonl"),
        };
        var seeds = new Option<int>("--seeds") { Description = "How often each dealing is made.", DefaultValueFactory = _ => 5 };
        var command = new Command("newsreel-quality", "Precision and recall of matching among an archive's namesakes.") { file, seeds };
        command.SetAction((given, _) => RunAsync(given.GetRequiredValue(file), given.GetValue(seeds)));
        return command;
    }

    private static async Task RunAsync(string file, int seeds)
    {
        var items = File.ReadLines(file).Select(line => JsonSerializer.Deserialize<Item>(line, JsonSerializerOptions.Web)!).ToList();
        Console.WriteLine(
            $"{"Columns",-24}{"Part",-10}{"True pairs",11}{"Links",7}{"Precision",11}{"Twins apart",13}{"Recall",8}  By seed");
        foreach (var dealing in Dealings)
        {
            var outcomes = new List<Outcome>();
            foreach (var seed in Enumerable.Range(101, seeds))
            {
                outcomes.Add(await MatchAsync(items, dealing, new Random(seed)));
            }

            Report(dealing, "tuning", outcomes, item => !item.IsHeldOut);
            Report(dealing, "held out", outcomes, item => item.IsHeldOut);
            Report(dealing, "all", outcomes, _ => true);
        }
    }

    private static async Task<Outcome> MatchAsync(List<Item> items, Dealing dealing, Random random)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        var inBoth = shuffled[..(int)(items.Count * ShareInBoth)];
        var middle = (inBoth.Length + items.Count) / 2;
        var first = shuffled[..middle];
        Item[] second = [.. inBoth, .. shuffled[middle..]];

        // Each source numbers its records itself, so that no identifier gives a pair away.
        using var catalogue = await ScratchCatalogue.CreateAsync();
        await catalogue.AddAsync("a", first.Select((item, i) => ($"{i}", item.Describe(dealing, hasOnlyYear: false))));
        await catalogue.AddAsync(
            "b", second.Select((item, i) => ($"{i}", item.Describe(dealing, hasOnlyYear: i < inBoth.Length || dealing.HasOnlyYearsInB))));
        var links = await catalogue.LinksAsync();
        return new Outcome(inBoth, links.ConvertAll(link => new Link(first[Number(link.A)], second[Number(link.B)])));
    }

    private static int Number(string identifier) => int.Parse(identifier, CultureInfo.InvariantCulture);

    private static void Report(Dealing dealing, string part, List<Outcome> outcomes, Func<Item, bool> isInPart)
    {
        var scores = outcomes.ConvertAll(outcome => outcome.Score(isInPart));
        var known = scores.Sum(score => score.Known);
        var made = scores.Sum(score => score.Made);
        double right = scores.Sum(score => score.Right);
        var twins = scores.Sum(score => score.Twins);
        var bySeed = scores.Select(score => $"{(double)score.Right / score.Made:F3}/{(double)score.Right / score.Known:F3}");
        Console.WriteLine(
            $"{dealing.Name,-24}{part,-10}{known,11}{made,7}{right / made,11:F4}{right / (made - twins),13:F4}{right / known,8:F4}  "
            + string.Join(' ', bySeed));
    }

    private sealed record Dealing(string Name, bool HasCreators = false, bool HasTerms = false, bool HasOnlyYearsInB = false);

    private sealed record Score(int Known, int Made, int Right, int Twins);

    private sealed record Link(Item A, Item B)
    {
        public bool IsRight => A.Id == B.Id;

        /// <summary>Two items with the same title, day and creator, which nothing in those columns can tell from one.</summary>
        public bool IsOfTwins => !IsRight && A.Date == B.Date && A.Creators.SequenceEqual(B.Creators) && A.Letters == B.Letters;
    }

    private sealed record Outcome(Item[] InBoth, List<Link> Links)
    {
        public Score Score(Func<Item, bool> isInPart)
        {
            var links = Links.FindAll(link => isInPart(link.A));
            return new Score(InBoth.Count(isInPart), links.Count, links.Count(link => link.IsRight), links.Count(link => link.IsOfTwins));
        }
    }

    private sealed record Item(string Id, string Title, string Date, string[] Creators, string[] Subjects, string[] Locations)
    {
        /// <summary>By year, so that items which may be taken for each other are mostly in one part.</summary>
        public bool IsHeldOut => Date[3] is '3' or '5' or '7' or '9';

        public string Letters => string.Concat(Title.Where(char.IsLetterOrDigit)).ToUpperInvariant();

        public Entity Describe(Dealing dealing, bool hasOnlyYear)
        {
            var work = Works.Titled(Title, hasOnlyYear ? Date[..4] : Date);
            if (dealing.HasCreators)
            {
                Array.ForEach(Creators, creator => work.Crediting("creator", creator));
            }

            if (dealing.HasTerms)
            {
                Array.ForEach(Subjects, subject => work.With(Field.Subject, subject));
                Array.ForEach(Locations, place => work.With(Field.Coverage, place));
            }

            return work;
        }
    }
}
