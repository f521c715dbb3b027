using Microsoft.AspNetCore.StaticFiles;

namespace Filmgate.Gateway;

/// <summary>The archive's own colour, logo and words for the site.</summary>
internal sealed class Branding
{
    public Branding(Settings settings)
    {
        var colour = settings["Site:Colour"] ?? settings["Site:Color"] ?? "#a8322d";
        var accent = Rgb.Parse(colour) ?? throw Settings.Wrong("Site:Colour", $"must be a colour such as #1f5f8b, not \"{colour}\"");
        Palette = new Palette(accent);
        Tagline = settings["Site:Tagline"] ?? "Find a film, and who holds it";
        if (settings["Site:Logo"] is { } logo)
        {
            Logo = ReadLogo(settings.InDataFolder(logo));
        }
    }

    public Palette Palette { get; }

    public string Tagline { get; }

    public (byte[] Bytes, string Type)? Logo { get; }

    private static (byte[], string) ReadLogo(string path)
    {
        if (!new FileExtensionContentTypeProvider().TryGetContentType(path, out var type)
            || !type.StartsWith("image/", StringComparison.Ordinal))
        {
            throw Settings.Wrong("Site:Logo", $"must name an image file (SVG, PNG, JPEG or WebP), not \"{path}\"");
        }

        try
        {
            return (File.ReadAllBytes(path), type);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Settings.Wrong("Site:Logo", $"names a file that cannot be read: {e.Message.TrimEnd('.')}");
        }
    }
}
