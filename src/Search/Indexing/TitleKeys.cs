namespace Filmgate.Search;

/// <summary>A whole title as one term, so that a query that is a title finds it first however it is spaced or punctuated.</summary>
internal static class TitleKeys
{
    /// <summary>The title by which the work is listed, word for word.</summary>
    public static string Heading(ReadOnlySpan<string> words) => Key("1", words);

    /// <summary>Any of its titles, or the part before a subtitle, without the article and without "and".</summary>
    public static string Any(ReadOnlySpan<string> words) => Key("2", [.. Articles.Without(words).ToArray().Where(word => word != "and")]);

    /// <summary>The title letter for letter. It tells "Ransom!" from "Ransom", and finds titles that read as query syntax.</summary>
    public static string Literal(string title) => Words.Cut("3" + title.Trim().ToUpperInvariant());

    /// <summary>Whether the title has more to it than words and spaces.</summary>
    public static bool NeedsLiteral(string title) => title.Any(sign => !char.IsLetterOrDigit(sign) && sign != ' ');

    private static string Key(string kind, ReadOnlySpan<string> words) => Words.Cut(kind + string.Concat(words));
}
