namespace Filmgate.Gateway;

/// <summary>Writes the fields of the advanced form as one query. Whatever was typed in them stays words, and is never syntax.</summary>
internal static class AdvancedQuery
{
    private static readonly char[] QuotationMarks = ['"', '“', '”', '„', '«', '»'];

    public static string Of(Func<string, string> field)
    {
        string?[] parts =
        [
            .. WordsOf(field("all")),
            Quoted(field("phrase")),
            Phrases.Join(" | ", WordsOf(field("any"))),
            .. WordsOf(field("title")).Select(word => $"title:{word}"),
            .. WordsOf(field("person")).Select(word => $"person:{word}"),
            .. WordsOf(field("about")).Select(word => $"subject:{word}"),
            .. WordsOf(field("none")).Select(word => $"-{word}"),
        ];
        return Phrases.Join(" ", parts) ?? "";
    }

    /// <summary>A word is quoted only where it must be, since a quoted one is found in no other form.</summary>
    private static IEnumerable<string> WordsOf(string text) =>
        text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => IsPlain(word) ? word : Quoted(word)).OfType<string>();

    private static bool IsPlain(string word) => word.All(char.IsLetterOrDigit) && word is not ("AND" or "OR" or "NOT");

    /// <summary>Null if there is no word in it.</summary>
    private static string? Quoted(string text)
    {
        if (!text.EnumerateRunes().Any(System.Text.Rune.IsLetterOrDigit))
        {
            return null;
        }

        return $"\"{string.Join(' ', text.Split(QuotationMarks)).Trim()}\"";
    }
}
