using System.Text;
using Filmgate.Curation;
using Filmgate.Gateway;
using SkiaSharp;

namespace Filmgate.Tests.Files;

/// <summary>Files to upload.</summary>
internal static class MadeFiles
{
    /// <summary>Stands in the metadata of what is made here.</summary>
    public const string Place = "GPSLatitude 46.0637 N";

    /// <summary>Its quarters are red and green above, blue and yellow below.</summary>
    public static byte[] Picture(int width = 64, int height = 32, SKEncodedImageFormat format = SKEncodedImageFormat.Jpeg, byte alpha = 255)
    {
        using var picture = new SKBitmap(width, height);
        SKColor[] colours = [SKColors.Red, SKColors.Lime, SKColors.Blue, SKColors.Yellow.WithAlpha(alpha)];
        foreach (var (at, colour) in colours.Index())
        {
            picture.Erase(colour, SKRectI.Create(at % 2 * width / 2, at / 2 * height / 2, width / 2, height / 2));
        }

        using var encoded = picture.Encode(format, 90);
        return encoded.ToArray();
    }

    /// <summary>A JPEG as a telephone makes it: with an orientation, and with a place in its EXIF, its XMP and a comment.</summary>
    public static byte[] Photograph(byte orientation = 1)
    {
        var place = Encoding.ASCII.GetBytes(Place);
        byte[] exif = [.. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0, .. place];
        byte[] xmp = [.. "http://ns.adobe.com/xap/1.0/\0"u8, .. place];
        return [0xFF, 0xD8, .. Segment(0xE1, exif), .. Segment(0xE1, xmp), .. Segment(0xFE, place), .. Picture().AsSpan(2)];
    }

    public static byte[] Pdf(params byte[] stream) =>
        [.. "%PDF-1.4\n1 0 obj\n<<>>\nstream\r\n"u8, .. stream, .. "\nendstream\nendobj\n%%EOF\n"u8];

    public static async Task<PreparedFile> PrepareAsync(byte[] bytes, string name = "scan")
    {
        using var intake = new FileIntake();
        return await intake.PrepareAsync(name, new MemoryStream(bytes), default);
    }

    private static byte[] Segment(byte marker, byte[] content) => [0xFF, marker, 0, (byte)(content.Length + 2), .. content];
}
