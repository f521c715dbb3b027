namespace Filmgate.Search;

/// <summary>
/// Numbers the values of all facets across segments, so that counting is adding to one array. Spellings that differ in case share a
/// number. Numbers are never taken back; a value that no work has any longer counts nothing and is not shown.
/// </summary>
internal sealed class FacetValues : IEqualityComparer<int>, IAlternateEqualityComparer<ReadOnlySpan<char>, int>
{
    private readonly Lock gate = new();
    private readonly HashSet<int>.AlternateLookup<ReadOnlySpan<char>> numbers;
    private readonly Dictionary<int, HashSet<string>> otherSpellings = [];
    private NumberedTerms terms = NumberedTerms.None();

    // The set holds only numbers, and compares them by their terms.
    public FacetValues() => numbers = new HashSet<int>(this).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The term of each number given out so far.</summary>
    public NumberedTerms All
    {
        get
        {
            lock (gate)
            {
                return terms;
            }
        }
    }

    public int Add(string term)
    {
        lock (gate)
        {
            if (numbers.Add(term))
            {
                return terms.Count - 1;
            }

            numbers.TryGetValue(term, out var number);
            if (!terms.Is(number, term, StringComparison.Ordinal))
            {
                otherSpellings.TryAdd(number, []);
                otherSpellings[number].Add(term);
            }

            return number;
        }
    }

    /// <summary>-1 if no work has the value.</summary>
    public int NumberOf(string term)
    {
        lock (gate)
        {
            return numbers.TryGetValue(term, out var number) ? number : -1;
        }
    }

    /// <summary>Every term of the index that stands for the value.</summary>
    public IEnumerable<string> SpellingsOf(string term)
    {
        lock (gate)
        {
            if (!numbers.TryGetValue(term, out var number))
            {
                return [];
            }

            return [.. otherSpellings.GetValueOrDefault(number, []).Append(terms[number]).Select(Facets.Filed)];
        }
    }

    public bool Equals(int x, int y) => x == y;

    public bool Equals(ReadOnlySpan<char> alternate, int other) => terms.Is(other, alternate, StringComparison.OrdinalIgnoreCase);

    public int GetHashCode(int obj) => GetHashCode(terms[obj]);

    public int GetHashCode(ReadOnlySpan<char> alternate) => string.GetHashCode(alternate, StringComparison.OrdinalIgnoreCase);

    public int Create(ReadOnlySpan<char> alternate)
    {
        terms = terms.With(alternate);
        return terms.Count - 1;
    }
}
