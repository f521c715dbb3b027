using System.Globalization;
using System.Text;

namespace Filmgate.Gateway.Admin;

/// <summary>The wording that only the console needs. It shares <see cref="Phrases"/> with the site.</summary>
internal static class Words
{
    public static string Percent(long part, long whole) => $"{(whole == 0 ? 0 : part * 100 / whole)}%";

    public static string Day(DateTime day) => day.ToString("d MMM", CultureInfo.InvariantCulture);

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string WithArticle(string noun) =>
        ("aeiou".Contains(noun[0], StringComparison.Ordinal) && noun != "unit" ? "an " : "a ") + noun;

    /// <summary>Unlike <see cref="Phrases.Shorten"/> it keeps spaces and line breaks, since staff must see what was typed.</summary>
    public static string Cut(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var end = char.IsLowSurrogate(text[length]) ? length - 1 : length;
        return text[..end] + "…";
    }

    /// <summary>Who did something. The command line and harvests leave no name.</summary>
    public static string Who(string? actor) => actor switch
    {
        null or "" => "a harvest or a command",
        "schedule" => "the schedule",
        _ => actor,
    };

    /// <summary>Bytes of unknown origin as text for a page, cut where a page would grow too long.</summary>
    public static string Excerpt(byte[] bytes)
    {
        const int Most = 100_000;
        var text = Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, Most));
        var shown = text.Select(Visible);
        return string.Concat(shown) + (bytes.Length > Most ? "…" : "");
    }

    /// <summary>The separators of ISO 2709 are shown as cataloguers know them: a line for each field, and a mark for a subfield.</summary>
    private static char Visible(char letter) => letter switch
    {
        '\u001D' or '\u001E' => '\n',
        '\u001F' => '‡',
        _ when char.IsControl(letter) && !char.IsWhiteSpace(letter) => '\uFFFD',
        _ => letter,
    };
}
