using System.Collections.Concurrent;
using System.IO.Hashing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Filmgate.Gateway;

/// <summary>Serves the files of every feature's Assets folder, which are embedded so that the program runs from anywhere.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".xsl"] = "text/xsl" } };

    private static readonly ConcurrentDictionary<string, Asset> Loaded = [];

    public static void MapAssets(this WebApplication app) => app.MapMethods("/assets/{name}", ["GET", "HEAD"], Serve);

    private static IResult Serve(string name, HttpResponse response)
    {
        if ((Loaded.GetValueOrDefault(name) ?? Load(name)) is not { } asset)
        {
            return Results.NotFound();
        }

        response.Headers.CacheControl = "public, max-age=300";
        return Results.Bytes(asset.Bytes, asset.ContentType, entityTag: asset.Tag);
    }

    private static Asset? Load(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream($"Assets/{name}");
        if (stream is null)
        {
            return null;
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        Types.TryGetContentType(name, out var type);
        var tag = new EntityTagHeaderValue($"\"{XxHash3.HashToUInt64(bytes):x}\"");
        return Loaded.GetOrAdd(name, new Asset(bytes, type, tag));
    }

    private sealed record Asset(byte[] Bytes, string? ContentType, EntityTagHeaderValue Tag);
}
