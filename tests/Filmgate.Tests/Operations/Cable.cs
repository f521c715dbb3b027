using System.Net;
using System.Net.Sockets;

namespace Filmgate.Tests;

/// <summary>
/// Relays connections to the test's database server, and can be unplugged, so that one gateway loses the server and no other test does.
/// </summary>
internal sealed class Cable : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private CancellationTokenSource plugged = new();

    public Cable(string host, int port)
    {
        listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = RelayAsync(await listener.AcceptTcpClientAsync(), host, port, plugged.Token);
            }
        });
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public void Unplug() => plugged.Cancel();

    public void Plug() => plugged = new();

    public void Dispose()
    {
        plugged.Cancel();
        listener.Dispose();
    }

    private static async Task RelayAsync(TcpClient client, string host, int port, CancellationToken unplugged)
    {
        using var near = client;
        using var far = new TcpClient { NoDelay = near.NoDelay = true };
        await far.ConnectAsync(host, port, unplugged);
        await Task.WhenAny(
            near.GetStream().CopyToAsync(far.GetStream(), unplugged), far.GetStream().CopyToAsync(near.GetStream(), unplugged));
    }
}
