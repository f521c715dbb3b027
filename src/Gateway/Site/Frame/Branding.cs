using Microsoft.AspNetCore.StaticFiles;

namespace Filmgate.Gateway;

/// <summary>The archive's own colour, logo and words for the site, as they are set at this moment.</summary>
internal sealed class Branding
{
    public const string UsualColour = "#a8322d";

    private readonly Settings settings;
    private readonly Logo? fixedLogo;

    /// <exception cref="SettingException">A setting is wrong.</exception>
    public Branding(Settings settings)
    {
        this.settings = settings;
        _ = Colour;
        if (settings["Site:Logo"] is { } logo)
        {
            fixedLogo = ReadLogo(settings.InDataFolder(logo));
        }
    }

    public Rgb Colour
    {
        get
        {
            var colour = settings["Site:Colour"] ?? UsualColour;
            return Rgb.Parse(colour) ?? throw Settings.Wrong("Site:Colour", $"must be a colour such as #1f5f8b, not \"{colour}\"");
        }
    }

    public Palette Palette => new(Colour);

    public string Tagline => Say.Setting(settings["Site:Tagline"]) ?? Say.Text("Find a film, and who holds it");

    public Logo? Logo => fixedLogo ?? Logo.In(settings.ConsoleFiles);

    /// <summary>What pages add to the addresses of the logo and the colours, so that browsers fetch them again after a change.</summary>
    public string Query => settings.ConsoleFiles.Stamp is not 0 and var stamp ? $"?v={stamp:x}" : "";

    private static Logo ReadLogo(string path)
    {
        if (!new FileExtensionContentTypeProvider().TryGetContentType(path, out var type)
            || !type.StartsWith("image/", StringComparison.Ordinal))
        {
            throw Settings.Wrong("Site:Logo", $"must name an image file (SVG, PNG, JPEG or WebP), not \"{path}\"");
        }

        try
        {
            return new Logo(File.ReadAllBytes(path), type);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Settings.Wrong("Site:Logo", $"names a file that cannot be read: {e.Message.TrimEnd('.')}");
        }
    }
}
