using System.Net;
using System.Net.Sockets;

namespace Filmgate.Harvester;

/// <summary>Tells addresses on the open internet from those that only this machine or its network can reach.</summary>
internal static class PrivateNetworks
{
    private static readonly IPNetwork[] Networks =
    [
        .. Parse("0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16"),
        .. Parse("198.18.0.0/15 224.0.0.0/3 ::/96 64:ff9b:1::/48 fc00::/7 fe80::/9 ff00::/8"),
    ];

    /// <summary>Whether a step leads from a host with any public address to one with any private address.</summary>
    public static async Task<bool> AreEnteredAsync(Uri from, Uri to, CancellationToken cancellation)
    {
        if (!Array.Exists(await ResolveAsync(to, cancellation), Contain))
        {
            return false;
        }

        var origin = await ResolveAsync(from, cancellation);
        return origin.Length == 0 || !Array.TrueForAll(origin, Contain);
    }

    private static bool Contain(IPAddress address) =>
        Array.Exists(Networks, network => network.Contains(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address));

    /// <summary>The addresses of the URL's host; none where only a proxy could resolve it.</summary>
    private static async Task<IPAddress[]> ResolveAsync(Uri url, CancellationToken cancellation)
    {
        if (IPAddress.TryParse(url.IdnHost, out var address))
        {
            return [address];
        }

        try
        {
            return url.IsLoopback ? [IPAddress.Loopback] : await Dns.GetHostAddressesAsync(url.IdnHost, cancellation);
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException)
        {
            return [];
        }
    }

    private static IEnumerable<IPNetwork> Parse(string networks) => networks.Split(' ').Select(network => IPNetwork.Parse(network));
}
