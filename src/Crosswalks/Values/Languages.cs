using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads one language, by name or by code. Almost any three letters are a code of ISO 639-3, so a code needs care.</summary>
internal sealed partial class Languages(Vocabularies vocabularies, SoundAndColour characteristics)
{
    private const string NoSpeech = "zxx";

    private static readonly char[] UsageDividers = [' ', ',', ':', '('];

    // The languages that have a code of two letters too are those that most films are in.
    private readonly Lazy<HashSet<Term>> widespread = new(() => vocabularies.Get("languages").SpeltWith(letters: 2));

    private Vocabulary All => vocabularies.Get("languages");

    public Parsed Parse(string text)
    {
        var term = Named(text) ?? Named(Tag().Match(text).Groups["language"].Value) ?? WithUsage(text)?.Language;
        if (term is null && (IsWhole(text, "speech") || IsWhole(text, "soundtrack")))
        {
            term = All.Find(NoSpeech);
        }

        return term is null ? Parsed.Doubtful("Not the name or ISO 639 code of a language.") : Parsed.Of(term);
    }

    /// <summary>The two halves of "English (subtitles)", "eng, Spoken language" or "deutsche Untertitel".</summary>
    public (Term Language, string Usage)? WithUsage(string text)
    {
        var usages = vocabularies.Get("language-usages");
        for (var cut = text.IndexOfAny(UsageDividers); cut is > 0 and < 60; cut = text.IndexOfAny(UsageDividers, cut + 1))
        {
            var left = text[..cut].Trim(' ', ',', ':', '-');
            var right = text[cut..].Trim(' ', ',', ':', '(', ')', '-');
            if (usages.Find(right) is not null && Inflected(left) is { } leading)
            {
                return (leading, right);
            }

            if (usages.Find(left) is not null && Inflected(right) is { } trailing)
            {
                return (trailing, left);
            }
        }

        return null;
    }

    // "No subtitles" are not in Norwegian. An adjective has up to two letters more than the name.
    private Term? Inflected(string word)
    {
        if (vocabularies.Get("phrase-words").Find(word) is { Code: "not" })
        {
            return null;
        }

        if (word.Length < 7 || !word.All(char.IsLetter))
        {
            return Named(word);
        }

        return Named(word) ?? Widespread(word[..^1]) ?? Widespread(word[..^2]);
    }

    private Term? Widespread(string name) => All.Find(name) is { } term && widespread.Value.Contains(term) ? term : null;

    private Term? Named(string text)
    {
        if (vocabularies.Get("unknowns").Find(text) is { Code: not "nobody" })
        {
            return null;
        }

        var term = All.Find(text);
        var word = vocabularies.Get("language-words").Find(text);
        if (word is { Code: not "capitals" })
        {
            return word.Code is "none" ? null : All.Find(word.Code);
        }

        // "No" is an answer, whereas "no" and "NO" are codes.
        var isAnswer = text.Any(char.IsUpper) && text.Any(char.IsLower) && vocabularies.Get("answers").Find(text) is not null;
        if (isAnswer || (word is not null && text.Any(char.IsUpper)))
        {
            return null;
        }

        // A rare language's code is taken only as ISO writes it.
        var isStray = term is not null && text != term.Code && Wording.Same(text, term.Code) && !Wording.Same(text, term.Label)
            && !widespread.Value.Contains(term) && term.Code is not (NoSpeech or "mul" or "und");
        return isStray ? null : term;
    }

    private bool IsWhole(string text, string denied) =>
        characteristics.Denials(text, denied).Any(denial => Wording.Same(text[denial.Start..denial.End], text));

    [GeneratedRegex(
        @"^(?:(?<language>[a-zA-Z]{2,3})(?:[-_][a-zA-Z]{4})?(?:[-_](?:[a-zA-Z]{2}|[0-9]{3}))?"
        + @"|https?://\S+/(?<language>[a-zA-Z]{2,3}))$")]
    private static partial Regex Tag();
}
