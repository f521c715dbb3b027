using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Finds what a phrase such as "Film, 16 mm, colour and sound" says of fields other than its own.</summary>
internal sealed class FormatPhrases(Vocabularies vocabularies, TechnicalTerms technical, SoundAndColour characteristics, Amounts amounts)
{
    private const int LongestPhrase = 300;

    /// <summary>Each as the words of the phrase that say it, not yet parsed.</summary>
    public List<Statement> StatementsIn(Statement phrase)
    {
        if (!MayBePhrase(phrase))
        {
            return [];
        }

        var text = phrase.Text;
        var measures = amounts.In(text).FindAll(amount => !amount.IsMark);
        var terms = new Terms(
            technical.Locate(Field.Carrier, text),
            technical.Locate(Field.Gauge, text),
            characteristics.Locate(Field.Colour, text),
            characteristics.Locate(Field.Sound, text),
            [.. vocabularies.Get("phrase-words").Locate(text)],
            measures);
        var namesFormat = phrase.Field is Field.Carrier or Field.MediaType or Field.Gauge;
        List<Statement> found =
        [
            new(Field.Colour, Quoted(text, terms.Colours, terms)),
            new(Field.Sound, Quoted(text, terms.Sounds, terms)),
            new(Field.Duration, Quoted(text, measures.FindAll(amount => amount.IsTime), terms)),
            new(Field.Length, Quoted(text, measures.FindAll(amount => amount.IsLength || (namesFormat && IsSpacedM(amount))), terms)),
        ];
        found.RemoveAll(said => said.Text.Length == 0 || said.Field == phrase.Field);

        // "16mm film" is only a carrier, whose code has the gauge.
        if (namesFormat && found.Count > 0)
        {
            found.InsertRange(0, Formats(text, terms).Where(said => said.Field != phrase.Field));
        }

        return found.ConvertAll(said => said with { IsPrivate = phrase.IsPrivate });
    }

    private bool MayBePhrase(Statement said) =>
        said.Field is Field.Carrier or Field.MediaType or Field.Gauge or Field.Colour or Field.Sound or Field.Duration or Field.Length
        && said.Text.Length <= LongestPhrase
        && said.Text.AsSpan().ContainsAny(' ', ',', ';')
        && !said.Text.Contains("://", StringComparison.Ordinal)
        && vocabularies.ValuesOf(said.Field)?.Find(said.Text) is null;

    private static bool IsSpacedM(Amount amount) => amount is { Unit: Amount.MinutesOrMetres, IsAttached: false };

    private static IEnumerable<Statement> Formats(string text, Terms terms)
    {
        var carriers = terms.Carriers.FindAll(carrier => IsPicture(carrier) && StandsAlone(text, carrier, terms));
        if (carriers.Count == 0)
        {
            yield break;
        }

        var carrier = carriers.OrderBy(mention => TechnicalTerms.IsGeneral(mention.Code)).First();
        yield return new(Field.Carrier, text[carrier.Start..carrier.End]);
        if (terms.Gauges is [var gauge] && !terms.Carriers.Exists(other => other.Overlaps(gauge) && !IsFilm(other)))
        {
            yield return new(Field.Gauge, text[gauge.Start..gauge.End]);
        }
    }

    private static bool IsFilm(TermPlace carrier) => carrier.Code.StartsWith("film", StringComparison.Ordinal);

    private static bool IsPicture(TermPlace carrier) => !carrier.Code.StartsWith("audio", StringComparison.Ordinal);

    /// <summary>The words for a colour or a sound; empty unless all of them are plain.</summary>
    private static string Quoted(string text, List<TermPlace> all, Terms terms)
    {
        // SD is standard definition, and an optical disc is a carrier.
        var mentions = all.FindAll(mention =>
            text[mention.Start..mention.End] is not "SD" && !terms.Carriers.Exists(mention.Overlaps) && IsOfTheFilm(text, mention, terms));
        var isHedged = text.Contains('?', StringComparison.Ordinal) || terms.Words.Exists(word => word.Code is "lost" or "perhaps");
        if (mentions.Count == 0 || isHedged || !mentions.TrueForAll(mention => StandsAlone(text, mention, terms)))
        {
            return "";
        }

        var whole = mentions[0] with { End = mentions[^1].End };
        if (terms.Technical.Except(all).Any(whole.Overlaps))
        {
            return string.Join(", ", mentions.Select(mention => text[mention.Start..mention.End]));
        }

        // "si." needs its full stop.
        var isAbbreviated = whole.End - whole.Start <= 3 && text.AsSpan(whole.End).StartsWith('.');
        var words = text[whole.Start..whole.End] + (isAbbreviated ? "." : "");
        return words.Count('(') > words.Count(')') ? $"{words})" : words;
    }

    /// <summary>The words for a measure, with any "ca." or "3 x" of its clause.</summary>
    private string Quoted(string text, List<Amount> measures, Terms terms)
    {
        if (measures.Count == 0)
        {
            return "";
        }

        var start = Clauses.StartAround(text, measures[0].Start);
        if (terms.Technical.Any(term => term.End > start && term.Start < measures[0].Start))
        {
            start = measures[0].Start;
        }

        var words = text[start..measures[^1].End];
        var keepsCount = amounts.Parts(text, measures[0].Start, measures[^1].End)
            == amounts.Parts(words, measures[0].Start - start, words.Length);
        var hasMoreDigits = text.AsSpan(measures[^1].End).TrimStart(". ") is [>= '0' and <= '9', ..];
        return keepsCount && !hasMoreDigits ? words.Trim() : "";
    }

    /// <summary>In "5 photographs, black and white, and video" the colour is that of the photographs.</summary>
    private static bool IsOfTheFilm(string text, TermPlace mention, Terms terms)
    {
        var end = Clauses.EndAround(text, mention.End);
        var lastObject = terms.Words.FindLast(word => word.Code is "object" && word.Start < end);
        return lastObject == default || terms.Carriers.Exists(carrier => carrier.Start > lastObject.Start && carrier.Start < mention.Start);
    }

    /// <summary>Whether every word of its clause is technical, so that it is not the colour of "colour bars".</summary>
    private static bool StandsAlone(string text, TermPlace mention, Terms terms)
    {
        var known = terms.Technical.Concat(terms.Words.Where(word => word.Code is "and" or "with" or "copy"))
            .Select(term => (term.Start, term.End))
            .Concat(terms.Measures.Select(amount => (amount.Start, amount.End)))
            .ToList();
        return Clauses.IsAllKnown(text, mention, known);
    }

    private sealed record Terms(
        List<TermPlace> Carriers,
        List<TermPlace> Gauges,
        List<TermPlace> Colours,
        List<TermPlace> Sounds,
        List<TermPlace> Words,
        List<Amount> Measures)
    {
        public IEnumerable<TermPlace> Technical => [.. Carriers, .. Gauges, .. Colours, .. Sounds];
    }
}
