using System.Buffers;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Narrows hits by the chosen facet values and years, and counts the values of what is left.</summary>
internal sealed class FacetCounter(Snapshot snapshot, SearchRequest request)
{
    private readonly ILookup<Facet, string> chosenTerms = request.Filters
        .Where(filter => filter.Facet is not YearRanges.Filter)
        .Select(filter => Facets.TermAsked(Facets.Named(filter.Facet), filter.Value))
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .ToLookup(term => Facets.FacetOf(term[0]));

    /// <summary>
    /// Whether a creator is always sought by other forms of the name too, and a collection by its id. Else that is done only for a value
    /// that no work has, such as one in an address from before two names were joined.
    /// </summary>
    public bool TakesAnyForm { get; init; }

    public Selection Narrow(Selection found, Facet? except = null)
    {
        foreach (var terms in chosenTerms.Where(terms => terms.Key != except))
        {
            var having = found.Having(IndexFields.Facet, [.. terms.SelectMany(snapshot.Values.SpellingsOf)]);
            found = HavingOtherForms(found, terms.Key, terms) is { } others ? having.Union(others) : having;
        }

        if (request.NeedsStill)
        {
            found = found.Having(IndexFields.Marks, WorkMarks.HasStill);
        }

        if (request.Years() is [_, ..] ranges)
        {
            return found.Dated([.. ranges.Select(range => YearRanges.Parse(range.Trim())).OfType<YearSpan>()]);
        }

        return found;
    }

    /// <param name="found">Before narrowing.</param>
    /// <param name="hits">After it.</param>
    public Dictionary<string, IReadOnlyList<FacetCount>> Count(Selection found, Selection hits)
    {
        var lists = Lists(hits);
        foreach (var facet in chosenTerms.Where(_ => request.CountsAlternatives))
        {
            lists[(int)facet.Key] = Lists(Narrow(found, facet.Key))[(int)facet.Key];
        }

        return Facets.Names.Zip(lists).ToDictionary(facet => facet.First, facet => (IReadOnlyList<FacetCount>)facet.Second);
    }

    /// <summary>Null for a facet whose values have no other forms.</summary>
    private Selection? HavingOtherForms(Selection found, Facet facet, IEnumerable<string> terms)
    {
        var values = terms.Where(term => TakesAnyForm || !IsInUse(term)).Select(term => term[1..]);
        return facet switch
        {
            Facet.Creator => found.Having(IndexFields.OtherCreatorNames, [.. values.Select(CreatorNames.Term)]),
            Facet.Collection =>
                found.Having(IndexFields.Marks, [.. values.Select(WorkMarks.CollectionIn).OfType<long>().Select(WorkMarks.OfCollection)]),
            _ => null,
        };
    }

    private bool IsInUse(string term) => IsCounted(snapshot.Values.NumberOf(term), snapshot.Totals);

    private bool IsCounted(int number, int[] counts) => number >= 0 && number < snapshot.Terms.Count && counts[number] > 0;

    /// <summary>The list of each facet.</summary>
    private List<FacetCount>[] Lists(Selection hits)
    {
        var counts = Tally(hits);
        var terms = snapshot.Terms;
        var better = Comparer<int>.Create((a, b) => counts[a] != counts[b] ? counts[a] - counts[b] : terms.Compare(b, a));
        var tops = Commonest(counts, better);
        var lists = Array.ConvertAll(Enum.GetValues<Facet>(), ListOf);
        ArrayPool<int>.Shared.Return(counts);
        return lists;

        List<FacetCount> ListOf(Facet facet)
        {
            var chosen = chosenTerms[facet].Select(snapshot.Values.NumberOf).Where(number => IsCounted(number, counts)).ToList();
            var numbers = tops[(int)facet].UnorderedItems.Select(item => item.Element).Union(chosen);
            var ordered = facet is Facet.Decade
                ? numbers.OrderBy(number => terms[number].PadLeft(8), StringComparer.Ordinal)
                : numbers.OrderDescending(better);
            var list = ordered.Select(number => new FacetCount(terms[number][1..], counts[number], chosen.Contains(number))).ToList();
            if (request.CountsAlternatives)
            {
                // A chosen value that finds nothing is listed as it was asked for, so that it can be taken off again.
                var fruitless = chosenTerms[facet].Where(term => !IsCounted(snapshot.Values.NumberOf(term), counts));
                list.AddRange(fruitless.Select(term => new FacetCount(term[1..], HavingOtherForms(hits, facet, [term])?.Count ?? 0, true)));
            }

            return list;
        }
    }

    /// <summary>For each facet, the numbers of its first values.</summary>
    private PriorityQueue<int, int>[] Commonest(int[] counts, Comparer<int> better)
    {
        var terms = snapshot.Terms;
        var facets = terms.FacetOfEach;
        var tops = Facets.Names.Select(_ => new PriorityQueue<int, int>(better)).ToArray();
        var sizes = Array.ConvertAll(Enum.GetValues<Facet>(), SizeOf);

        // The count that a value needs to get into its list.
        var least = Array.ConvertAll(sizes, size => size == 0 ? int.MaxValue : 1);
        var sought = request.ValuesSought?.Value ?? "";
        for (var number = 0; number < facets.Length; number++)
        {
            var facet = (int)facets[number];
            if (counts[number] < least[facet] || (sought.Length > 0 && !terms.Contains(number, sought)))
            {
                continue;
            }

            if (tops[facet].Count < sizes[facet])
            {
                tops[facet].Enqueue(number, number);
                continue;
            }

            tops[facet].EnqueueDequeue(number, number);
            least[facet] = counts[tops[facet].Peek()];
        }

        return tops;
    }

    private int SizeOf(Facet facet)
    {
        if (request.ValuesSought is { } sought && Facets.Named(sought.Facet) != facet)
        {
            return 0;
        }

        return facet is Facet.Decade ? int.MaxValue : request.FacetSize;
    }

    private int[] Tally(Selection hits)
    {
        var counts = ArrayPool<int>.Shared.Rent(snapshot.Terms.Count);
        var segments = snapshot.Segments.Zip(hits.Docs, (segment, docs) => (segment.Columns.Facets, segment.Live, Hits: docs)).ToList();

        // Where most works are hits, it is quicker to count the others and subtract.
        if (hits.Count * 2L > snapshot.Reader.NumDocs)
        {
            snapshot.Totals.CopyTo(counts, 0);
            segments.ForEach(segment => segment.Facets.Count(segment.Live.Except(segment.Hits), counts, step: -1));
            return counts;
        }

        Array.Clear(counts, 0, snapshot.Terms.Count);
        segments.ForEach(segment => segment.Facets.Count(segment.Hits, counts, step: 1));
        return counts;
    }
}
