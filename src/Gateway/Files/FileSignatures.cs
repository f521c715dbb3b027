using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal enum UploadKind
{
    Picture,
    Pdf,
}

/// <summary>Tells what a file is by its first bytes. No decoder sees any other kind than those that are taken.</summary>
internal static class FileSignatures
{
    public const string Taken = "JPEG, PNG, WebP, GIF or PDF";

    private const int HeadLength = 1024;
    private const string AsJpeg = "Open it in a picture viewer, save or export it as JPEG or PNG, and upload that.";

    private const string Picture = @"\A(\xFF\xD8\xFF|\x89PNG\r\n\x1A\n|GIF8[79]a|RIFF....WEBP)";

    private static readonly (string Pattern, string Advice)[] Refused =
    [
        (@"\A(II[*+]\x00|MM\x00[*+])",
            $"It is a TIFF or a camera's raw file, which browsers cannot show. {AsJpeg} Keep the master yourself."),
        (@"\A....ftyp(hei[cmsx]|hev[cx]|m[is]f1|avi[fs])", $"It is a HEIC or AVIF picture, as telephones make. {AsJpeg}"),
        (@"\A(BM....\x00{4}|8BPS|SDPX|XPDS|\x00\x00\x00\x0C(jP  |JXL )|\xFF\x0A)", $"It is a kind of picture that is not taken. {AsJpeg}"),
        (@"\A(....(ftyp|moov|mdat)|\x1A\x45\xDF\xA3|RIFF|OggS|ID3|fLaC|\x06\x0E\x2B\x34)",
            "It is video or sound, which is not kept here. Put it on a web server or a video site, and give the record a link to it."),
        (@"\A(PK\x03\x04|\xD0\xCF\x11\xE0|\{\\rtf)", "It is an office document or a zip. Save the document as PDF, or unpack the zip."),
        (@"\A(\xEF\xBB\xBF)?\s*<(.*<)?svg\b", "It is an SVG drawing, which could run a script. Export it as PNG or PDF, and upload that."),
    ];

    /// <exception cref="FilmgateException">It is of another kind.</exception>
    public static UploadKind KindOf(byte[] bytes)
    {
        if (bytes.Length == 0)
        {
            throw new FilmgateException("It is empty. If it is in a cloud folder, download it first.");
        }

        var head = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, HeadLength));
        bool Has(string pattern) => Regex.IsMatch(head, pattern, RegexOptions.Singleline);

        if (Has(Picture))
        {
            return UploadKind.Picture;
        }

        if (Has(@"\A(\xEF\xBB\xBF)?\s*%PDF-"))
        {
            return UploadKind.Pdf;
        }

        var advice = Array.Find(Refused, kind => Has(kind.Pattern)).Advice;
        throw new FilmgateException(advice ?? $"It is not a {Taken} file, whatever its name says. Save it as one of these first.");
    }
}
