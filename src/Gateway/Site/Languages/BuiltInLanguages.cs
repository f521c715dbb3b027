using System.Globalization;

namespace Filmgate.Gateway;

/// <summary>The files of the Translations folder, which are embedded in the program.</summary>
internal static class BuiltInLanguages
{
    /// <summary>In the order of the switcher, after English.</summary>
    public static IReadOnlyList<string> Tags { get; } = ["de", "es", "fr", "it", "sv"];

    /// <summary>Every phrase of the site. A test keeps each built-in file complete, so any of them has the list.</summary>
    public static List<PoEntry> AllPhrases() => Read(Tags[0], CultureInfo.InvariantCulture).Entries;

    public static LanguageFile Read(string tag, CultureInfo culture)
    {
        using var stream = typeof(BuiltInLanguages).Assembly.GetManifestResourceStream($"Translations/{tag}.po")!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new LanguageFile($"built-in:/{tag}.po", content, culture);
    }
}
