using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Finds the one rights statement that a text makes. A wrong one could give a film away, so a doubt gives no code.</summary>
internal sealed partial class RightsTexts(Vocabularies vocabularies)
{
    public const string VocabularyName = "rights";

    /// <summary>The qualifier in which a format gives an address beside the text.</summary>
    private const string Reference = "ref";

    private const int MostRemembered = 1_000;
    private const int LongestRemembered = 4_000;

    private readonly LicenceNames licences = new(vocabularies);
    private readonly ConcurrentDictionary<string, Parsed> known = new(StringComparer.Ordinal);
    private int remembered;

    /// <summary>Whether it may name a rights statement. The name of a rights holder does not, even if it is "CNE".</summary>
    public static bool MayBeIn(Statement said) => said switch
    {
        { Field: Field.Rights } => said.Type?.Contains("holder", StringComparison.OrdinalIgnoreCase) is not true,
        { Field: Field.Link } => said.TypeCode is "rights",
        _ => false,
    };

    public Parsed Parse(Statement said)
    {
        var reference = said.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == Reference).Value;
        if (reference is null || !RightsAddresses.In(reference).Any())
        {
            return Parse(said.Text);
        }

        return Parse($"{said.Text}\n{reference}");
    }

    /// <summary>A source repeats the same paragraph in every record, so the first texts are remembered.</summary>
    public Parsed Parse(string text)
    {
        if (known.TryGetValue(text, out var parsed))
        {
            return parsed;
        }

        parsed = Read(text);
        if (text.Length <= LongestRemembered && remembered < MostRemembered && known.TryAdd(text, parsed))
        {
            Interlocked.Increment(ref remembered);
        }

        return parsed;
    }

    private Parsed Read(string text)
    {
        if (Listed(text) is { } whole)
        {
            return Parsed.Of(whole);
        }

        var mentions = new List<RightsMention>();
        var hasReservation = false;
        foreach (var sentence in SentenceEnd().Split(text))
        {
            var words = vocabularies.Get("licence-words").Locate(sentence);
            foreach (var mention in MentionsIn(sentence, words))
            {
                if (IsReserved(sentence, words, mention))
                {
                    hasReservation = true;
                    continue;
                }

                mentions.Add(mention);
            }
        }

        if (mentions.Count > 0)
        {
            return Decide(mentions);
        }

        return hasReservation ? Parsed.Doubtful("It names a rights statement, but may not say that this holds for the work.") : default;
    }

    private static Parsed Decide(List<RightsMention> mentions)
    {
        var named = mentions.Select(mention => mention.Statement).OfType<RightsStatement>().Distinct().ToList();
        var addressed = mentions.Where(mention => mention.IsAddress).Select(mention => mention.Statement).Distinct().ToList();

        // The words beside an address often leave out its port.
        if (addressed is [{ } only] && named.TrueForAll(other => other.Name == only.Name))
        {
            return new Parsed(only.Code, only.Label);
        }

        if (named.Count > 1)
        {
            return Parsed.Several(named.Select(statement => new Term(statement.Code, statement.Label)));
        }

        if (named is [var one] && mentions.TrueForAll(mention => mention.Statement is not null || IsShortFor(mention, one)))
        {
            return new Parsed(one.Code, one.Label);
        }

        return Parsed.Doubtful("It names no version of a rights statement that exists. Give one whole, such as CC BY-SA 4.0.");
    }

    /// <summary>A licence is often named twice, and only once with its version.</summary>
    private static bool IsShortFor(RightsMention mention, RightsStatement whole) =>
        !mention.IsAddress && whole.Name.StartsWith("by", StringComparison.Ordinal);

    /// <summary>The sentence denies the statement, asks about it, or makes it of the music or the metadata.</summary>
    private static bool IsReserved(string sentence, IReadOnlyList<TermPlace> words, RightsMention mention) =>
        Question().IsMatch(sentence)
        || words.Any(word => word.Code is "licence-part" || (word.Code is "licence-denial" && word.End <= mention.Start));

    private IEnumerable<RightsMention> MentionsIn(string sentence, IReadOnlyList<TermPlace> words)
    {
        // One word of a longer text is not taken for a code: "Inc." ends many a name.
        if (sentence.Contains(' ', StringComparison.Ordinal) && RightsStatements.Find(Listed(sentence)?.Code) is { } listed)
        {
            return [new RightsMention(listed, Start: 0, IsAddress: false)];
        }

        return RightsAddresses.In(sentence).Concat(licences.In(sentence, words));
    }

    private Term? Listed(string text) => Question().IsMatch(text) ? null : vocabularies.Get(VocabularyName).Find(text);

    [GeneratedRegex(@"(?<=[.;!?])\s+|\n")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"\?\W*$")]
    private static partial Regex Question();
}
