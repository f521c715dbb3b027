namespace Filmgate.Gateway;

/// <summary>A kind of file that browsers play.</summary>
/// <param name="Carrier">Its code in the vocabulary of carriers, if that names this format alone.</param>
internal sealed record MediaFormat(string Name, string MediaType, string[] Endings, string? Carrier = null)
{
    /// <summary>In the order in which a player tries them. Masters in AVI, MXF and the like are not here, and stay plain links.</summary>
    public static readonly List<MediaFormat> All =
    [
        new("MP4", "video/mp4", [".mp4", ".m4v"], "file-mp4"),
        new("WebM", "video/webm", [".webm"], "file-webm"),
        new("MP3", "audio/mpeg", [".mp3"], "file-mp3"),
        new("M4A", "audio/mp4", [".m4a", ".m4b"]),
        new("AAC", "audio/aac", [".aac"]),
        new("Ogg", "audio/ogg", [".oga", ".ogg", ".opus"]),
        new("FLAC", "audio/flac", [".flac"], "file-flac"),
        new("WAV", "audio/wav", [".wav"], "file-wave"),
        new("HLS", "application/vnd.apple.mpegurl", [".m3u8"]) { IsDoubtful = true },
        new("QuickTime", "video/quicktime", [".mov"], "file-quicktime") { IsDoubtful = true },
        new("Matroska", "video/x-matroska", [".mkv"]) { IsDoubtful = true },
        new("Ogg video", "video/ogg", [".ogv"], "file-ogg") { IsDoubtful = true },
    ];

    /// <summary>Whether it plays depends on the browser and on the codec inside.</summary>
    public bool IsDoubtful { get; private init; }

    public bool IsSound => MediaType.StartsWith("audio/", StringComparison.Ordinal);

    public static MediaFormat? ByEnding(string ending) =>
        All.Find(format => format.Endings.Contains(ending, StringComparer.OrdinalIgnoreCase));

    public static MediaFormat? ByMediaType(string? type) =>
        All.Find(format => format.MediaType.Equals(type, StringComparison.OrdinalIgnoreCase));

    public static MediaFormat? ByCarrier(string code) => All.Find(format => format.Carrier == code);
}
