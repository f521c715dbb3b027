using System.Text;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>All that a wildcard stands for in one field of one segment, deleted works included.</summary>
internal sealed class WildcardMatches
{
    public WildcardMatches(Wildcard wildcard, TermsEnum? terms, int size)
    {
        Works = new DocSet(size);
        var start = new BytesRef(wildcard.Start);
        if (terms is null || terms.SeekCeil(start) is TermsEnum.SeekStatus.END)
        {
            return;
        }

        DocsEnum? docs = null;
        Span<char> buffer = stackalloc char[Words.LongestTerm];
        for (var hasTerm = true; hasTerm && StringHelper.StartsWith(terms.Term, start); hasTerm = terms.MoveNext())
        {
            var word = buffer[..Encoding.UTF8.GetChars(terms.Term.Bytes.AsSpan(terms.Term.Offset, terms.Term.Length), buffer)];
            if (!wildcard.Matches(word))
            {
                continue;
            }

            Frequencies.Add(KeyValuePair.Create(word.ToString(), terms.DocFreq));
            docs = terms.Docs(null, docs, DocsFlags.NONE);
            for (var doc = docs.NextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.NextDoc())
            {
                Works.Add(doc);
            }
        }
    }

    public DocSet Works { get; }

    /// <summary>In how many works each word stands.</summary>
    public List<KeyValuePair<string, int>> Frequencies { get; } = [];
}
