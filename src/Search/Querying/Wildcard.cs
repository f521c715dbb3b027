using System.IO.Enumeration;

namespace Filmgate.Search;

/// <summary>A folded word in which * stands for any letters, and ? for one. Only terms with its first letters are read.</summary>
internal sealed record Wildcard(string Pattern)
{
    private const int FewestLetters = 3;

    // M*A*S*H is a title.
    private const int MostSigns = 2;

    /// <summary>What all its words begin with.</summary>
    public string Start => Pattern[..Pattern.AsSpan().IndexOfAny('*', '?')];

    /// <summary>Null if the text is no such word. A question mark at its end is punctuation.</summary>
    public static Wildcard? Of(string text, List<Word> words)
    {
        if (!text.AsSpan().ContainsAny('*', '?') || words.Exists(word => word.IsUnspaced)
            || words.Sum(word => word.Text.Length) < FewestLetters)
        {
            return null;
        }

        var pattern = words[0].Text;
        foreach (var (before, word) in words.Zip(words.Skip(1)))
        {
            var between = text[before.End..word.Start];
            var isWild = !between.AsSpan().ContainsAnyExcept('*', '?');
            if (!isWild && !word.IsAttached)
            {
                return null;
            }

            pattern += isWild ? between + word.Text : word.Text;
        }

        if (text.AsSpan(words[^1].End).StartsWith('*'))
        {
            pattern += '*';
        }

        return pattern.Count(sign => sign is '*' or '?') is > 0 and <= MostSigns ? new Wildcard(pattern) : null;
    }

    public bool Matches(ReadOnlySpan<char> word) => FileSystemName.MatchesSimpleExpression(Pattern, word, ignoreCase: false);
}
