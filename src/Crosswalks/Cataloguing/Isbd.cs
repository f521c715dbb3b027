using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Takes off a value what the rules of library catalogues (ISBD) put around it.</summary>
/// <param name="abbreviations">The words whose full stop is their own.</param>
internal sealed partial class Isbd(Vocabulary abbreviations)
{
    /// <summary>A mark of writing direction at the end would hide the punctuation before it.</summary>
    private static readonly char[] Blanks = [' ', '\u200E', '\u200F', '\u202A', '\u202B', '\u202C'];

    /// <summary>The marks that announce the next value, in Latin, Arabic and East Asian script.</summary>
    private static readonly char[] Separators = [.. Blanks, '/', ':', ';', ',', '=', '،', '؛', '，', '；', '：', '／', '＝'];

    /// <summary>Only ASCII's white space is touched, since garbled letters hold the other kinds and are mended later.</summary>
    public static string Tidy(string text)
    {
        var sorted = NonSortingMarks().Replace(text, "${article}");
        return WhiteSpace().Replace(sorted, " ").Trim(Blanks).Normalize();
    }

    public string Bare(string text)
    {
        var bare = Tidy(text).TrimEnd(Separators);
        if (bare.EndsWith('.') && !OwnsFullStop(bare))
        {
            bare = bare[..^1].TrimEnd(Separators);
        }

        // One pair of brackets may span several values, as in "[S.l. : s.n.]".
        if (bare.Contains('[', StringComparison.Ordinal) == bare.Contains(']', StringComparison.Ordinal))
        {
            return bare;
        }

        return string.Concat(bare.Split('[', ']'));
    }

    private bool OwnsFullStop(string text)
    {
        if (InitialsOrEllipsis().IsMatch(text))
        {
            return true;
        }

        var lastWord = text[(text.LastIndexOfAny([' ', ',', '(']) + 1)..];
        return lastWord is [.., var last, '.'] && char.IsLetter(last) && abbreviations.Find(lastWord) is not null;
    }

    // MARC's own marks are taken only as a pair around a word, since garbled letters hold them singly.
    [GeneratedRegex(@"(<<(?<article>[^<>]{1,20})>>|(?<!\p{L})[\u0088\u0098¬](?<article>[^\u0089\u009C¬]{1,20})[\u0089\u009C¬])")]
    private static partial Regex NonSortingMarks();

    [GeneratedRegex(@"[ \t\r\n]{2,}|[\t\r\n]")]
    private static partial Regex WhiteSpace();

    // "D.O.A." and "Porter, Edwin S." keep their stops, and "Malcolm X." does not.
    [GeneratedRegex(@"(\.\.\.|\.\p{L}\.|,.*[ -]\p{Lu}\p{M}*\.)$")]
    private static partial Regex InitialsOrEllipsis();
}
