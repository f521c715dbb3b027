using System.Buffers.Binary;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Blanks the places where a PDF says where a photograph was taken. Nothing moves, so its table of offsets stays true.</summary>
internal static class PdfFiles
{
    private const int TrailerLength = 1024;

    // The markers of a JPEG's segments.
    private const byte ExifOrXmp = 0xE1;
    private const byte Iptc = 0xED;
    private const byte Comment = 0xFE;
    private const byte StartOfScan = 0xDA;

    /// <exception cref="FilmgateException">It is cut short.</exception>
    public static void Clean(Span<byte> pdf)
    {
        var content = pdf.TrimEnd("\0\r\n "u8);
        if (content[Math.Max(0, content.Length - TrailerLength)..].IndexOf("%%EOF"u8) < 0)
        {
            throw new FilmgateException("The PDF is damaged or cut short. Save or download it again, and upload that.");
        }

        BlankPhotographs(pdf);
        BlankPlacedXmp(pdf);
    }

    /// <summary>Scanning apps and converters put a camera's JPEG into a stream as it is.</summary>
    private static void BlankPhotographs(Span<byte> rest)
    {
        while (rest.IndexOf("stream"u8) is >= 0 and var at)
        {
            rest = rest[(at + "stream"u8.Length)..].TrimStart("\r\n"u8);
            if (rest is [0xFF, 0xD8, ..])
            {
                BlankSegments(rest[2..]);
            }
        }
    }

    private static void BlankSegments(Span<byte> rest)
    {
        while (rest is [0xFF, not StartOfScan and var marker, _, _, ..])
        {
            var end = 2 + BinaryPrimitives.ReadUInt16BigEndian(rest[2..]);
            if (end < 4 || end > rest.Length)
            {
                return;
            }

            if (marker is ExifOrXmp or Iptc or Comment)
            {
                rest[1] = Comment;
                rest[4..end].Clear();
            }

            rest = rest[end..];
        }
    }

    /// <summary>Other XMP is left, because a PDF/A or a signed document would no longer be one without it.</summary>
    private static void BlankPlacedXmp(Span<byte> rest)
    {
        while (rest.IndexOf("<rdf:RDF"u8) is >= 0 and var start && rest[start..].IndexOf("</rdf:RDF>"u8) is >= 0 and var length)
        {
            var packet = rest.Slice(start, length + "</rdf:RDF>"u8.Length);
            if (packet.IndexOf("GPSL"u8) >= 0)
            {
                packet.Fill((byte)' ');
            }

            rest = rest[(start + packet.Length)..];
        }
    }
}
