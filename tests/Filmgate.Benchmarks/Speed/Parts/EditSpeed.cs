using System.Diagnostics;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace Filmgate.Benchmarks;

/// <summary>Staff retitle one work after another while a harvest writes. Both times of an edit run from when it is sent.</summary>
internal sealed class EditSpeed(Site site, HttpClient editor, List<long> workIds)
{
    private const int Works = 500;
    private const int Rehearsals = 5;

    private static readonly TimeSpan BetweenEdits = TimeSpan.FromMilliseconds(250);

    private int edited;

    public static async Task RunAsync(Bench bench)
    {
        await using var first = await LargeCatalogue.StartPartnerAsync(bench, bench.Sample);
        await using var second = await ReadyPages.StartAsync(
            "oai_dc", bench.Sample, number => LifelikeXml.DublinCore(bench.Works[number], number), first: bench.Sample);
        foreach (var build in bench.Builds)
        {
            var filmgate = bench.Install(build);
            await filmgate.RunAsync("import", WriteWorks(bench.NewFolder()));
            var key = JsonNode.Parse((await filmgate.RunAsync("key", "add", "editor", "--role", "editor")).Output)!["key"]!;
            var admin = await filmgate.AddAdminAsync();
            using var site = await filmgate.ServeAsync();
            using var console = await StaffConsole.SignInAsync(site, admin);
            using var editor = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            editor.DefaultRequestHeaders.Authorization = new("Bearer", (string)key!);
            var edits = new EditSpeed(site, editor, await WorkIdsAsync(site));
            await edits.MeasureAsync($"{build.Name}, no harvest", () => edits.edited >= Rehearsals);

            var sourceId = await console.AddSourceAsync("first", first);
            await edits.DuringAsync($"{build.Name}, harvest by the server", first, () => console.StartHarvestAsync(sourceId));
            await Timing.UntilAsync("the harvest to end", async () => await site.FoundAsync("source=first") > 0.99 * first.Count);
            await console.AddSourceAsync("second", second);
            await edits.DuringAsync(
                $"{build.Name}, harvest by a command", second, () => filmgate.HarvestAsync("second", "added", second.Count));
        }
    }

    /// <summary>A word that only this work has. Digits would make it a near miss for the others.</summary>
    private static string WordOf(int number) => "zq" + string.Concat($"{number:000}".Select(digit => new string((char)(digit + 49), 3)));

    private static string WriteWorks(string folder)
    {
        var path = Path.Combine(folder, "works.xml");
        var works = Enumerable.Range(0, Works).Select(number =>
            $"<record xmlns=\"urn:filmgate:catalogue:1\"><work key=\"w{number}\"><title>Reel {WordOf(number)}</title></work></record>");
        File.WriteAllText(path, $"<records>{string.Concat(works)}</records>", Encoding.UTF8);
        return path;
    }

    private static async Task<List<long>> WorkIdsAsync(Site site)
    {
        var ids = new List<long>();
        for (var skip = 0; skip < Works; skip += 100)
        {
            var page = (await site.JsonAsync($"/odata/Works?$select=Id&$orderby=Id&$top=100&$skip={skip}"))["value"]!.AsArray();
            ids.AddRange(page.Select(work => (long)work!["Id"]!));
        }

        return ids;
    }

    private async Task DuringAsync(string what, ReadyPages partner, Func<Task> harvest)
    {
        partner.Watch();
        var harvesting = harvest();
        await Timing.UntilAsync("the harvest to begin", () => Task.FromResult(partner.FirstPageSent.IsCompleted));

        // Half of the works are left for the other harvest.
        var most = edited + ((Works - Rehearsals) / 2);
        await MeasureAsync(what, () => partner.LastPageSent.IsCompleted || edited >= most);
        await harvesting;
    }

    /// <summary>Edits come at a steady pace, however long those before them take.</summary>
    private async Task MeasureAsync(string what, Func<bool> isOver)
    {
        var sent = Channel.CreateUnbounded<SentEdit>();
        var searchable = WatchAsync(sent.Reader);
        var saving = new List<Task<double>>();
        using var pace = new PeriodicTimer(BetweenEdits);
        do
        {
            var number = edited++;
            var edit = new SentEdit(number, Stopwatch.GetTimestamp(), Timing.OnceAsync(() => RetitleAsync(number)));
            saving.Add(edit.Saving);
            sent.Writer.TryWrite(edit);
        }
        while (await pace.WaitForNextTickAsync() && !isOver());

        sent.Writer.Complete();
        Bench.Print($"{what}, {saving.Count} edits: saved", Timing.Spread([.. await Task.WhenAll(saving)]));
        Bench.Print("  searchable", Timing.Spread(await searchable));
    }

    private async Task RetitleAsync(int number)
    {
        using var body = JsonContent.Create(new JsonObject { ["Title"] = $"Reel {WordOf(number)} revised" });
        using var response = await editor.PatchAsync($"{site.Url}/odata/Works({workIds[number]})", body);
        response.EnsureSuccessStatusCode();
    }

    /// <summary>Looks only for the oldest edit that has not been found, so that the looking adds little load.</summary>
    private async Task<List<double>> WatchAsync(ChannelReader<SentEdit> sent)
    {
        var times = new List<double>();
        await foreach (var edit in sent.ReadAllAsync())
        {
            await edit.Saving;
            await Timing.UntilAsync("an edit to be searchable", () => IsFoundAsync(edit.Number));
            times.Add(Stopwatch.GetElapsedTime(edit.SentAt).TotalMilliseconds);
        }

        return times;
    }

    private async Task<bool> IsFoundAsync(int number)
    {
        var hits = (await site.JsonAsync($"/api/search?q={WordOf(number)}"))["hits"]!.AsArray();
        return hits.Any(hit => (string?)hit!["title"] == $"Reel {WordOf(number)} revised");
    }

    private sealed record SentEdit(int Number, long SentAt, Task<double> Saving);
}
