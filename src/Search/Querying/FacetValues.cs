namespace Filmgate.Search;

/// <summary>
/// Numbers the values of all facets across segments, so that counting is adding to one array. Spellings that differ in case share a
/// number. Numbers are never taken back; a value that no work has any longer counts nothing and is not shown.
/// </summary>
internal sealed class FacetValues
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, HashSet<string>> otherSpellings = [];
    private string[] terms = new string[256];
    private Facet[] facets = new Facet[256];

    /// <summary>The term and facet of each number given out so far.</summary>
    public (ArraySegment<string> Terms, Facet[] Facets) All
    {
        get
        {
            lock (gate)
            {
                return (new ArraySegment<string>(terms, 0, numbers.Count), facets);
            }
        }
    }

    public int Add(string term)
    {
        lock (gate)
        {
            if (!numbers.TryGetValue(term, out var number))
            {
                number = numbers.Count;
                numbers[term] = number;
                if (number == terms.Length)
                {
                    Array.Resize(ref terms, number * 2);
                    Array.Resize(ref facets, number * 2);
                }

                terms[number] = term;
                facets[number] = Facets.FacetOf(term);
            }
            else if (terms[number] != term)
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
            return numbers.GetValueOrDefault(term, -1);
        }
    }

    /// <summary>Every term of the index that stands for the value.</summary>
    public string[] SpellingsOf(string term)
    {
        lock (gate)
        {
            return numbers.TryGetValue(term, out var number) ? [terms[number], .. otherSpellings.GetValueOrDefault(number, [])] : [];
        }
    }
}
