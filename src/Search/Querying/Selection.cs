using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>A set of works in one snapshot: for each segment, the documents. It is never changed, only narrowed into another.</summary>
internal sealed class Selection
{
    private Selection(SegmentSearch[] searches, DocSet[] docs)
    {
        Searches = searches;
        Docs = docs;
        Count = docs.Sum(set => set.Count);
    }

    public SegmentSearch[] Searches { get; }

    public DocSet[] Docs { get; }

    public int Count { get; }

    public static Selection All(Snapshot snapshot) =>
        new([.. snapshot.Segments.Select(segment => new SegmentSearch(segment))], [.. snapshot.Segments.Select(segment => segment.Live)]);

    public Selection Having(string field, params IReadOnlyList<string> terms) => Map((search, docs) => search.Having(field, terms, docs));

    public Selection Meeting(Clause clause)
    {
        var met = clause.Choices.Length == 0
            ? Map((search, docs) => search.Meeting(clause, docs))
            : clause.Choices.Select(choice => Meeting(choice)).Aggregate((found, more) => found.Union(more));
        return clause.IsExcluded ? Except(met) : met;
    }

    /// <summary>The rarest clause goes first, so that the postings of common words are skipped through and not read.</summary>
    public Selection Meeting(IReadOnlyList<Clause> clauses)
    {
        IEnumerable<Clause> ordered = Count > 0 && clauses.Count > 1 ? clauses.OrderBy(FrequencyOf) : clauses;
        return ordered.Aggregate(this, (found, clause) => found.Meeting(clause));
    }

    /// <summary>Those with a year in any of the ranges.</summary>
    public Selection Dated(List<YearSpan> ranges) => Map((search, docs) =>
    {
        var found = new DocSet(search.Segment.Size);
        ranges.ForEach(years => search.Segment.AddDated(years, docs, found));
        return found;
    });

    public Selection Union(Selection other) => new(Searches, [.. Docs.Zip(other.Docs, (ours, theirs) => ours.Union(theirs))]);

    public Selection Except(Selection other) => new(Searches, [.. Docs.Zip(other.Docs, (ours, theirs) => ours.Except(theirs))]);

    public bool HasFormsOf(SoughtWord word) => Array.Exists(Searches, search => search.FormsOf(word).Length > 0);

    /// <summary>In how many documents its rarest word stands, deleted ones included.</summary>
    private int FrequencyOf(Clause clause)
    {
        if (clause.IsExcluded || clause.Words.Length == 0)
        {
            return int.MaxValue;
        }

        return clause.Words.Min(word => Searches.Sum(search => clause.Fields.Sum(field => search.Frequency(field, word))));
    }

    private Selection Map(Func<SegmentSearch, DocSet, DocSet> narrow) => Count == 0 ? this : new(Searches, [.. Searches.Zip(Docs, narrow)]);
}
