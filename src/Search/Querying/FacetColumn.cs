using Lucene.Net.Index;
using Lucene.Net.Search;

namespace Filmgate.Search;

/// <summary>
/// The facet values of a segment's documents. A value that many have is a set of documents, which is counted 64 at a step. The others,
/// such as most subjects and creators, are listed for each document, so that counting them costs by the hits and not by the values.
/// </summary>
internal sealed class FacetColumn
{
    // From this share of the documents on, a bit for every document is smaller than a number for each that has the value.
    private const int CommonShare = 32;

    private readonly List<(int Number, DocSet Docs)> common = [];

    // The numbers of all documents' other values end to end, and where those of each document start.
    private readonly int[] starts;
    private readonly int[] rare;

    public FacetColumn(AtomicReader reader, FacetValues numbering)
    {
        var size = reader.MaxDoc;
        var rareNumbers = new List<int>();
        starts = new int[size + 1];
        foreach (var (term, docs, isCommon) in Postings(reader))
        {
            var number = numbering.Add(Facets.Unfiled(term.Term.Utf8ToString()));
            if (isCommon)
            {
                common.Add((number, DocSet.Of(docs, size)));
                continue;
            }

            rareNumbers.Add(number);
            while (docs.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                starts[docs.DocID]++;
            }
        }

        for (var doc = 0; doc < size; doc++)
        {
            starts[doc + 1] += starts[doc];
        }

        // Each document's entry moves from the end of its numbers to their start as they are filled in.
        rare = new int[starts[size]];
        foreach (var (at, postings) in Postings(reader).Where(postings => !postings.IsCommon).Index())
        {
            while (postings.Docs.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                rare[--starts[postings.Docs.DocID]] = rareNumbers[at];
            }
        }
    }

    /// <summary>Adds <paramref name="step"/> to the count of each value of each of the documents.</summary>
    public void Count(DocSet docs, int[] counts, int step)
    {
        if (docs.From(0) == DocSet.End)
        {
            return;
        }

        foreach (var (number, holders) in common)
        {
            counts[number] += step * docs.CountShared(holders);
        }

        foreach (var doc in docs)
        {
            foreach (var number in RareOf(doc))
            {
                counts[number] += step;
            }
        }
    }

    public List<int> NumbersOf(int doc) =>
        [.. common.Where(value => value.Docs.Contains(doc)).Select(value => value.Number), .. RareOf(doc)];

    private static IEnumerable<(TermsEnum Term, DocsEnum Docs, bool IsCommon)> Postings(AtomicReader reader)
    {
        DocsEnum? docs = null;
        var terms = reader.GetTerms(IndexFields.Facet).GetEnumerator();
        while (terms.MoveNext())
        {
            docs = terms.Docs(null, docs, DocsFlags.NONE);
            yield return (terms, docs, terms.DocFreq > reader.MaxDoc / CommonShare);
        }
    }

    private ReadOnlySpan<int> RareOf(int doc) => rare.AsSpan(starts[doc], starts[doc + 1] - starts[doc]);
}
