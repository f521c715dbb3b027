using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>Small pieces of text. Numbers, days and lists follow <see cref="Say"/>, and so are English off the site.</summary>
internal static partial class Phrases
{
    public static string Number(long number) => number.ToString("N0", Say.Language.Culture);

    /// <summary>Always English. The site has <see cref="Say.Count"/>.</summary>
    public static string Count(long number, string one, string? many = null) =>
        $"{Number(number)} {(number == 1 ? one : many ?? one + "s")}";

    public static string Day(DateTime day) => Say.Language.Day(day);

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string List(IReadOnlyList<string> items)
    {
        if (items.Count < 2)
        {
            return string.Concat(items);
        }

        var first = string.Join(", ", items.SkipLast(1));
        if (VowelI().IsMatch(items[^1]))
        {
            // Spanish says "e Ingmar" for "y Ingmar".
            return Say.TextIn("where {1} begins with the vowel i", "{0} and {1}", first, items[^1]);
        }

        return Say.Text("{0} and {1}", first, items[^1]);
    }

    /// <summary>"Label: value", or the label alone. French puts a space before the colon.</summary>
    public static string Labelled(string label, string? value) => value is null ? label : Say.Text("{0}: {1}", label, value);

    /// <summary>The parts that are there, with the separator between them; null if that leaves nothing.</summary>
    public static string? Join(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.OfType<string>()) is { Length: > 0 } text ? text : null;

    /// <summary>A source's name for something, such as "frameRate" or "camera_master", as a label.</summary>
    public static string Label(string name)
    {
        var spaced = name.Replace('_', ' ');
        var words = CamelHump().Replace(spaced, hump => $" {char.ToLowerInvariant(hump.Value[0])}").Trim();
        return words.Length == 0 ? name : char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>One line of at most about so many characters, cut between words where it can be.</summary>
    public static string Shorten(string text, int length)
    {
        var line = Spaces().Replace(text, " ").Trim();
        if (line.Length <= length)
        {
            return line;
        }

        var cut = line.LastIndexOf(' ', length);
        if (cut <= length / 2)
        {
            cut = char.IsLowSurrogate(line[length]) ? length - 1 : length;
        }

        return line[..cut].TrimEnd(',', ';', '.', ':') + "…";
    }

    public static string[] Paragraphs(string text) =>
        [.. BlankLine().Split(text.Trim()).Select(paragraph => Indent().Replace(paragraph.Trim(), "\n"))];

    [GeneratedRegex(@"(?<=\p{Ll}{2})\p{Lu}(?=\p{Ll})")]
    private static partial Regex CamelHump();

    [GeneratedRegex("^([Hh][ií]|[IiÍí])[^aeou]")]
    private static partial Regex VowelI();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\n[ \t\r]*\n\s*")]
    private static partial Regex BlankLine();

    [GeneratedRegex(@"\r?\n[ \t]*")]
    private static partial Regex Indent();
}
