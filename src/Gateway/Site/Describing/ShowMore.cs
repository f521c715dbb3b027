namespace Filmgate.Gateway;

/// <summary>Real records have hundreds of credits and dozens of copies. Pages show the first few and fold the rest away.</summary>
internal static class ShowMore
{
    private const int OpeningLength = 900;

    public static string Label(int hidden) => Say.Count(hidden, "Show {0} more", "Show {0} more");

    /// <summary>A list that is only a little too long is left whole: a fold would take as much room as it saves.</summary>
    public static (List<T> Shown, List<T> Hidden) ShowFirst<T>(this IReadOnlyList<T> items, int count) =>
        Split(items, items.Count <= count + 3 ? items.Count : count);

    /// <summary>The paragraphs that make an opening, and the others.</summary>
    public static (List<string> Shown, List<string> Hidden) SplitText(string text)
    {
        var paragraphs = Phrases.Paragraphs(text);
        if (text.Length < 2 * OpeningLength)
        {
            return Split(paragraphs, paragraphs.Length);
        }

        var length = 0;
        var fitting = paragraphs.TakeWhile(paragraph => (length += paragraph.Length) <= OpeningLength).Count();
        return Split(paragraphs, Math.Max(fitting, 1));
    }

    private static (List<T>, List<T>) Split<T>(IReadOnlyList<T> items, int count) => ([.. items.Take(count)], [.. items.Skip(count)]);
}
