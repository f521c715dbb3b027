using Lucene.Net.Index;
using Lucene.Net.Util;
using Lucene.Net.Util.Automaton;

namespace Filmgate.Search;

/// <summary>Finds the index's terms by spelling or by their beginning.</summary>
internal static class TermLookup
{
    /// <summary>The terms within so many slips of a text, commonest first. Figures are never taken for slips.</summary>
    /// <param name="fixedStart">How many characters at the start must be as they are.</param>
    public static List<string> Near(this Selection all, string[] fields, string text, int slips, int fixedStart = 0)
    {
        var spellings = new LevenshteinAutomata(text[fixedStart..], withTranspositions: true).ToAutomaton(slips);
        var automaton = new CompiledAutomaton(
            BasicOperations.Concatenate(BasicAutomata.MakeString(text[..fixedStart]), spellings), true, false);
        var found = new Dictionary<string, int>();
        var dictionaries = all.Searches.SelectMany(search => fields.Select(search.Segment.Reader.GetTerms));
        foreach (var terms in dictionaries.OfType<Terms>())
        {
            var near = terms.Intersect(automaton, null);
            while (near.MoveNext())
            {
                var term = near.Term.Utf8ToString();
                found[term] = found.GetValueOrDefault(term) + near.DocFreq;
            }
        }

        var spelt = found.Where(term => !term.Key.StartsWith(Umlauts.Mark));
        return [.. spelt.Where(term => term.Key != text && term.Key.Where(char.IsDigit).SequenceEqual(text.Where(char.IsDigit)))
            .OrderByDescending(term => term.Value).ThenBy(term => term.Key, StringComparer.Ordinal).Select(term => term.Key).Take(12)];
    }

    /// <summary>The commonest words that a wildcard stands for in these works. The dictionary also has those of withdrawn ones.</summary>
    public static List<string> WordsFor(this Selection works, Wildcard wildcard, string[] fields, int most)
    {
        const int MostTried = 50;
        var matches = works.Searches.SelectMany(search => fields.Select(field => search.Matching(field, wildcard)));
        var commonest = matches.SelectMany(found => found.Frequencies).AggregateBy(term => term.Key, 0, (sum, term) => sum + term.Value)
            .OrderByDescending(term => term.Value).ThenBy(term => term.Key, StringComparer.Ordinal).Select(term => term.Key);
        var tried = commonest.Take(MostTried + 1).ToList();
        var words = tried.Where(word => works.Meeting(new Clause(fields, [word], default)).Count > 0).Take(most).ToList();

        // A few words would pass for all of them.
        return tried.Count > MostTried && words.Count < most ? [] : words;
    }

    /// <summary>The commonest terms that begin with a text.</summary>
    public static List<string> Beginning(this Selection all, string field, string start, int most)
    {
        const int MostRead = 600;
        var prefix = new BytesRef(start);
        var found = new Dictionary<string, int>();
        var dictionaries = all.Searches.Select(search => search.Segment.Reader.GetTerms(field)?.GetEnumerator());
        foreach (var terms in dictionaries.OfType<TermsEnum>())
        {
            var hasTerm = terms.SeekCeil(prefix) is not TermsEnum.SeekStatus.END;
            for (var read = 0; hasTerm && read < MostRead && StringHelper.StartsWith(terms.Term, prefix); read++)
            {
                var term = terms.Term.Utf8ToString();
                found[term] = found.GetValueOrDefault(term) + terms.DocFreq;
                hasTerm = terms.MoveNext();
            }
        }

        return [.. found.OrderByDescending(term => term.Key == start).ThenByDescending(term => term.Value).Select(term => term.Key)
            .Take(most)];
    }
}
