using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <summary>
/// One server harvests many slow partners at once, until all their records are searchable. It can be no faster than the slowest of
/// them alone, nor than one quick partner that has all the records.
/// </summary>
internal sealed class PartnerSpeed(Bench bench, Site site, StaffConsole console)
{
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(300);

    /// <summary>With small pages the partners set the pace, and with large ones the catalogue does.</summary>
    private static readonly int[] PageSizes = [10, 100];

    private int nextWork;

    public static async Task RunAsync(Bench bench)
    {
        foreach (var build in bench.Builds)
        {
            var filmgate = bench.Install(build);
            var admin = await filmgate.AddAdminAsync();
            using var site = await filmgate.ServeAsync();
            using var console = await StaffConsole.SignInAsync(site, admin);
            var speed = new PartnerSpeed(bench, site, console);

            // Not counted, because the runtime is still compiling.
            await speed.TimeAsync(partners: 1, records: 2000, pageSize: 100, TimeSpan.Zero);
            foreach (var pageSize in PageSizes)
            {
                await speed.CompareAsync(build.Name, pageSize);
            }

            Bench.Print("  server's peak memory", $"{site.Process.Usage().PeakBytes >> 20} MB");
        }
    }

    private async Task CompareAsync(string name, int pageSize)
    {
        var each = bench.Pages * pageSize;
        var all = each * bench.Partners;
        var alone = await TimeAsync(partners: 1, each, pageSize, Delay);
        Bench.Print($"{name}, one slow partner, {bench.Pages} pages of {pageSize}", $"{alone:F1} s");
        var quick = await TimeAsync(partners: 1, all, ReadyPages.UsualPageSize, TimeSpan.Zero);
        Bench.Print($"  one quick partner with {all:N0} records", $"{quick:F1} s, {all / quick:N0} records/s");
        var together = await TimeAsync(bench.Partners, each, pageSize, Delay);
        Bench.Print($"  {bench.Partners} slow partners", $"{together:F1} s, {together / Math.Max(alone, quick):F2} times the longer");
    }

    /// <returns>Seconds.</returns>
    private async Task<double> TimeAsync(int partners, int records, int pageSize, TimeSpan delay)
    {
        var sources = new List<(string Name, int Id, ReadyPages Partner)>();
        while (sources.Count < partners)
        {
            var name = $"from-{nextWork}";
            var partner = await ReadyPages.StartAsync(
                "oai_dc", records, number => LifelikeXml.DublinCore(bench.Works[number], number), nextWork, pageSize);
            sources.Add((name, await console.AddSourceAsync(name, partner), partner));
            partner.Watch();
            partner.Delay = delay;
            nextWork += records;
        }

        var watch = Stopwatch.StartNew();
        await Task.WhenAll(sources.Select(source => console.StartHarvestAsync(source.Id)));
        await Task.WhenAll(sources.Select(source => source.Partner.LastPageSent)).WaitAsync(Timing.Patience);
        foreach (var (name, _, _) in sources)
        {
            await Timing.UntilAsync($"{name} to be searchable", async () => await site.FoundAsync($"source={name}") == records);
        }

        var seconds = watch.Elapsed.TotalSeconds;
        foreach (var (_, _, partner) in sources)
        {
            await partner.DisposeAsync();
        }

        return seconds;
    }
}
