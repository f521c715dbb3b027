using System.CommandLine;

namespace Filmgate.Benchmarks;

/// <summary>Runs the real program over loopback, and prints each figure beside its baseline from the same run.</summary>
internal static class SpeedCommand
{
    private static readonly OrderedDictionary<string, Func<Bench, Task>> Parts = new()
    {
        ["start"] = StartSpeed.RunAsync,
        ["harvest"] = HarvestSpeed.RunAsync,
        ["serving"] = ServingSpeed.RunAsync,
        ["feeds"] = FeedSpeed.RunAsync,
        ["scale"] = ScaleSpeed.RunAsync,
        ["merging"] = MergingSpeed.RunAsync,
        ["crowd"] = Crowd.RunAsync,
        ["offers"] = OfferSpeed.RunAsync,
    };

    public static Command Create()
    {
        var parts = new Argument<string[]>("PART") { DefaultValueFactory = _ => [.. Parts.Keys] }.AcceptOnlyFromAmong([.. Parts.Keys]);
        var films = new Option<string>("--films") { DefaultValueFactory = _ => Film.DefaultFile };
        var records = Number("--records", 200_000, "How many records Filmgate and its peers harvest.");
        var sample = Number("--sample", 50_000, "How many records there are for PostgreSQL, serving, feeds and the crowd.");
        var large = Number("--large", 1_000_000, "The size of the large catalogue, which is compared with one a tenth of it.");
        var seconds = Number("--seconds", 120, "How long the crowd runs.");
        var copies = new Option<int[]>("--copies")
        {
            Description = "How many copies of one work two sources have between them. Repeatable.",
            DefaultValueFactory = _ => [4000, 8000, 16_000],
        };
        var views = Number("--views", 5, "How often that work is viewed.");
        var program = new Option<string>("--program") { Description = "Another filmgate whose merging is measured." };
        var harvesters = Peers("--harvester", "A shell command that harvests oai_dc from {url}, in an empty working folder.");
        var providers = Peers("--provider", "A shell command that takes the records at {url} and then serves them on {port}.");
        var postgres = new Option<string>("--postgres") { Description = "The connection string of an empty database to harvest into too." };
        var command = new Command("speed", "Harvesting, serving and searching, beside baselines and peers.")
        {
            parts, films, records, sample, large, seconds, copies, views, program, harvesters, providers, postgres,
        };
        command.SetAction(async (given, _) =>
        {
            using var bench = new Bench(new MadeUpWorks(Film.ReadAll(given.GetRequiredValue(films))))
            {
                Records = given.GetValue(records),
                Sample = given.GetValue(sample),
                Large = given.GetValue(large),
                Copies = given.GetRequiredValue(copies),
                Views = given.GetValue(views),
                Program = given.GetValue(program),
                CrowdTime = TimeSpan.FromSeconds(given.GetValue(seconds)),
                Harvesters = given.GetValue(harvesters) ?? [],
                Providers = given.GetValue(providers) ?? [],
                Postgres = given.GetValue(postgres),
            };
            foreach (var part in given.GetRequiredValue(parts))
            {
                Console.WriteLine($"== {part}");
                await Parts[part](bench);
            }
        });
        return command;
    }

    private static Option<int> Number(string name, int otherwise, string description) =>
        new(name) { Description = description, DefaultValueFactory = _ => otherwise };

    private static Option<Peer[]> Peers(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "NAME=COMMAND",
        CustomParser = given => [.. given.Tokens.Select(token => token.Value.Split('=', 2)).Select(pair => new Peer(pair[0], pair[^1]))],
    };
}
