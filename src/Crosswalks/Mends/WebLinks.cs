using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Finds the addresses of the web, and of streams, in a text.</summary>
internal static partial class WebLinks
{
    private const string Scheme = "(?:https?|rtmp[est]?|rtsp|mms)://";

    public static bool MayBeIn(string text) => text.Contains("://", StringComparison.Ordinal);

    public static bool IsOne(string text) => Address().Match(text) is { Success: true, Index: 0 } found && found.Length == text.Length;

    /// <summary>Each without the punctuation that follows it.</summary>
    public static List<string> In(string text)
    {
        List<string> found = [];
        foreach (var place in Address().EnumerateMatches(text))
        {
            var address = text.AsSpan(place.Index, place.Length).TrimEnd(".,;:");
            found.Add((address.Contains('(') ? address : address.TrimEnd(")]")).ToString());
        }

        return found;
    }

    /// <summary>What the text says beside its addresses.</summary>
    public static string Without(string text) => Address().Replace(text, " ").Trim(" \t\n,;:|()<>[]-".ToCharArray());

    /// <summary>DSpace writes a file as its media type and its address, whose spaces it does not escape.</summary>
    public static string WithSpacesEscaped(string format)
    {
        var file = TypeAndFile().Match(format);
        if (!file.Success || MayBeIn(file.Groups["path"].Value))
        {
            return format;
        }

        return format[..file.Groups["path"].Index] + file.Groups["path"].Value.Replace(" ", "%20", StringComparison.Ordinal);
    }

    [GeneratedRegex($"""\b{Scheme}(?:(?![;,|]{Scheme})[^\s<>"])+""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Address();

    [GeneratedRegex(@"^[a-z]+/[\w.+-]+ +https?://(?<path>.+\.\w{2,4})$")]
    private static partial Regex TypeAndFile();
}
