using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <param name="ReadAs">The prefix of the crosswalk that reads it; null where none does.</param>
public sealed record OfferedFormat(string Prefix, string Namespace, string? ReadAs);

internal static class OfferedFormats
{
    private const int MaxFormats = 50;

    /// <summary>Those that can be read come first, richest first. Empty where the partner will not say.</summary>
    public static async Task<List<OfferedFormat>> OfAsync(OaiRepository partner, CrosswalkSet crosswalks, CancellationToken cancellation) =>
        Ranked(await partner.FormatsAsync(cancellation), crosswalks);

    public static List<OfferedFormat> Ranked(IEnumerable<PartnerFormat> formats, CrosswalkSet crosswalks) =>
    [
        .. formats
            .Where(format => format.Prefix.Length > 0 && !format.Prefix.Any(char.IsControl))
            .DistinctBy(format => format.Prefix)
            .Select(format => (Format: format, Reading: ReadingOf(format, crosswalks)))
            .OrderByDescending(pair => pair.Reading?.Richness ?? -1)
            .ThenByDescending(pair => pair.Format.Prefix == pair.Reading?.Reader.Prefix)
            .Select(pair => new OfferedFormat(pair.Format.Prefix, pair.Format.Namespace, pair.Reading?.Reader.Prefix))
            .Take(MaxFormats),
    ];

    public static string[] Prefixes(this List<OfferedFormat> formats, bool areReadable) =>
        [.. formats.Where(format => format.ReadAs is not null == areReadable).Select(format => format.Prefix)];

    /// <summary>
    /// The namespace says what a format is. The prefix decides only among formats that share one, or where it is unknown.
    /// </summary>
    private static Reading? ReadingOf(PartnerFormat format, CrosswalkSet crosswalks)
    {
        var readers = crosswalks.ByPreference.Where(reader => !reader.IsForFilesOnly).ToList();
        var named = readers.Find(reader => reader.Prefix == format.Prefix) ?? readers.Find(reader => IsCalled(reader, format.Prefix));
        var ns = format.Namespace.Trim();
        if (OtherXml.Shares(ns))
        {
            return InSharedNamespace(format, readers.FindAll(reader => reader.Manifest.MayBeIn(ns)));
        }

        if (named is not null && (ns.Length == 0 || named.Manifest.MayBeIn(ns)))
        {
            return new Reading(named, named.Richness);
        }

        if (KnownBy(ns, readers) is { } known)
        {
            return new Reading(known, known.Richness);
        }

        if (named is null)
        {
            return null;
        }

        // A namespace that nobody knows may be a slip, or another format under a borrowed prefix. All that is certain goes first.
        var isExpected = named.Manifest.OtherPrefixes.Contains(format.Prefix)
            || named.Manifest.Records.Any(rule => rule.Root.IsInAnyNamespace);
        return new Reading(named, isExpected ? named.Richness : 0);
    }

    /// <summary>Records that declare no namespace fall into the protocol's, so formats accept it without being known by it.</summary>
    private static Crosswalk? KnownBy(string ns, List<Crosswalk> readers)
    {
        var own = readers.Find(reader => reader.Manifest.IsOwn(ns));
        if (own is not null || ns.Length == 0 || ns.StartsWith("http://www.openarchives.org/OAI/2.0/", StringComparison.Ordinal))
        {
            return own;
        }

        return readers.Find(reader => reader.Manifest.IsKnownBy(ns));
    }

    /// <summary>RDF's namespace says nothing of the vocabulary, so the schema or the prefix must.</summary>
    private static Reading? InSharedNamespace(PartnerFormat format, List<Crosswalk> readers)
    {
        static bool IsNamedBy(Crosswalk reader, string text) => text.Contains(reader.Prefix, StringComparison.OrdinalIgnoreCase);

        if (readers.Find(reader => IsNamedBy(reader, format.Prefix) || IsNamedBy(reader, Path.GetFileName(format.Schema))) is { } sure)
        {
            return new Reading(sure, sure.Richness);
        }

        return readers.Find(reader => IsCalled(reader, format.Prefix)) is { } likely ? new Reading(likely, Richness: 0) : null;
    }

    private static bool IsCalled(Crosswalk reader, string prefix) =>
        reader.Manifest.OtherPrefixes.Append(reader.Prefix).Contains(prefix, StringComparer.OrdinalIgnoreCase);

    private sealed record Reading(Crosswalk Reader, int Richness);
}
