using System.Runtime.InteropServices;
using Filmgate.Catalogue;
using Filmgate.Curation;
using SkiaSharp;

namespace Filmgate.Gateway;

/// <summary>
/// Makes every copy of a picture afresh from its pixels, upright and in sRGB, so that nothing else of the file is kept. Only this class
/// uses SkiaSharp, which is therefore not loaded before the first upload.
/// </summary>
internal static class Pictures
{
    public const int MostMegapixels = 80;
    public const int LongestSide = 4096;

    private static readonly (FileSize Size, int Side, int Quality)[] Sizes =
        [(FileSize.Whole, LongestSide, 90), (FileSize.Medium, 1400, 84), (FileSize.Small, 640, 80)];

    /// <exception cref="FilmgateException">It is damaged, or has too many pixels.</exception>
    public static PreparedFile Prepare(string name, byte[] digest, byte[] bytes)
    {
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data) ?? throw Damaged();
        var width = codec.Info.Width;
        var height = codec.Info.Height;
        if ((long)width * height > MostMegapixels * 1_000_000L)
        {
            throw new FilmgateException(
                $"It has {width} × {height} pixels, and the limit is {MostMegapixels} million. "
                    + $"Save it with {LongestSide} pixels on its longer side, which is all that is kept.");
        }

        using var whole = UprightWhole(codec);
        var isOpaque = codec.Info.IsOpaque || IsOpaque(whole);
        var copies = new Dictionary<FileSize, byte[]>();
        foreach (var (size, side, quality) in Sizes)
        {
            if (size is FileSize.Whole)
            {
                copies[size] = Encode(whole, isOpaque, quality, SKJpegEncoderDownsample.Downsample444);
            }
            else if (Math.Max(whole.Width, whole.Height) > side)
            {
                using var smaller = Draw(whole, side, SKEncodedOrigin.TopLeft);
                copies[size] = Encode(smaller, isOpaque, quality, SKJpegEncoderDownsample.Downsample420);
            }
        }

        return new PreparedFile(name, digest, isOpaque ? "jpg" : "png", copies) { Width = whole.Width, Height = whole.Height };
    }

    private static FilmgateException Damaged() =>
        new("The picture is damaged or cut short. If a picture viewer still opens it, save it from there as JPEG, and upload that.");

    private static SKBitmap UprightWhole(SKCodec codec)
    {
        using var colours = SKColorSpace.CreateSrgb();
        var layout = new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Premul, colours);
        using var decoded = new SKBitmap();
        if (!decoded.TryAllocPixels(layout))
        {
            throw new FilmgateException("The server has too little memory for it. Save it with fewer pixels, and upload that.");
        }

        if (codec.GetPixels(layout, decoded.GetPixels()) is not SKCodecResult.Success)
        {
            throw Damaged();
        }

        return Draw(decoded, LongestSide, codec.EncodedOrigin);
    }

    /// <summary>A new bitmap, upright and no longer than the side. It names no colour profile, which browsers take for sRGB.</summary>
    private static SKBitmap Draw(SKBitmap source, int side, SKEncodedOrigin origin)
    {
        var scale = Math.Min(1, (double)side / Math.Max(source.Width, source.Height));
        var width = Math.Max(1, (int)Math.Round(source.Width * scale));
        var height = Math.Max(1, (int)Math.Round(source.Height * scale));
        var size = origin >= SKEncodedOrigin.LeftTop ? new SKSizeI(height, width) : new SKSizeI(width, height);
        var drawn = new SKBitmap(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);

        // Skia would otherwise copy the pixels.
        source.SetImmutable();
        using var image = SKImage.FromBitmap(source);
        using var canvas = new SKCanvas(drawn);
        canvas.Clear();
        canvas.SetMatrix(Turning(origin, width, height));
        canvas.DrawImage(image, SKRect.Create(width, height), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return drawn;
    }

    /// <summary>What EXIF's orientation asks to be done with a picture that is stored at this width and height.</summary>
    private static SKMatrix Turning(SKEncodedOrigin origin, int width, int height) => origin switch
    {
        SKEncodedOrigin.TopRight => new(-1, 0, width, 0, 1, 0, 0, 0, 1),
        SKEncodedOrigin.BottomRight => new(-1, 0, width, 0, -1, height, 0, 0, 1),
        SKEncodedOrigin.BottomLeft => new(1, 0, 0, 0, -1, height, 0, 0, 1),
        SKEncodedOrigin.LeftTop => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightTop => new(0, -1, height, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightBottom => new(0, -1, height, -1, 0, width, 0, 0, 1),
        SKEncodedOrigin.LeftBottom => new(0, 1, 0, -1, 0, width, 0, 0, 1),
        _ => SKMatrix.Identity,
    };

    /// <summary>A frame grab often has an alpha channel that hides nothing, and is far smaller as a JPEG.</summary>
    private static bool IsOpaque(SKBitmap picture)
    {
        // Alpha is the highest byte of a pixel on every processor that the program is built for.
        var pixels = MemoryMarshal.Cast<byte, uint>(picture.GetPixelSpan());
        return !pixels.ContainsAnyExceptInRange(0xFF000000, uint.MaxValue);
    }

    private static byte[] Encode(SKBitmap picture, bool isOpaque, int quality, SKJpegEncoderDownsample chroma)
    {
        using var pixels = picture.PeekPixels();
        using var encoded = isOpaque
            ? pixels.Encode(new SKJpegEncoderOptions(quality, chroma, SKJpegEncoderAlphaOption.Ignore))
            : pixels.Encode(SKPngEncoderOptions.Default);
        return (encoded ?? throw Damaged()).ToArray();
    }
}
