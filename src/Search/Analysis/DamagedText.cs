using System.Buffers;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>Reads titles and names whose accented letters were mangled on their way through other systems.</summary>
internal static partial class DamagedText
{
    // A letter that no catalogue uses and that folding leaves alone, so that a lost letter stays inside its word.
    private const char StandIn = 'ʭ';

    private static readonly SearchValues<char> Signs = SearchValues.Create("?\uFFFD&0ÃÂÅÄ");

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The folded words, with <see cref="Typos.LostLetter"/> for each letter that cannot be restored.</summary>
    public static string[] WordsOf(string text)
    {
        if (!text.AsSpan().ContainsAny(Signs))
        {
            return Words.Texts(text);
        }

        var marked = Lost().Replace(Restore(text), $"{StandIn}");
        return Array.ConvertAll(Words.Texts(marked), word => word.Replace(StandIn, Typos.LostLetter));
    }

    /// <summary>The words as they would be had every accented letter been lost; null if there is no such letter.</summary>
    public static string[]? WordsWithAccentsLost(string text)
    {
        var restored = text.AsSpan().ContainsAny(Signs) ? Restore(text) : text;
        if (Ascii.IsValid(restored))
        {
            return null;
        }

        return WordsOf(AccentedLetter().Replace(restored, "\uFFFD"));
    }

    private static string Restore(string text)
    {
        text = Escape().Replace(
            WebUtility.HtmlDecode(text),
            escape => $"{(char)int.Parse(escape.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");
        return Utf8AsLatin().Replace(text, pair => Encoding.UTF8.GetString(Windows1252.GetBytes(pair.Value)));
    }

    [GeneratedRegex("[À-ɏ]")]
    private static partial Regex AccentedLetter();

    // A JSON or Java escape of a Latin letter or of punctuation, with or without its backslash.
    [GeneratedRegex(@"\\?u(0[0-2][0-9A-Fa-f]{2}|20[12][0-9A-Fa-f])")]
    private static partial Regex Escape();

    [GeneratedRegex("[ÂÃÄÅ][\u0080-¿€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]")]
    private static partial Regex Utf8AsLatin();

    // A question mark that ends the text may be a real one, so it is left to the comparison.
    [GeneratedRegex(@"\uFFFD|\?(?![?!\W]*$)")]
    private static partial Regex Lost();
}
