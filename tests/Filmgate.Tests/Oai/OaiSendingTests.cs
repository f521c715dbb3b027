using System.IO.Compression;
using System.Net.Sockets;
using System.Text;
using System.Xml.Linq;

namespace Filmgate.Tests;

/// <summary>An answer is handed to the server in one piece, however far it exceeds the server's own buffers.</summary>
public sealed class OaiSendingTests : IAsyncLifetime
{
    private const string Page = "/oai?verb=ListRecords&metadataPrefix=oai_dc";

    private static readonly string Description = string.Join(' ', Enumerable.Range(0, 300_000));

    private readonly TestGateway gateway = new();

    public async Task InitializeAsync()
    {
        await gateway.ServeAsync();
        await gateway.PutAsync("1", $"<work><title>Long</title><description>{Description}</description></work>");
    }

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Theory]
    [InlineData("identity")]
    [InlineData("gzip")]
    public async Task A_large_page_arrives_whole(string encoding)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Page) { Headers = { { "Accept-Encoding", encoding } } };
        using var response = await gateway.Http.SendAsync(request);
        var sent = await response.Content.ReadAsStreamAsync();
        await using var body = encoding is "gzip" ? new GZipStream(sent, CompressionMode.Decompress) : sent;

        Assert.Equal([Description], XElement.Load(body).Values("description"));
    }

    [Theory]
    [InlineData("identity")]
    [InlineData("gzip")]
    public async Task Head_gets_no_body_and_leaves_the_connection_fit_for_the_next_request(string encoding)
    {
        // HttpClient would hide a stray body by opening another connection.
        var server = new Uri($"{gateway.Url}");
        using var client = new TcpClient(server.Host, server.Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
            $"HEAD {Page} HTTP/1.1\r\nHost: {server.Authority}\r\nAccept-Encoding: {encoding}\r\n\r\n"
            + $"GET {Page} HTTP/1.1\r\nHost: {server.Authority}\r\nConnection: close\r\n\r\n"));
        using var reader = new StreamReader(client.GetStream());

        var parts = (await reader.ReadToEndAsync()).Split("\r\n\r\n");

        Assert.Equal(3, parts.Length);
        Assert.All(parts[..2], head => Assert.StartsWith("HTTP/1.1 200", head, StringComparison.Ordinal));
        Assert.Equal([Description], XElement.Parse(parts[2]).Values("description"));
    }
}
