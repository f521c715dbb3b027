using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using SkiaSharp;
using static Filmgate.Tests.Files.MadeFiles;

namespace Filmgate.Tests.Files;

public sealed class IntakeTests
{
    [Theory]
    [InlineData(1, "64x32 RGBY")]
    [InlineData(2, "64x32 GRYB")]
    [InlineData(3, "64x32 YBGR")]
    [InlineData(4, "64x32 BYRG")]
    [InlineData(5, "32x64 RBGY")]
    [InlineData(6, "32x64 BRYG")]
    [InlineData(7, "32x64 YGBR")]
    [InlineData(8, "32x64 GYRB")]
    public async Task A_photograph_is_turned_upright_and_loses_its_metadata(byte orientation, string seen)
    {
        var kept = Assert.Single((await PrepareAsync(Photograph(orientation))).Copies).Value;

        Assert.Equal(seen, Look(kept));
        Assert.DoesNotMatch($"Exif|adobe|{Place}", Encoding.Latin1.GetString(kept));
    }

    [Fact]
    public async Task A_large_picture_is_kept_in_three_sizes()
    {
        var file = await PrepareAsync(Picture(5000, 500));

        Assert.Equal(["4096x410 RGBY", "1400x140 RGBY", "640x64 RGBY"], file.Copies.Values.Select(Look));
        Assert.Equal((4096, 410), (file.Width, file.Height));
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, 255, "jpg")]
    [InlineData(SKEncodedImageFormat.Png, 0, "png")]
    [InlineData(SKEncodedImageFormat.Webp, 255, "jpg")]
    [InlineData(SKEncodedImageFormat.Webp, 0, "png")]
    public async Task Only_a_picture_with_transparent_parts_is_kept_as_PNG(SKEncodedImageFormat format, byte alpha, string extension)
    {
        var file = await PrepareAsync(Picture(700, 32, format, alpha), "named wrongly.pdf");

        using var small = SKBitmap.Decode(file.Copies[FileSize.Small]);
        Assert.Equal((extension, alpha), (file.Extension, small.GetPixel(600, 25).Alpha));
        Assert.StartsWith("700x32 RGB", Look(file.Copies[FileSize.Whole]));
    }

    [Theory]
    [InlineData("red-cmyk.jpg")]
    [InlineData("red-then-blue.gif")]
    public async Task Printers_colours_and_animations_become_plain_pictures(string name)
    {
        var sent = await File.ReadAllBytesAsync(Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Files", "Cases", name));

        Assert.Equal("16x16 RRRR", Look((await PrepareAsync(sent)).Copies[FileSize.Whole]));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("II*\0\b\0\0\0", "TIFF")]
    [InlineData("\0\0\0\u0018ftypheic", "HEIC")]
    [InlineData("\0\0\0\u0018ftypisom", "give the record a link")]
    [InlineData("<?xml version='1.0'?>\n<svg onload='alert(1)'/>", "SVG")]
    [InlineData("PK\u0003\u0004 %PDF-1.4 %%EOF", "Save the document as PDF")]
    [InlineData("<html><script>alert(1)</script>", "whatever its name says")]
    [InlineData("GIF89a", "damaged")]
    [InlineData("%PDF-1.4\n1 0 obj", "cut short")]
    public async Task Another_kind_of_file_is_refused_with_what_to_do(string content, string advice)
    {
        var refusal = await Assert.ThrowsAsync<FilmgateException>(() => PrepareAsync(Encoding.Latin1.GetBytes(content), "still.jpg"));

        Assert.Contains(advice, refusal.Message);
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public async Task A_picture_that_is_cut_short_is_refused(SKEncodedImageFormat format)
    {
        var whole = Picture(400, 300, format);

        var refusal = await Assert.ThrowsAsync<FilmgateException>(() => PrepareAsync(whole[..(whole.Length * 3 / 4)]));

        Assert.Contains("cut short", refusal.Message);
    }

    [Fact]
    public async Task The_limits_are_applied_before_anything_is_decoded()
    {
        var claimsMore = Picture(format: SKEncodedImageFormat.Png);
        BinaryPrimitives.WriteInt32BigEndian(claimsMore.AsSpan(16), 9000);
        BinaryPrimitives.WriteInt32BigEndian(claimsMore.AsSpan(20), 9000);
        BinaryPrimitives.WriteUInt32BigEndian(claimsMore.AsSpan(29), Crc32.HashToUInt32(claimsMore.AsSpan(12, 17)));

        var pixels = await Assert.ThrowsAsync<FilmgateException>(() => PrepareAsync(claimsMore));
        var bytes = await Assert.ThrowsAsync<FilmgateException>(() => PrepareAsync(new byte[(FileIntake.MostMegabytes << 20) + 1]));

        Assert.Contains("9000 × 9000 pixels, and the limit is 80 million", pixels.Message);
        Assert.Contains("larger than 50 MB", bytes.Message);
    }

    [Fact]
    public async Task A_PDF_loses_the_places_of_its_photographs_and_nothing_else()
    {
        var sent = Pdf([.. Photograph(), .. Encoding.ASCII.GetBytes($"<rdf:RDF>{Place}</rdf:RDF><rdf:RDF>PDF/A</rdf:RDF>")]);

        var kept = (await PrepareAsync(sent)).Copies[FileSize.Whole];

        Assert.Equal(sent.Length, kept.Length);
        Assert.DoesNotContain(Place, Encoding.Latin1.GetString(kept), StringComparison.Ordinal);
        Assert.Contains("<rdf:RDF>PDF/A</rdf:RDF>", Encoding.Latin1.GetString(kept), StringComparison.Ordinal);
        Assert.Equal("64x32 RGBY", Look(kept[Array.IndexOf(kept, (byte)0xFF)..]));
    }

    /// <summary>Its size, and the colours of its quarters in the order of reading.</summary>
    private static string Look(byte[] bytes)
    {
        using var picture = SKBitmap.Decode(bytes);
        var quarters = Enumerable.Range(0, 4)
            .Select(at => picture.GetPixel((1 + (at % 2 * 2)) * picture.Width / 4, (1 + (at / 2 * 2)) * picture.Height / 4));
        return $"{picture.Width}x{picture.Height} {string.Concat(quarters.Select(Initial))}";
    }

    private static char Initial(SKColor colour) => colour switch
    {
        { Red: > 200, Green: < 60, Blue: < 60 } => 'R',
        { Red: < 60, Green: > 200, Blue: < 60 } => 'G',
        { Red: < 60, Green: < 60, Blue: > 200 } => 'B',
        { Red: > 200, Green: > 200, Blue: < 60 } => 'Y',
        _ => '?',
    };
}
