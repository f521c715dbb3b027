using System.Buffers.Binary;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="Type">Its media type.</param>
internal sealed record Logo(byte[] Bytes, string Type)
{
    public const int MostMegabytes = 1;
    public const string ConsolePath = "logo";
    public const string Svg = "image/svg+xml";

    private static readonly XName SvgRoot = XName.Get("svg", "http://www.w3.org/2000/svg");

    /// <summary>The one that was uploaded in the console, if any.</summary>
    public static Logo? In(ConsoleFiles files) => files.Find(ConsolePath) is { } bytes ? new Logo(bytes, RasterType(bytes) ?? Svg) : null;

    /// <summary>Judges an upload by what it holds, whatever its name says.</summary>
    /// <exception cref="FilmgateException">It is no picture that a browser shows, or it has a script.</exception>
    public static Logo Checked(byte[] upload)
    {
        if (RasterType(upload) is { } type)
        {
            return new Logo(upload, type);
        }

        var drawing = Drawing(upload) ?? throw new FilmgateException(
            "The logo must be a whole PNG, JPEG, WebP or plain SVG picture, and this file is none. Save it as PNG and send that.");
        if (drawing.DescendantsAndSelf().Any(IsActive))
        {
            throw new FilmgateException("The logo has a script in it. Save it as plain SVG or as PNG, and send that.");
        }

        // Written out again, so that what was not read, such as a DTD, is not served either.
        return new Logo(Encoding.UTF8.GetBytes(drawing.ToString(SaveOptions.DisableFormatting)), Svg);
    }

    /// <summary>Each is known by its start, and must have its end too.</summary>
    private static string? RasterType(ReadOnlySpan<byte> file) => file switch
    {
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] when file.LastIndexOf("IEND"u8) > 0 => "image/png",
        [0xFF, 0xD8, 0xFF, ..] when file.LastIndexOf([(byte)0xFF, (byte)0xD9]) > 0 => "image/jpeg",
        { Length: > 12 } when file.StartsWith("RIFF"u8) && file[8..].StartsWith("WEBP"u8)
            && BinaryPrimitives.ReadUInt32LittleEndian(file[4..]) <= file.Length - 8 => "image/webp",
        _ => null,
    };

    private static XElement? Drawing(byte[] upload)
    {
        try
        {
            using var reader = SafeXml.Reader(upload);
            return XDocument.Load(reader).Element(SvgRoot);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static bool IsActive(XElement element) => element.Name.LocalName is "script" || element.Attributes().Any(attribute =>
        attribute.Name.LocalName.StartsWith("on", StringComparison.OrdinalIgnoreCase)
        || attribute.Value.Contains("javascript:", StringComparison.OrdinalIgnoreCase));
}
