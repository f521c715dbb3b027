namespace Filmgate.Gateway;

/// <summary>Real records have hundreds of credits and dozens of copies. Pages show the first few and fold the rest away.</summary>
internal static class ShowMore
{
    /// <summary>A list that is only a little too long is left whole: a fold would take as much room as it saves.</summary>
    public static (List<T> Shown, List<T> Folded) ShowFirst<T>(this IReadOnlyList<T> items, int shown) =>
        items.Count <= shown + 3 ? ([.. items], []) : ([.. items.Take(shown)], [.. items.Skip(shown)]);

    /// <summary>The paragraphs that make an opening, and the others.</summary>
    public static (List<string> Shown, List<string> Folded) SplitText(string text)
    {
        const int Opening = 900;
        var (paragraphs, length) = (Phrases.Paragraphs(text), 0);
        var shown = paragraphs.TakeWhile((paragraph, at) => (length += paragraph.Length) <= Opening || at == 0 || text.Length < 2 * Opening)
            .ToList();
        return (shown, [.. paragraphs.Skip(shown.Count)]);
    }
}
