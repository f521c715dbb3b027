namespace Filmgate.Search;

/// <summary>Finds the parts of a list that share a key, so that two long lists need not be compared pair by pair.</summary>
/// <param name="parts">It may grow between two calls.</param>
internal sealed class KeyIndex<T>(List<T> parts, Func<T, IEnumerable<string>> keysOf)
{
    // Making the keys of a short list costs more than comparing all of it.
    private const int Few = 16;

    private readonly Dictionary<string, List<int>> places = [];
    private int indexed;

    /// <summary>In rising order, the places of the parts that have one of the keys. Of a short list, all places.</summary>
    public IEnumerable<int> PlacesOf(IEnumerable<string> keys)
    {
        if (parts.Count <= Few)
        {
            return Enumerable.Range(0, parts.Count);
        }

        return Buckets(keys).SelectMany(bucket => bucket).Distinct().Order();
    }

    public IEnumerable<T> With(IEnumerable<string> keys) => PlacesOf(keys).Select(place => parts[place]);

    /// <summary>No more parts than this have one of the keys.</summary>
    public int MostWith(IEnumerable<string> keys) => Buckets(keys).Sum(bucket => bucket.Count);

    private IEnumerable<List<int>> Buckets(IEnumerable<string> keys)
    {
        for (; indexed < parts.Count; indexed++)
        {
            foreach (var key in keysOf(parts[indexed]).Distinct())
            {
                places.TryAdd(key, []);
                places[key].Add(indexed);
            }
        }

        return keys.Distinct().Where(places.ContainsKey).Select(key => places[key]);
    }
}
