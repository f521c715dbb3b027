using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads sound and colour, whose terms the words around them can deny, limit or put in doubt.</summary>
internal sealed class SoundAndColour(Vocabularies vocabularies)
{
    private Vocabulary Words => vocabularies.Get("phrase-words");

    public Parsed Parse(Field field, string text)
    {
        var vocabulary = vocabularies.ValuesOf(field)!;
        var exact = vocabulary.Find(text);
        if (text.Contains('?', StringComparison.Ordinal))
        {
            return Parsed.Doubtful("The text is not certain, so no term was taken from it.");
        }

        if (vocabularies.Get("answers").Find(text) is { } answer)
        {
            return FromAnswer(field, text, answer, exact);
        }

        if (exact is not null)
        {
            return Parsed.Of(exact);
        }

        var mentions = Locate(field, text);
        if (mentions.Count == 0)
        {
            return default;
        }

        var explained = mentions.Concat(Denials(text, "speech")).ToList();
        var around = Words.Locate(text).Where(word => !explained.Exists(word.Overlaps)).Select(word => word.Code).ToHashSet();
        if (around.Overlaps(["not", "lost", "perhaps"]))
        {
            return Parsed.Doubtful("The text denies or doubts something, so no term was taken from it.");
        }

        if (field is Field.Sound && mentions is [{ Code: "sound" } word] && IsQualified(word, text))
        {
            return Parsed.Doubtful("The text says more of the sound than could be read, so no term was taken from it.");
        }

        var terms = mentions.Select(mention => mention.Term).Distinct().ToList();
        if (terms is [var only])
        {
            var isOfAPart = around.Contains("partly") && only.Code is not ("mixed" or "tinted");
            return isOfAPart ? Parsed.Doubtful("The text speaks of only a part, so no term was taken from it.") : Parsed.Of(only);
        }

        var isJoined = around.Contains("and") || text.AsSpan().ContainsAny('&', '+');
        var combined = Combined([.. terms.Select(term => term.Code)], isJoined);
        return combined is null || around.Overlaps(["or", "original"]) ? Parsed.Several(terms) : Parsed.Of(vocabulary.Find(combined));
    }

    /// <summary>The terms in the text, from left to right. A denial of sound, such as "ohne Ton", is a mention of silence.</summary>
    public List<TermPlace> Locate(Field field, string text)
    {
        var vocabulary = vocabularies.ValuesOf(field)!;
        if (field is Field.Colour)
        {
            return [.. vocabulary.Locate(text)];
        }

        var silences = Denials(text, "soundtrack").Select(denial => denial with { Term = vocabulary.Find("silent")! }).ToList();
        var others = vocabulary.Locate(text).Where(mention => !silences.Exists(mention.Overlaps));
        return [.. silences.Concat(others).OrderBy(mention => mention.Start)];
    }

    /// <summary>Where the text denies a kind of word of phrase-words.tsv, from the denying word to the denied one.</summary>
    public IEnumerable<TermPlace> Denials(string text, string kind)
    {
        var words = Words.Locate(text);
        return words.Zip(words.Skip(1))
            .Where(pair => pair.First.Code is "not" && pair.Second.Code == kind && text[pair.First.End..pair.Second.Start] is " " or "-")
            .Select(pair => pair.Second with { Start = pair.First.Start });
    }

    /// <summary>Whether the bare word for sound shares its clause with unknown words, as in "sound to be added".</summary>
    private bool IsQualified(TermPlace sound, string text)
    {
        var words = Words.Locate(text);
        if (!words.Any(word => word.Code is "soundtrack" && word.Start == sound.Start && word.End == sound.End))
        {
            return false;
        }

        var known = words.Where(word => word.Code is "soundtrack" or "and" or "with" or "copy" or "original")
            .Concat(vocabularies.Get("colours").Locate(text))
            .Concat(vocabularies.Get("carriers").Locate(text));
        return !Clauses.IsAllKnown(text, sound, [.. known.Select(word => (word.Start, word.End))]);
    }

    // "si." is short for silent, and "sì" is yes.
    private Parsed FromAnswer(Field field, string text, Term answer, Term? abbreviated)
    {
        if (abbreviated is not null && Ascii.IsValid(text))
        {
            return text.EndsWith('.') ? Parsed.Of(abbreviated) : Parsed.Doubtful($"It could mean {answer.Label} or {abbreviated.Label}.");
        }

        var code = (field, answer.Code) switch
        {
            (Field.Sound, "yes") => "sound",
            (Field.Sound, _) => "silent",
            (_, "yes") => "colour",
            _ => "black-and-white",
        };
        return Parsed.Of(vocabularies.ValuesOf(field)!.Find(code));
    }

    private static string? Combined(HashSet<string> codes, bool isJoined)
    {
        if (codes.Contains("mixed") || codes.IsSupersetOf(["colour", "black-and-white"]))
        {
            return "mixed";
        }

        // "Silent, optical" may be a silent film on a print with a music track.
        if (codes.SetEquals(["sound", "silent"]) && isJoined)
        {
            return "mixed";
        }

        return codes.Contains("tinted") && !codes.Contains("colour") ? "tinted" : null;
    }
}
