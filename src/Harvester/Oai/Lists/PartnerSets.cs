namespace Filmgate.Harvester;

/// <summary>A partner's sets. Their list may have hundreds of slow pages, so it is read only as far as a question needs.</summary>
internal sealed class PartnerSets(OaiRepository partner)
{
    /// <summary>What someone who is waiting, or a nightly harvest, can afford.</summary>
    public const int FewPages = 10;

    public const int AllPages = 2000;

    private readonly OrderedDictionary<string, PartnerSet> known = [];
    private readonly LoopGuard guard = new();
    private string? token;
    private int pagesRead;
    private bool hasEnded;

    public IReadOnlyList<PartnerSet> Known => known.Values;

    /// <summary><see cref="Known"/> is all of them.</summary>
    public bool AreAllKnown { get; private set; }

    public async Task ReadAsync(int pages, CancellationToken cancellation)
    {
        while (!hasEnded && pagesRead < pages)
        {
            await ReadPageAsync(cancellation);
        }
    }

    /// <summary>Null where so many pages do not tell.</summary>
    public async Task<bool?> HasAsync(string spec, int pages, CancellationToken cancellation)
    {
        while (!Has(spec) && !hasEnded && pagesRead < pages)
        {
            await ReadPageAsync(cancellation);
        }

        if (Has(spec))
        {
            return true;
        }

        return AreAllKnown ? false : null;
    }

    private bool Has(string spec)
    {
        var below = spec + ":";
        return known.ContainsKey(spec) || known.Keys.Any(other => other.StartsWith(below, StringComparison.Ordinal));
    }

    private async Task ReadPageAsync(CancellationToken cancellation)
    {
        var page = partner.StaticRepository
            ?? await partner.TryAskAsync([("verb", "ListSets"), ("resumptionToken", token)], Patience.Brief, cancellation);
        var sets = page?.Sets ?? [];
        sets.ForEach(set => known.TryAdd(set.Spec, set));
        pagesRead++;
        token = page?.Token;
        AreAllKnown = page is { Token: null, Error: null or { Code: "noSetHierarchy" } };
        hasEnded = token is null || guard.Check(sets.ConvertAll(set => set.Spec), token) is not null;
    }
}
