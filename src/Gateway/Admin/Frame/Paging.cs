using Microsoft.AspNetCore.WebUtilities;

namespace Filmgate.Gateway.Admin;

/// <summary>The links under a list that is read a page at a time, from a place named in the query.</summary>
/// <param name="Next">Where the next page starts; null on the last.</param>
internal sealed record Paging(long? Next)
{
    public const int Size = 50;

    private const string Parameter = "from";

    /// <summary>Where the page that was asked for starts; null for the first.</summary>
    public static long? From(HttpRequest request) => long.TryParse(request.Query[Parameter], out var from) && from >= 0 ? from : null;

    /// <summary>The same, for a list that is paged by the number of rows to leave out.</summary>
    public static int Skip(HttpRequest request) => (int)Math.Min(From(request) ?? 0, int.MaxValue);

    /// <summary>Takes a list that was read with one row more than a page holds, and drops that row.</summary>
    public static Paging Trim<T>(List<T> rows, Func<T, long> key, int size = Size)
    {
        if (rows.Count <= size)
        {
            return new Paging(Next: null);
        }

        rows.RemoveRange(size, rows.Count - size);
        return new Paging(key(rows[^1]));
    }

    public static string Link(HttpRequest request, long? from)
    {
        var query = request.Query.Where(pair => pair.Key != Parameter).ToList();
        if (from is not null)
        {
            query.Add(new(Parameter, $"{from}"));
        }

        return QueryHelpers.AddQueryString((request.PathBase + request.Path).ToUriComponent(), query);
    }
}
