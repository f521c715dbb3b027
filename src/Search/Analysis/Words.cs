namespace Filmgate.Search;

/// <summary>A folded word, and what <see cref="WordScanner"/> saw of it.</summary>
internal readonly record struct Word(string Text, string? Compound, int Start, int End, bool IsAttached, bool IsUnspaced);

/// <summary>Splits text into folded words, in the same way for the index, queries, snippets and matching.</summary>
internal static class Words
{
    /// <summary>Longer words are cut, in the index and in queries alike; Lucene refuses a document with an immense term.</summary>
    public const int LongestTerm = 200;

    public static List<Word> Split(string text)
    {
        var words = new List<Word>();
        Span<char> buffer = stackalloc char[LongestTerm];
        for (var word = new WordScanner(text); word.MoveNext();)
        {
            var folded = new string(buffer[..word.Fold(buffer)]);
            words.Add(new Word(folded, word.Compound(), word.Start, word.End, word.IsAttached, word.IsUnspaced));
        }

        return words;
    }

    public static string[] Texts(string text) => [.. Split(text).Select(word => word.Text)];

    /// <summary>With a moved article put back in front.</summary>
    public static string[] OfTitle(string title) => Texts(Articles.ToFront(title));

    public static string Cut(string text, int length = LongestTerm)
    {
        if (text.Length <= length)
        {
            return text;
        }

        return char.IsLowSurrogate(text[length]) ? text[..(length - 1)] : text[..length];
    }
}
