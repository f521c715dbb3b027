using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

public sealed record Term(string Code, string Label);

/// <summary>A list of terms and the ways in which sources spell them. Case, accents, spacing and punctuation do not matter.</summary>
public sealed partial class Vocabulary
{
    private const int LongestPhrase = 5;
    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, Term> byCode = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Term> bySpelling = new(StringComparer.Ordinal);
    private readonly HashSet<string> wholeOnly = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Term?> found = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, TermPlace[]> mentioned = new(StringComparer.Ordinal);
    private int remembered;

    /// <param name="rows">
    /// Code, label and other spellings. Where two rows share a spelling, the earlier has it. One that starts with = is not looked for
    /// within a phrase.
    /// </param>
    internal Vocabulary(List<string[]> rows)
    {
        foreach (var row in rows.Where(row => row[1].Length > 0))
        {
            byCode.TryAdd(row[0], new Term(row[0], row[1]));
        }

        foreach (var row in rows)
        {
            // A code that no row labels is its own label.
            byCode.TryAdd(row[0], new Term(row[0], row[0]));
            foreach (var spelling in row)
            {
                if (bySpelling.TryAdd(Fold(spelling), byCode[row[0]]) && spelling.StartsWith('='))
                {
                    wholeOnly.Add(Fold(spelling));
                }
            }
        }

        bySpelling.Remove("");
        Terms = [.. byCode.Values];
    }

    public IReadOnlyList<Term> Terms { get; }

    /// <summary>The term that the whole text names.</summary>
    public Term? Find(string text)
    {
        if (found.TryGetValue(text, out var known))
        {
            return known;
        }

        var term = byCode.GetValueOrDefault(text) ?? bySpelling.GetValueOrDefault(Fold(text));
        return Remember(found, text, term);
    }

    /// <summary>The terms named anywhere in the text, from left to right, taking the longest phrase at each word.</summary>
    public IReadOnlyList<Term> Mentions(string text) => [.. Locate(text).Select(mention => mention.Term).Distinct()];

    /// <summary>As <see cref="Mentions"/>, with the place of each.</summary>
    internal IReadOnlyList<TermPlace> Locate(string text)
    {
        if (mentioned.TryGetValue(text, out var known))
        {
            return known;
        }

        var places = Word().Matches(text);
        var words = places.Select(word => Fold(word.Value)).ToArray();
        var mentions = new List<TermPlace>();
        for (var at = 0; at < words.Length; at++)
        {
            for (var length = Math.Min(LongestPhrase, words.Length - at); length > 0; length--)
            {
                var phrase = string.Join(' ', words, at, length);
                if (bySpelling.TryGetValue(phrase, out var term) && !wholeOnly.Contains(phrase))
                {
                    var last = places[at + length - 1];
                    mentions.Add(new TermPlace(term, places[at].Index, last.Index + last.Length));
                    at += length - 1;
                    break;
                }
            }
        }

        return Remember(mentioned, text, [.. mentions]);
    }

    /// <summary>The terms that have a spelling of this length.</summary>
    internal HashSet<Term> SpeltWith(int letters) =>
        [.. bySpelling.Where(spelling => spelling.Key.Length == letters).Select(spelling => spelling.Value)];

    /// <summary>Lower case without accents, in words split at punctuation and between digits and letters: "16mm" is "16 mm".</summary>
    internal static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length + 2);
        var wasDigit = false;
        var isApart = false;
        foreach (var letter in Ascii.IsValid(text) ? text : Decomposed(text))
        {
            if (char.IsLetterOrDigit(letter))
            {
                if (folded.Length > 0 && (isApart || wasDigit != char.IsDigit(letter)))
                {
                    folded.Append(' ');
                }

                folded.Append(char.ToLowerInvariant(letter));
                wasDigit = char.IsDigit(letter);
                isApart = false;
            }
            else
            {
                isApart |= char.GetUnicodeCategory(letter) is not UnicodeCategory.NonSpacingMark;
            }
        }

        return folded.ToString();
    }

    private static string Decomposed(string text) => string.Concat(text.EnumerateRunes().Where(IsText)).Normalize(NormalizationForm.FormKD);

    // Normalising throws on code points that are not characters.
    private static bool IsText(Rune rune) => Rune.GetUnicodeCategory(rune) is not UnicodeCategory.OtherNotAssigned;

    // A catalogue repeats the same few spellings in every record.
    private T Remember<T>(ConcurrentDictionary<string, T> memory, string text, T outcome)
    {
        if (text.Length <= 100 && remembered < MostRemembered && memory.TryAdd(text, outcome))
        {
            Interlocked.Increment(ref remembered);
        }

        return outcome;
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+|\d+")]
    private static partial Regex Word();
}
