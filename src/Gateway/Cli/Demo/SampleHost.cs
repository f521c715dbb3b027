using System.Net.Sockets;
using Microsoft.AspNetCore.StaticFiles;

namespace Filmgate.Gateway;

/// <summary>The demo's second server, on loopback: the sample partners, and the stills and clips that sample records link to.</summary>
internal static class SampleHost
{
    /// <summary>What the samples have where this server's address belongs.</summary>
    private const string Placeholder = "https://samples.invalid";

    private const string AnyPort = "http://127.0.0.1:0";

    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".vtt"] = "text/vtt; charset=utf-8" } };

    public static string WithAddress(string xml, string address) => xml.Replace(Placeholder, address, StringComparison.Ordinal);

    /// <summary>The address of an earlier run's server, from that of one of its partners; null if it has been changed by hand.</summary>
    public static string? AddressIn(string? partnerUrl) =>
        Uri.TryCreate(partnerUrl, UriKind.Absolute, out var url) && url is { Scheme: "http", Host: "127.0.0.1" }
            ? url.GetLeftPart(UriPartial.Authority)
            : null;

    /// <param name="former">It is taken again if it is free, because the records' links lead there.</param>
    public static async Task<WebApplication> StartAsync(
        string? former, List<SamplePartner> partners, string samples, TimeProvider clock, CancellationToken cancellation)
    {
        var host = Build(former ?? AnyPort, partners, samples, clock);
        try
        {
            await host.StartAsync(cancellation);
            return host;
        }
        catch (Exception e) when (former is not null && e is IOException or SocketException)
        {
            await host.DisposeAsync();
            return await StartAsync(former: null, partners, samples, clock, cancellation);
        }
    }

    private static WebApplication Build(string address, List<SamplePartner> partners, string samples, TimeProvider clock)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(address);
        builder.Services.AddRouting().AddSingleton<IHostLifetime, ServeCommand.CommandLifetime>();
        var host = builder.Build();
        foreach (var partner in partners)
        {
            host.MapGet($"/{partner.Name}/oai", context => partner.Answer(context.Request, clock).ExecuteAsync(context));
        }

        var files = new DirectoryInfo(Path.Combine(samples, "media", "hosted")).GetFiles().ToDictionary(file => file.Name);
        host.MapGet("/media/{name}", context => Answer(context, files).ExecuteAsync(context));
        return host;
    }

    private static IResult Answer(HttpContext http, Dictionary<string, FileInfo> files)
    {
        if (!files.TryGetValue($"{http.GetRouteValue("name")}", out var file) || !Types.TryGetContentType(file.Name, out var type))
        {
            return Results.NotFound();
        }

        // A page on another port may read captions only with this.
        http.Response.Headers.AccessControlAllowOrigin = "*";
        return Results.File(file.FullName, type, enableRangeProcessing: true);
    }
}
