using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>Names of languages as the web writes them: de, pt-BR, sr-Latn.</summary>
internal static partial class LanguageTags
{
    /// <summary>The tag in its usual case, with hyphens; null if the text is none.</summary>
    public static string? Parse(string? text)
    {
        var found = Shape().Match(text?.Trim() ?? "");
        if (!found.Success)
        {
            return null;
        }

        var script = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(found.Groups["script"].Value.ToLowerInvariant());
        string[] parts = [found.Groups["language"].Value.ToLowerInvariant(), script, found.Groups["region"].Value.ToUpperInvariant()];
        return string.Join('-', parts.Where(part => part.Length > 0));
    }

    /// <summary>The tag and those that it falls back on, from the most exact: sr-Latn-RS, sr-Latn, sr.</summary>
    public static IEnumerable<string> AndBroader(string tag)
    {
        for (var end = tag.Length; end > 0; end = tag.LastIndexOf('-', end - 1))
        {
            yield return tag[..end];
        }
    }

    /// <summary>Null where the platform runs without ICU.</summary>
    public static CultureInfo? CultureOf(string tag)
    {
        if (tag is SiteLanguage.EnglishTag)
        {
            return CultureInfo.InvariantCulture;
        }

        try
        {
            return CultureInfo.GetCultureInfo(tag) is { Name.Length: > 0 } culture ? culture : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    [GeneratedRegex("^(?<language>[A-Za-z]{2,3})([-_](?<script>[A-Za-z]{4}))?([-_](?<region>[A-Za-z]{2}|[0-9]{3}))?$")]
    private static partial Regex Shape();
}
