using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads 4:3, 1.33:1, 1:1,33 and 1.333 as the one ratio 1.33.</summary>
internal static partial class AspectRatios
{
    public static Parsed Parse(string text, Vocabulary names)
    {
        var match = Ratio().Match(text);
        if (!match.Success)
        {
            return names.Mentions(text) is [var named] ? Parsed.Of(named) : Parsed.Doubtful("Not an aspect ratio such as 4:3 or 1.85:1.");
        }

        var width = match.Number("width");
        var height = match.Has("height") ? match.Number("height") : 1;

        // Continental catalogues put the height first: 1:1,66.
        var ratio = width == 1 && height % 1 != 0 ? height : width / height;
        if (ratio is not (>= 0.2 and <= 12))
        {
            return Parsed.Doubtful("No picture has these proportions.");
        }

        var code = ratio.ToString("0.00", CultureInfo.InvariantCulture);
        return names.Find(code) is { } term ? Parsed.Of(term) : new Parsed(code, $"{code}:1");
    }

    /// <summary>Whether the text can only be a ratio, and not a time such as 16:09.</summary>
    public static bool IsPlainly(string text) => Plain().IsMatch(text);

    [GeneratedRegex(
        @"(?<![\w.,])(?:(?<width>[0-9]+(?:[.,][0-9]+)?)\s*(?:[:x×/]|by|to)\s*(?<height>[0-9]+(?:[.,][0-9]+)?)"
        + @"|(?<width>[0-9][.,][0-9]+))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Ratio();

    [GeneratedRegex(@"^(?:[0-9]{1,2}(?:[.,][0-9]+)? ?: ?[0-9]|1 ?: ?[0-9][.,][0-9]+)$")]
    private static partial Regex Plain();
}
