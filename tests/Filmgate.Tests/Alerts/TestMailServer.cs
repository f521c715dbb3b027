using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using MimeKit;

namespace Filmgate.Tests.Alerts;

/// <summary>As much of an SMTP server on loopback as it takes to accept a message, after a sign-in if one is offered.</summary>
internal sealed class TestMailServer : IAsyncDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly Task serving;

    public TestMailServer()
    {
        listener.Start();
        serving = ServeAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public ConcurrentQueue<MimeMessage> Messages { get; } = [];

    /// <summary>The name and password of the last sign-in.</summary>
    public string SignIn { get; private set; }

    /// <summary>It turns down every sign-in, and repeats it in its answer.</summary>
    public bool Refuses { get; set; }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await serving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        listener.Dispose();
        stop.Dispose();
    }

    private async Task ServeAsync()
    {
        while (true)
        {
            using var client = await listener.AcceptTcpClientAsync(stop.Token);
            await TalkAsync(client.GetStream()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task TalkAsync(NetworkStream stream)
    {
        using var reader = new StreamReader(stream);
        await using var writer = new StreamWriter(stream) { NewLine = "\r\n", AutoFlush = true };
        await writer.WriteLineAsync("220 ready");
        while (await reader.ReadLineAsync(stop.Token) is { } line)
        {
            if (line == "DATA")
            {
                await writer.WriteLineAsync("354 go on");
                Messages.Enqueue(await ReadMessageAsync(reader));
            }

            await writer.WriteLineAsync(Answer(line.Split(' ')));
        }
    }

    private string Answer(string[] command) => command[0] switch
    {
        "EHLO" => "250-hello\r\n250 AUTH PLAIN",
        "AUTH" => Authenticate(command[2]),
        "QUIT" => "221 bye",
        _ => "250 fine",
    };

    private string Authenticate(string credentials)
    {
        SignIn = Encoding.UTF8.GetString(Convert.FromBase64String(credentials)).Replace('\0', ' ').Trim();
        return Refuses ? $"535 not known: {SignIn}" : "235 welcome";
    }

    private async Task<MimeMessage> ReadMessageAsync(StreamReader reader)
    {
        var text = new StringBuilder();
        while (await reader.ReadLineAsync(stop.Token) is { } line and not ".")
        {
            text.Append(line).Append("\r\n");
        }

        using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text.ToString()));
        return await MimeMessage.LoadAsync(bytes, stop.Token);
    }
}
