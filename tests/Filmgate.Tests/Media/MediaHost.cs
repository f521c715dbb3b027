using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Media;

/// <summary>A partner's web server on loopback. Like most, it lets other sites read nothing but what is under /open/.</summary>
internal sealed class MediaHost : IAsyncDisposable
{
    private WebApplication app;

    public string Url => app.Urls.Single();

    public ConcurrentQueue<(string Path, string Referrer)> Requests { get; } = [];

    public static async Task<MediaHost> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var host = new MediaHost { app = builder.Build() };
        host.app.Run(http => host.Answer(http).ExecuteAsync(http));
        await host.app.StartAsync();
        return host;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    // A plain colour each; the clip lasts 30 seconds.
    private static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Combine(Surroundings.Checkout, "tests/Filmgate.Tests/Media", name));

    private IResult Answer(HttpContext http)
    {
        var path = http.Request.Path.Value;
        Requests.Enqueue((path, http.Request.Headers.Referer.ToString()));
        if (path.StartsWith("/open/", StringComparison.Ordinal))
        {
            http.Response.Headers.AccessControlAllowOrigin = "*";
        }

        return Path.GetFileName(path) switch
        {
            "still.png" => Results.Bytes(Fixture("still.png"), "image/png"),
            "moved.png" => Results.Redirect($"http://localhost:{http.Request.Host.Port}/still.png"),
            "clip.webm" => Results.Bytes(Fixture("clip.webm"), "video/webm", enableRangeProcessing: true),
            "clip.vtt" => Results.Text("WEBVTT\n\n00:00.000 --> 00:30.000\nThe tide comes in.\n", "text/vtt"),
            "clip.srt" => Results.Text("1\r\n00:00:00,000 --> 00:00:30,000\r\nDie Flut kommt.\r\n", "text/plain"),
            _ => Results.NotFound(),
        };
    }
}
