using System.Net;
using System.Net.Sockets;

namespace Filmgate.Benchmarks;

/// <summary>ListRecords in every format, again and again, beside a server that holds the same pages ready.</summary>
internal static class ServingSpeed
{
    private const int LaterPasses = 5;

    private static readonly string[] Prefixes = ["oai_dc", "pbcore", "mexindex", "en15744", "en15907", "efg", "frbroo", "filmgate"];

    public static async Task RunAsync(Bench bench)
    {
        await using var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Sample);
        foreach (var peer in bench.Providers)
        {
            Bench.Print($"{peer.Name}, oai_dc", $"{await PeerRateAsync(peer, bench.NewFolder(), partner):N0} records/s");
        }

        var filmgate = bench.Install();
        await filmgate.TakeInAsync("partner", partner);
        using var site = await filmgate.ServeAsync();
        Bench.Print("Records a second", $"{"first",9}{"second",11}{"later",11}{"ready-made",12}{"ratios",15}");
        foreach (var prefix in Prefixes)
        {
            await CompareAsync(prefix == partner.Prefix ? $"{prefix}, as harvested" : prefix, site.Oai, prefix, partner.Count);
        }

        await CompareAsync("oai_dc, merged works", $"{site.Oai}/union", "oai_dc", partner.Count);
        Bench.Print("Server's peak memory", $"{site.Process.Usage().PeakBytes >> 20} MB");
    }

    private static async Task CompareAsync(string what, string url, string prefix, int records)
    {
        var (first, second) = (await OaiList.RateAsync(url, prefix, records), await OaiList.RateAsync(url, prefix, records));
        await using var copy = await ReadyPages.CopyAsync(url, prefix);
        await OaiList.RateAsync(copy.Url, prefix, records);

        // A pass takes a tenth of a second, so there are several, and the two servers take turns.
        var (ours, theirs) = (new List<double>(), new List<double>());
        while (ours.Count < LaterPasses)
        {
            ours.Add(await OaiList.RateAsync(url, prefix, records));
            theirs.Add(await OaiList.RateAsync(copy.Url, prefix, records));
        }

        var (later, ready) = (ours.Percentile(50), theirs.Percentile(50));
        Bench.Print(what, $"{first,9:N0}{second,11:N0}{later,11:N0}{ready,12:N0}{second / ready,8:F2}{later / ready,7:F2}");
    }

    private static async Task<double> PeerRateAsync(Peer peer, string folder, ReadyPages partner)
    {
        var port = FreePort();
        var url = $"http://127.0.0.1:{port}/oai";
        using var child = peer.Start(folder, partner.Url, port);
        for (var tries = 0; ; tries++)
        {
            try
            {
                return await OaiList.RateAsync(url, partner.Prefix, partner.Count);
            }
            catch (HttpRequestException e) when (e.HttpRequestError is HttpRequestError.ConnectionError && tries < 600)
            {
                await Task.Delay(500);
            }
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
