using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>One query's way into one segment. It keeps the term dictionaries open, since opening one costs more than a look-up.</summary>
internal sealed class SegmentSearch(Segment segment)
{
    // At a bit for each work, this many come to 25 MB for a million works.
    private const int MostCommonTerms = 200;

    private readonly Dictionary<string, TermsEnum?> dictionaries = [];
    private readonly Dictionary<string, DocsEnum> postings = [];
    private readonly Dictionary<(string Field, Wildcard Wildcard), WildcardMatches> wildcards = [];

    public Segment Segment => segment;

    public int Frequency(string field, string term) => Seek(field, term)?.DocFreq ?? 0;

    public WordForm[] FormsOf(SoughtWord word) => segment.Columns.Forms.Of(word, this);

    public WildcardMatches Matching(string field, Wildcard wildcard)
    {
        if (!wildcards.TryGetValue((field, wildcard), out var matches))
        {
            matches = new WildcardMatches(wildcard, Dictionary(field), segment.Size);
            wildcards[(field, wildcard)] = matches;
        }

        return matches;
    }

    /// <summary>It is shared, so it stays at a term only until the next look-up.</summary>
    public TermsEnum? Dictionary(string field)
    {
        if (!dictionaries.TryGetValue(field, out var dictionary))
        {
            dictionary = segment.Reader.GetTerms(field)?.GetEnumerator();
            dictionaries[field] = dictionary;
        }

        return dictionary;
    }

    /// <summary>Those of <paramref name="within"/> that meet the clause.</summary>
    public DocSet Meeting(Clause clause, DocSet within)
    {
        var found = new DocSet(segment.Size);
        var count = within.Count;
        var singleWords = clause.Words.Length == 1 ? [.. clause.Words, .. clause.Alternatives] : clause.Alternatives;
        foreach (var field in clause.Fields)
        {
            if (clause.Words.Length > 1)
            {
                AddPhrase(field, clause, within, found);
            }

            Array.ForEach(singleWords, word => AddTerm(field, word, within, count, found));
            if (clause.Wildcard is { } wildcard)
            {
                found.AddShared(Matching(field, wildcard).Works, within);
            }
        }

        if (clause.Sought is { } sought && count > 0)
        {
            foreach (var form in FormsOf(sought).Where(form => clause.Fields.Contains(form.Field)))
            {
                AddForm(form, within, count, found);
            }
        }

        if (clause.Years is { } years)
        {
            segment.AddDated(years, within, found);
        }

        return found;
    }

    /// <summary>Those of <paramref name="within"/> that have any of the terms.</summary>
    public DocSet Having(string field, IEnumerable<string> terms, DocSet within)
    {
        var found = new DocSet(segment.Size);
        var count = within.Count;
        foreach (var term in terms)
        {
            AddTerm(field, term, within, count, found);
        }

        return found;
    }

    private void AddForm(WordForm form, DocSet within, int withinCount, DocSet found)
    {
        if (form.Works is { } works)
        {
            found.AddShared(Having(form.Field, [form.Term], works), within);
            return;
        }

        AddTerm(form.Field, form.Term, within, withinCount, found);
    }

    // Positions are slow to read, so they are read only where all the words are known to be in the field.
    private void AddPhrase(string field, Clause clause, DocSet within, DocSet found)
    {
        var words = Array.ConvertAll(clause.Words, word => new List<string> { word });
        foreach (var (ways, sought) in words.Zip(clause.SoughtInPhrase))
        {
            ways.AddRange(FormsOf(sought).Where(form => form.Field == field).Select(form => form.Term));
        }

        var candidates = words.Aggregate(within, (left, ways) => Having(field, ways, left));
        if (candidates.Count is > 0 and var count && Phrase(field, words) is { } phrase)
        {
            Segment.AddPostings(phrase, candidates, count, found);
        }
    }

    private void AddTerm(string field, string word, DocSet within, int withinCount, DocSet found)
    {
        var common = segment.Columns.CommonTerms;
        if (common.TryGetValue((field, word), out var holders))
        {
            found.AddShared(holders, within);
            return;
        }

        if (withinCount == 0 || Seek(field, word) is not { } term)
        {
            return;
        }

        var docs = term.Docs(null, postings.GetValueOrDefault(field), DocsFlags.NONE);
        postings[field] = docs;
        if (term.DocFreq < Math.Max(200, segment.Size / 50) || common.Count >= MostCommonTerms)
        {
            Segment.AddPostings(docs, within, withinCount, found);
            return;
        }

        holders = new DocSet(segment.Size);
        for (var doc = docs.NextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.NextDoc())
        {
            holders.Add(doc);
        }

        common[(field, word)] = holders;
        found.AddShared(holders, within);
    }

    private Scorer? Phrase(string field, List<string>[] words)
    {
        var phrase = new MultiPhraseQuery();
        Array.ForEach(words, ways => phrase.Add([.. ways.Select(word => new Term(field, word))]));
        return new IndexSearcher(segment.Reader).CreateNormalizedWeight(phrase).GetScorer(segment.Reader.AtomicContext, null);
    }

    private TermsEnum? Seek(string field, string term)
    {
        var dictionary = Dictionary(field);
        return dictionary?.SeekExact(new BytesRef(term)) == true ? dictionary : null;
    }
}
