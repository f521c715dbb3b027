using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <param name="ReadAs">The prefix of the crosswalk that reads it; null where none does.</param>
public sealed record OfferedFormat(string Prefix, string Namespace, string? ReadAs);

internal static class OfferedFormats
{
    private const int MaxFormats = 50;

    /// <summary>Those that can be read come first, richest first. Empty where the partner will not say.</summary>
    public static async Task<List<OfferedFormat>> OfAsync(OaiRepository partner, CrosswalkSet crosswalks, CancellationToken cancellation) =>
    [
        .. (await partner.FormatsAsync(cancellation))
            .Where(format => format.Prefix.Length > 0 && !format.Prefix.Any(char.IsControl))
            .DistinctBy(format => format.Prefix)
            .Select(format => (Format: format, Reader: ReaderOf(format, crosswalks)))
            .OrderByDescending(pair => pair.Reader?.Richness ?? -1).ThenByDescending(pair => pair.Format.Prefix == pair.Reader?.Prefix)
            .Select(pair => new OfferedFormat(pair.Format.Prefix, pair.Format.Namespace, pair.Reader?.Prefix))
            .Take(MaxFormats),
    ];

    public static string[] Prefixes(this List<OfferedFormat> formats, bool areReadable) =>
        [.. formats.Where(format => format.ReadAs is not null == areReadable).Select(format => format.Prefix)];

    /// <summary>
    /// The namespace says what a format is. The prefix decides only among formats that share one, or where it is unknown.
    /// </summary>
    private static Crosswalk? ReaderOf(PartnerFormat format, CrosswalkSet crosswalks)
    {
        var named = crosswalks.Find(format.Prefix) is { CanRead: true } found ? found : null;
        var byNamespace = format.Namespace.Length == 0 ? null : crosswalks.ForNamespace(format.Namespace);
        return byNamespace is null || byNamespace.Namespace == named?.Namespace ? named : byNamespace;
    }
}
