namespace Filmgate.Harvester;

/// <summary>A partner that has answered Identify, and the questions about itself that it can be asked.</summary>
internal sealed class OaiRepository(OaiClient client, OaiResponse identify)
{
    private const int MaxSets = 100_000;

    private (List<PartnerSet> Sets, bool IsWhole)? listedSets;

    public OaiClient Client => client;

    /// <summary>For messages.</summary>
    public string Url => Client.Address.Masked;

    public string Name => Excerpt.Of(identify.Identify.GetValueOrDefault("repositoryName", ""));

    /// <summary>A static repository answers every request with its one file, so Identify has already brought its records.</summary>
    public OaiResponse? StaticRepository => identify.IsStatic ? identify : null;

    public bool TellsSeconds => identify.Identify.GetValueOrDefault("granularity", "").Contains("hh", StringComparison.OrdinalIgnoreCase);

    public bool KeepsDeletions => !identify.IsStatic && identify.Identify.GetValueOrDefault("deletedRecord") == "persistent";

    /// <summary>An OAI-PMH error in answer still shows a repository, of which the least is then assumed.</summary>
    public static async Task<OaiRepository> IdentifyAsync(OaiClient client, CancellationToken cancellation) =>
        new(client, await client.AskAsync([("verb", "Identify")], cancellation));

    /// <summary>Empty where the partner will not say.</summary>
    public async Task<IReadOnlyList<PartnerFormat>> FormatsAsync(CancellationToken cancellation) =>
        (StaticRepository ?? await TryAskAsync([("verb", "ListMetadataFormats")], cancellation))?.Formats ?? [];

    /// <summary>As many of the sets as could be had, and whether that is all of them.</summary>
    public async Task<(List<PartnerSet> Sets, bool IsWhole)> SetsAsync(CancellationToken cancellation) =>
        listedSets ??= await ListSetsAsync(cancellation);

    public async Task<bool> LacksSetAsync(string set, CancellationToken cancellation) =>
        await SetsAsync(cancellation) is (var sets, true)
        && !sets.Exists(known => known.Spec == set || known.Spec.StartsWith(set + ":", StringComparison.Ordinal));

    /// <summary>For questions that a harvest can do without. Null where there is no answer; a plea for a pause is still heeded.</summary>
    public async Task<OaiResponse?> TryAskAsync((string, string?)[] arguments, CancellationToken cancellation)
    {
        try
        {
            return await Client.AskAsync(arguments, cancellation);
        }
        catch (PartnerException failure) when (failure is { RetryAfter: null, IsUnreachable: false, Status: not (401 or 403) })
        {
            return null;
        }
    }

    private async Task<(List<PartnerSet>, bool)> ListSetsAsync(CancellationToken cancellation)
    {
        List<PartnerSet> sets = [];
        var guard = new LoopGuard();
        var page = StaticRepository ?? await TryAskAsync([("verb", "ListSets")], cancellation);
        while (page is not null)
        {
            sets.AddRange(page.Sets);
            if (page.Token is null || sets.Count > MaxSets || guard.Check(page.Sets.ConvertAll(set => set.Spec), page.Token) is not null)
            {
                break;
            }

            page = await TryAskAsync([("verb", "ListSets"), ("resumptionToken", page.Token)], cancellation);
        }

        return ([.. sets.DistinctBy(set => set.Spec)], page is { Token: null, Error: null or { Code: "noSetHierarchy" } });
    }
}
