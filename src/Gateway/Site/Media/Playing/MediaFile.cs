using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>A video or sound file that a browser may be able to play.</summary>
internal sealed record MediaFile(Uri Url, MediaFormat Format)
{
    /// <summary>Its name without the ending, which its captions often share.</summary>
    public string Stem => StemOf(Url);

    public static string StemOf(Uri url) => Path.GetFileNameWithoutExtension(url.AbsolutePath);

    /// <summary>Null for a page, a format that no browser plays, and an address that does not tell.</summary>
    /// <param name="carriers">What the levels around the link say of their format, the nearest first.</param>
    public static MediaFile? Of(Statement link, Uri url, IEnumerable<Statement> carriers, LinkClues clues)
    {
        // A wiki's page about a file is named after it, ending and all. A player's page may have the file in its query.
        var ending = WebAddresses.EndingOf(url);
        if (url.AbsolutePath.StartsWith("/wiki/", StringComparison.Ordinal) || ending is ".html" or ".htm")
        {
            return null;
        }

        var format = MediaFormat.ByMediaType(FileLinks.Qualifier(link, "format"))
            ?? MediaFormat.ByEnding(ending)
            ?? MediaFormat.ByEnding(Path.GetExtension(url.Query))
            ?? WithoutEnding(url, carriers, clues);
        return format is null ? null : new MediaFile(url, format);
    }

    /// <summary>The address that opens the file at that second, as a media fragment.</summary>
    public string At(double seconds) => $"{Url.GetLeftPart(UriPartial.Query)}#t={TimeCodes.AsNumber(seconds)}";

    /// <summary>Records give a format for pages with a player too, so it counts only where the address is that of a download.</summary>
    private static MediaFormat? WithoutEnding(Uri url, IEnumerable<Statement> carriers, LinkClues clues)
    {
        var kind = clues.KindOf(url.AbsoluteUri);
        if (kind is LinkClues.Download)
        {
            var code = carriers.FirstOrDefault()?.Code;
            return code is null ? null : MediaFormat.ByCarrier(code);
        }

        if (kind is not (LinkClues.Video or LinkClues.Audio) || WebAddresses.EndingOf(url) is not "")
        {
            return null;
        }

        // As in Islandora's /datastream/MP4/view and /datastream/PROXY_MP3.
        var words = url.AbsolutePath.Split('/', '_');
        return words.Select(word => MediaFormat.ByEnding($".{word}")).FirstOrDefault(format => format is not null);
    }
}
