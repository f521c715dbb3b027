using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>A phrase that was found among words, with its meaning.</summary>
internal readonly record struct FoundPhrase(string Meaning, string Phrase, int Words);

/// <summary>Phrases and their meanings. Case, accents and punctuation do not count, nor where one word ends and the next starts.</summary>
internal sealed partial class Lexicon
{
    private const int LongestPhrase = 6;

    private readonly Dictionary<string, string> meanings = new(StringComparer.Ordinal);

    /// <summary>The folded words of a text, which also part where the case changes, as in creationDate.</summary>
    public static string[] WordsOf(string text)
    {
        var folded = Vocabulary.Fold(CaseChange().Replace(text, " "));

        // These letters have no accent that folding could take off.
        return folded.Replace('ł', 'l').Replace("ß", "ss", StringComparison.Ordinal).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>A phrase keeps the meaning that it is given first.</summary>
    public void Add(string phrase, string meaning)
    {
        var speltOut = Umlaut().Replace(phrase, "$0e");
        meanings.TryAdd(string.Concat(WordsOf(phrase)), meaning);
        meanings.TryAdd(string.Concat(WordsOf(speltOut)), meaning);
        meanings.Remove("");
    }

    /// <summary>The meaning of all the words together.</summary>
    public string? Find(IEnumerable<string> words) => meanings.GetValueOrDefault(string.Concat(words));

    /// <summary>The same, where the last word may be in the plural.</summary>
    public string? FindAnyNumber(IEnumerable<string> words)
    {
        var phrase = string.Concat(words);
        if (meanings.TryGetValue(phrase, out var meaning))
        {
            return meaning;
        }

        return phrase is [_, _, _, .., 's'] ? meanings.GetValueOrDefault(phrase[..^1]) : null;
    }

    public bool Has(string word) => meanings.ContainsKey(word);

    /// <summary>The phrases among the words, from left to right, taking the longest at each word.</summary>
    public List<FoundPhrase> Mentions(string[] words)
    {
        var found = new List<FoundPhrase>();
        for (var at = 0; at < words.Length; at++)
        {
            for (var length = Math.Min(LongestPhrase, words.Length - at); length > 0; length--)
            {
                var phrase = words[at..(at + length)];
                if (FindAnyNumber(phrase) is { } meaning)
                {
                    found.Add(new FoundPhrase(meaning, string.Concat(phrase), length));
                    at += length - 1;
                    break;
                }
            }
        }

        return found;
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})")]
    private static partial Regex CaseChange();

    [GeneratedRegex("[äöüÄÖÜ]")]
    private static partial Regex Umlaut();
}
