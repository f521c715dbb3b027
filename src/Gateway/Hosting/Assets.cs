using System.Collections.Concurrent;
using System.IO.Hashing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Filmgate.Gateway;

/// <summary>Serves the files of every feature's Assets folder, which are embedded so that the program runs from anywhere.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".xsl"] = "text/xsl" } };

    private static readonly ConcurrentDictionary<string, (byte[] Bytes, EntityTagHeaderValue Tag)> Loaded = [];

    public static void MapAssets(this WebApplication app) => app.MapMethods("/assets/{name}", ["GET", "HEAD"], Serve);

    private static IResult Serve(string name, HttpResponse response)
    {
        if (!Loaded.TryGetValue(name, out var asset))
        {
            using var stream = typeof(Assets).Assembly.GetManifestResourceStream($"Assets/{name}");
            if (stream is null)
            {
                return Results.NotFound();
            }

            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            Loaded[name] = asset = (bytes, new EntityTagHeaderValue($"\"{XxHash3.HashToUInt64(bytes):x}\""));
        }

        response.Headers.CacheControl = "public, max-age=300";
        return Results.Bytes(asset.Bytes, Types.TryGetContentType(name, out var type) ? type : null, entityTag: asset.Tag);
    }
}
