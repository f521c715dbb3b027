using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Filmgate.Harvester;

/// <summary>Reads and unpacks a body, holding no more than the limit however far it would expand.</summary>
internal static class ResponseBody
{
    private const int MaxLayers = 3;

    /// <returns>Null where the body is over the limit.</returns>
    public static async Task<ReadOnlyMemory<byte>?> ReadAsync(
        Stream body, long? length, int limit, Action onProgress, CancellationToken cancellation)
    {
        if (length > limit)
        {
            return null;
        }

        var buffer = GC.AllocateUninitializedArray<byte>((int)Math.Min(length ?? 64 * 1024, limit) + 1);
        var filled = 0;
        while (await body.ReadAsync(buffer.AsMemory(filled), cancellation) is > 0 and var read)
        {
            onProgress();
            filled += read;
            if (filled > limit)
            {
                return null;
            }

            if (filled == buffer.Length)
            {
                // Growing fourfold leaves little behind for the collector; pages not yet written to take no memory.
                var larger = GC.AllocateUninitializedArray<byte>(filled * 8L > limit ? limit + 1 : filled * 4);
                buffer.CopyTo(larger, 0);
                buffer = larger;
            }
        }

        return buffer.AsMemory(0, filled);
    }

    /// <summary>Unpacks by what the bytes are, since servers send gzip unannounced, announce it falsely and apply it twice.</summary>
    /// <returns>No bytes where the body expands beyond the limit.</returns>
    public static async Task<(ReadOnlyMemory<byte>? Bytes, Repairs Repairs)> UnpackAsync(
        ReadOnlyMemory<byte> body, string? announced, int limit, CancellationToken cancellation)
    {
        var layers = 0;
        while (layers < MaxLayers && Unpacker(body, layers == 0 ? announced : null) is { } unpacker)
        {
            await using (unpacker)
            {
                if (await ReadAsync(unpacker, null, limit, () => { }, cancellation) is not { } unpacked)
                {
                    return (null, Repairs.None);
                }

                body = unpacked;
                layers++;
            }
        }

        var announcedLayers = announced is "gzip" or "x-gzip" or "deflate" or "br" ? 1 : 0;
        return (body, layers == announcedLayers ? Repairs.None : Repairs.Compression);
    }

    private static Stream? Unpacker(ReadOnlyMemory<byte> body, string? announced) => body.Span switch
    {
        [0x1F, 0x8B, ..] => new GZipStream(Open(body), CompressionMode.Decompress),
        [0x78, 0x01 or 0x9C or 0xDA, ..] => new ZLibStream(Open(body), CompressionMode.Decompress),
        [0x78, _, ..] when announced == "deflate" => new ZLibStream(Open(body), CompressionMode.Decompress),
        [(byte)'<', (byte)'?' or (byte)'O', ..] => null,
        _ when announced == "deflate" => new DeflateStream(Open(body), CompressionMode.Decompress),
        _ when announced == "br" => new BrotliStream(Open(body), CompressionMode.Decompress),
        _ => null,
    };

    private static MemoryStream Open(ReadOnlyMemory<byte> body) =>
        MemoryMarshal.TryGetArray(body, out var bytes)
            ? new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false)
            : new MemoryStream(body.ToArray());
}
