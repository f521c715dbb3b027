using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Filmgate.Harvester;

/// <summary>
/// Notices a list that goes round in circles. A repeated token alone proves nothing, since some servers keep their place themselves
/// and send the same token throughout; what counts is whether pages bring new identifiers.
/// </summary>
internal sealed class LoopGuard
{
    private const int MaxStaleUnderOldTokens = 3;
    private const int MaxRepeatedPages = 50;
    private const int MaxPagesWithoutNews = 1000;
    private const int MaxIdentifiersKept = 100_000;

    // Hashes of tokens, of whole pages and of the first identifiers: a few bytes a page, however long the list.
    private readonly HashSet<ulong> tokens = [];
    private readonly HashSet<ulong> pages = [];
    private readonly HashSet<ulong> identifiers = [];
    private int staleUnderOldTokens;
    private int repeatedPages;
    private int pagesWithoutNews;

    /// <summary>Takes note of a page, and says why the list must not be followed further, if so.</summary>
    public string? Check(IReadOnlyCollection<string> entries, string token)
    {
        var sum = 0UL;
        var hasUnknown = false;
        foreach (var hash in entries.Select(Hash))
        {
            sum = unchecked(sum + hash);
            hasUnknown |= identifiers.Count < MaxIdentifiersKept ? identifiers.Add(hash) : !identifiers.Contains(hash);
        }

        var isOldToken = !tokens.Add(Hash(token));
        if (pages.Add(sum) && hasUnknown)
        {
            staleUnderOldTokens = 0;
            repeatedPages = 0;
            pagesWithoutNews = 0;
            return null;
        }

        if (isOldToken && ++staleUnderOldTokens >= MaxStaleUnderOldTokens)
        {
            return "it repeats its resumption token and brings nothing new";
        }

        if (entries.Count > 0 && ++repeatedPages >= MaxRepeatedPages)
        {
            return $"{MaxRepeatedPages} pages in a row held only entries already sent";
        }

        return ++pagesWithoutNews >= MaxPagesWithoutNews ? $"{MaxPagesWithoutNews} pages in a row were empty" : null;
    }

    private static ulong Hash(string text) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()));
}
