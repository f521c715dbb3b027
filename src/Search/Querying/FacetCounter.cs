using System.Buffers;

namespace Filmgate.Search;

/// <summary>Narrows hits by the chosen facet values, and counts the values of what is left.</summary>
internal sealed class FacetCounter(Snapshot snapshot, SearchRequest request)
{
    private readonly ILookup<Facet, string> chosenTerms = request.Filters
        .Select(filter => Facets.TermAsked(Enum.Parse<Facet>(filter.Facet, ignoreCase: true), filter.Value))
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .ToLookup(Facets.FacetOf);

    /// <summary>
    /// Whether a creator is always sought by other forms of the name too. Else that is done only for a value that no work has, such as
    /// one in an address from before two names were joined.
    /// </summary>
    public bool TakesAnyForm { get; init; }

    public Selection Narrow(Selection found, Facet? except = null)
    {
        foreach (var terms in chosenTerms.Where(terms => terms.Key != except))
        {
            var having = found.Having(IndexFields.Facet, [.. terms.SelectMany(snapshot.Values.SpellingsOf)]);
            var forms = terms.Where(IsOtherForm).Select(term => CreatorNames.Term(term[1..])).ToList();
            found = forms.Count == 0 ? having : having.Union(found.Having(IndexFields.OtherCreatorNames, forms));
        }

        return found;
    }

    /// <param name="found">Before narrowing.</param>
    /// <param name="hits">After it.</param>
    public Dictionary<string, IReadOnlyList<FacetCount>> Count(Selection found, Selection hits)
    {
        var lists = Commonest(hits);
        foreach (var facet in chosenTerms.Where(_ => request.CountsAlternatives))
        {
            lists[(int)facet.Key] = Commonest(Narrow(found, facet.Key))[(int)facet.Key];
        }

        return Facets.Names.Zip(lists).ToDictionary(facet => facet.First, facet => (IReadOnlyList<FacetCount>)facet.Second);
    }

    private bool IsOtherForm(string term)
    {
        var number = snapshot.Values.NumberOf(term);
        return Facets.FacetOf(term) is Facet.Creator
            && (TakesAnyForm || number < 0 || number >= snapshot.ValueCount || snapshot.Totals[number] == 0);
    }

    /// <summary>The list of each facet.</summary>
    private List<FacetCount>[] Commonest(Selection hits)
    {
        var counts = Tally(hits);
        var (terms, facets) = snapshot.Values.All;
        var better = Comparer<int>.Create(
            (a, b) => counts[a] != counts[b] ? counts[a] - counts[b] : string.CompareOrdinal(terms[b], terms[a]));
        var tops = Facets.Names.Select(_ => new PriorityQueue<int, int>(better)).ToArray();
        var least = new int[tops.Length];
        var all = counts.AsSpan(0, snapshot.ValueCount);
        for (var number = NextCounted(all, 0); number < all.Length; number = NextCounted(all, number + 1))
        {
            var facet = (int)facets[number];
            if (tops[facet].Count < request.FacetSize || facets[number] is Facet.Decade)
            {
                tops[facet].Enqueue(number, number);
            }
            else if (all[number] >= least[facet] && request.FacetSize > 0)
            {
                tops[facet].EnqueueDequeue(number, number);
                least[facet] = all[tops[facet].Peek()];
            }
        }

        var lists = Array.ConvertAll(Enum.GetValues<Facet>(), ListOf);
        ArrayPool<int>.Shared.Return(counts);
        return lists;

        List<FacetCount> ListOf(Facet facet)
        {
            var chosen = chosenTerms[facet].Select(snapshot.Values.NumberOf).Where(IsCounted).ToList();
            var numbers = tops[(int)facet].UnorderedItems.Select(item => item.Element).Union(chosen);
            var ordered = facet is Facet.Decade
                ? numbers.OrderBy(number => terms[number].PadLeft(8), StringComparer.Ordinal)
                : numbers.OrderDescending(better);
            var list = ordered.Select(number => new FacetCount(terms[number][1..], counts[number], chosen.Contains(number))).ToList();
            if (request.CountsAlternatives)
            {
                // A chosen value that finds nothing is listed as it was asked for, so that it can be taken off again.
                var fruitless = chosenTerms[facet].Where(term => !IsCounted(snapshot.Values.NumberOf(term)));
                list.AddRange(fruitless.Select(term => new FacetCount(term[1..], CountAsOtherForm(term), true)));
            }

            return list;
        }

        int CountAsOtherForm(string term) =>
            IsOtherForm(term) ? hits.Having(IndexFields.OtherCreatorNames, CreatorNames.Term(term[1..])).Count : 0;

        bool IsCounted(int number) => number >= 0 && number < snapshot.ValueCount && counts[number] > 0;
    }

    private static int NextCounted(ReadOnlySpan<int> counts, int from)
    {
        var gap = counts[from..].IndexOfAnyExcept(0);
        return gap < 0 ? counts.Length : from + gap;
    }

    private int[] Tally(Selection hits)
    {
        var counts = ArrayPool<int>.Shared.Rent(snapshot.ValueCount);
        var segments = snapshot.Segments.Zip(hits.Docs, (segment, docs) => (segment.Columns, segment.Live, Hits: docs)).ToList();

        // Where most works are hits, it is quicker to count the others and subtract.
        if (hits.Count * 2L > snapshot.Reader.NumDocs)
        {
            snapshot.Totals.CopyTo(counts, 0);
            segments.ForEach(segment => segment.Columns.Count(segment.Live.Except(segment.Hits), counts, step: -1));
            return counts;
        }

        Array.Clear(counts, 0, snapshot.ValueCount);
        segments.ForEach(segment => segment.Columns.Count(segment.Hits, counts, step: 1));
        return counts;
    }
}
