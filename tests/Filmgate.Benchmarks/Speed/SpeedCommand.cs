using System.CommandLine;

namespace Filmgate.Benchmarks;

/// <summary>Runs the real program over loopback, and prints each figure beside its baseline from the same run.</summary>
internal static class SpeedCommand
{
    /// <summary>Runs only where it is named.</summary>
    private const string Sizing = "sizing";

    private static readonly OrderedDictionary<string, Func<Bench, Task>> Parts = new()
    {
        ["start"] = StartSpeed.RunAsync,
        ["harvest"] = HarvestSpeed.RunAsync,
        ["pbcore"] = HarvestSpeed.RunInPBCoreAsync,
        ["postgres"] = PostgresSpeed.RunAsync,
        ["edits"] = EditSpeed.RunAsync,
        ["partners"] = PartnerSpeed.RunAsync,
        ["large"] = LargeHarvests.RunAsync,
        ["pages"] = PageSpeed.RunAsync,
        ["search"] = SearchSpeed.RunAsync,
        ["upgrade"] = UpgradeSpeed.RunAsync,
        ["serving"] = ServingSpeed.RunAsync,
        ["feeds"] = FeedSpeed.RunAsync,
        ["merging"] = MergingSpeed.RunAsync,
        ["crowd"] = Crowd.RunAsync,
        ["offers"] = OfferSpeed.RunAsync,
        [Sizing] = LargeHarvests.RunLargestAsync,
    };

    public static Command Create()
    {
        var parts = new Argument<string[]>("PART") { DefaultValueFactory = _ => [.. Parts.Keys.Where(part => part != Sizing)] }
            .AcceptOnlyFromAmong([.. Parts.Keys]);
        var films = new Option<string>("--films") { DefaultValueFactory = _ => Film.DefaultFile };
        var program = new Option<FileInfo>("--program") { Description = "The filmgate to measure, such as a published one." };
        var release = new Option<FileInfo>("--release") { Description = "The filmgate of an earlier release, to measure beside it." };
        var work = new Option<DirectoryInfo>("--work") { Description = "A folder that keeps the large catalogues for later runs." };
        var records = Number("--records", 200_000, "How many records Filmgate and its peers harvest.");
        var sample = Number("--sample", 50_000, "How many records there are for PostgreSQL, edits, serving, feeds and the crowd.");
        var large = Number("--large", 1_000_000, "The size of the large catalogue, which is compared with one a tenth of it.");
        var largest = Number("--largest", 3_000_000, "How many records are harvested for sizing.");
        var rounds = Number("--rounds", 5, "How often each start and each page is timed.");
        var idle = Number("--idle", 20, "For how many seconds an idle server is watched.");
        var partners = Number("--partners", 30, "How many partners are harvested at once.");
        var pages = Number("--pages", 20, "How many pages each of them has.");
        var kill = Number("--kill", 20, "After how many seconds of serving an upgrade is killed.");
        var seconds = Number("--seconds", 120, "How long the crowd runs.");
        var copies = new Option<int[]>("--copies")
        {
            Description = "How many copies of one work two sources have between them. Repeatable.",
            DefaultValueFactory = _ => [4000, 8000, 16_000],
        };
        var views = Number("--views", 5, "How often that work is viewed.");
        var harvesters = Peers("--harvester", "A shell command that harvests oai_dc from {url}, in an empty working folder.");
        var slowHarvesters = Peers("--slow-harvester", "The same, for one that gets only a tenth of the records.");
        var providers = Peers("--provider", "A shell command that takes the records at {url} and then serves them on {port}.");
        var postgres = new Option<string>("--postgres") { Description = "The connection string of an account that may create databases." };
        var command = new Command("speed", "Starting, harvesting, serving, searching and upgrading, beside baselines and peers.")
        {
            parts, films, program.AcceptExistingOnly(), release.AcceptExistingOnly(), work, records, sample, large, largest, rounds, idle,
            partners, pages, kill, seconds, copies, views, harvesters, slowHarvesters, providers, postgres,
        };
        command.SetAction(async (given, _) =>
        {
            using var bench = new Bench(new MadeUpWorks(Film.ReadAll(given.GetRequiredValue(films))), given.GetValue(work))
            {
                Program = Build.Present(given.GetValue(program)),
                Release = given.GetValue(release) is { } earlier ? Build.Released(earlier) : null,
                Records = given.GetValue(records),
                Sample = given.GetValue(sample),
                Large = given.GetValue(large),
                Largest = given.GetValue(largest),
                Rounds = given.GetValue(rounds),
                IdleTime = TimeSpan.FromSeconds(given.GetValue(idle)),
                Partners = given.GetValue(partners),
                Pages = given.GetValue(pages),
                KillAfter = TimeSpan.FromSeconds(given.GetValue(kill)),
                Copies = given.GetRequiredValue(copies),
                Views = given.GetValue(views),
                CrowdTime = TimeSpan.FromSeconds(given.GetValue(seconds)),
                Harvesters = given.GetValue(harvesters) ?? [],
                SlowHarvesters = given.GetValue(slowHarvesters) ?? [],
                Providers = given.GetValue(providers) ?? [],
                Postgres = given.GetValue(postgres),
            };
            var failures = 0;
            foreach (var part in given.GetRequiredValue(parts))
            {
                failures += await TryPartAsync(part, bench) ? 0 : 1;
            }

            return failures;
        });
        return command;
    }

    /// <summary>A part that fails does not cost the figures of those after it.</summary>
    private static async Task<bool> TryPartAsync(string part, Bench bench)
    {
        Console.WriteLine($"== {part}, at {DateTime.Now:HH:mm:ss}");
        try
        {
            await Parts[part](bench);
            return true;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            Console.WriteLine($"FAILED: {failure}");
            return false;
        }
        finally
        {
            bench.ClearScratch();
        }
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
