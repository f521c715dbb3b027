using System.Collections.Concurrent;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>A term that is another form of a query's word.</summary>
/// <param name="Works">Where it counts, if not in every work.</param>
internal sealed record WordForm(string Field, string Term, DocSet? Works);

/// <summary>Finds the other forms of words in one segment, and keeps them, since a segment never changes.</summary>
internal sealed class SegmentForms(int size)
{
    private const int MostWords = 1000;

    private readonly ConcurrentDictionary<WordKey, WordForm[]> forms = [];
    private readonly ConcurrentDictionary<LanguageScope, DocSet> scopes = [];
    private DocSet? ofAnyLanguage;

    public WordForm[] Of(SoughtWord word, SegmentSearch search)
    {
        if (forms.TryGetValue(word.Key, out var known))
        {
            return known;
        }

        if (forms.Count >= MostWords)
        {
            forms.Clear();
        }

        return forms[word.Key] = [.. IndexFields.Worded.SelectMany(field => Find(word, field, search)).Distinct()];
    }

    /// <summary>Finds which works show each language. The first word with a form in any of them would otherwise wait for that.</summary>
    public void WarmUp(AtomicReader reader)
    {
        foreach (var language in LanguageRules.All)
        {
            WorksIn(new LanguageScope(language, TakesUnknown: true), reader);
        }
    }

    private static bool CountsIn(FormPlaces places, string field) => places switch
    {
        FormPlaces.NotInNames => field is not IndexFields.Person,
        FormPlaces.TitlesAndSubjects => field is IndexFields.Title or IndexFields.Subject,
        _ => true,
    };

    private static DocsEnum? Postings(AtomicReader reader, string field, string term) =>
        reader.GetTerms(field)?.GetEnumerator() is { } terms && terms.SeekExact(new BytesRef(term))
            ? terms.Docs(null, null, DocsFlags.NONE)
            : null;

    private List<WordForm> Find(SoughtWord word, string field, SegmentSearch search)
    {
        if (search.Dictionary(field) is not { } terms)
        {
            return [];
        }

        var probe = new TermProbe(terms);
        var known = Array.FindAll(word.Guesses, guess => CountsIn(guess.Places, field) && probe.FirstFrom(guess.Term) == guess.Term);
        var spellings = word.Transliterations.SelectMany(transliteration => transliteration.In(probe.FirstFrom));
        var found = spellings.Select(term => new WordForm(field, term, null)).ToList();
        found.AddRange(known.Where(guess => guess.Scope is null && guess.IsRight).Select(guess => new WordForm(field, guess.Term, null)));
        foreach (var guess in known.Where(guess => !found.Contains(new WordForm(field, guess.Term, null))))
        {
            if (guess.Scope is { } scope && guess.IsRight && WorksIn(scope, search.Segment.Reader) is var works
                && search.Having(field, [guess.Term], works).Count > 0)
            {
                found.Add(new WordForm(field, guess.Term, works));
            }
        }

        return found;
    }

    private DocSet WorksIn(LanguageScope scope, AtomicReader reader) => scopes.GetOrAdd(scope, _ =>
    {
        if (!scope.TakesUnknown)
        {
            return Showing(scope.Language, reader);
        }

        ofAnyLanguage ??= LanguageRules.All.Select(language => WorksIn(new LanguageScope(language, false), reader))
            .Aggregate((works, more) => works.Union(more));
        return DocSet.All(size).Except(ofAnyLanguage).Union(WorksIn(scope with { TakesUnknown = false }, reader));
    });

    /// <summary>The works that state the language, or have one of its commonest words.</summary>
    private DocSet Showing(LanguageRules language, AtomicReader reader)
    {
        var stated = language.Codes.Select(code => Postings(reader, IndexFields.Languages, code));
        var inTitles = language.Signs.Select(sign => Postings(reader, IndexFields.Title, sign));
        var inTexts = language.Signs.Select(sign => Postings(reader, IndexFields.Text, sign));
        var works = new DocSet(size);
        foreach (var docs in stated.Concat(inTitles).Concat(inTexts).OfType<DocsEnum>())
        {
            for (var doc = docs.NextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.NextDoc())
            {
                works.Add(doc);
            }
        }

        return works;
    }
}
