using System.IO.Hashing;
using System.Runtime.InteropServices;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// Asks a partner whether it still has an identifier: by GetRecord for a few, and by one list for many. Neither is believed unless it
/// shows a record that the partner has just sent, since a broken one would make every record look gone.
/// </summary>
internal sealed class PartnerNames(OaiRepository repository, PartnerRow partner)
{
    private const int MostAskedSingly = 25;

    /// <summary>By prefix, the hashes of all identifiers; null where the partner gives no whole list.</summary>
    private readonly Dictionary<string, HashSet<ulong>?> lists = [];
    private bool? answersGetRecord;
    private int asked;

    public static RenameFinder FinderFor(Intake intake, RunJournal run, OaiRepository repository, PartnerRow partner) =>
        new(new StoredCandidates(intake.Store, run.Reader, partner.SourceId, run.Id), run.Id)
        {
            IsGoneAsync = new PartnerNames(repository, partner).IsGoneAsync,
            Warn = run.Notes.Warn,
        };

    private static ulong Hash(string identifier) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(identifier.AsSpan()));

    private static IEnumerable<ulong> LiveIn(OaiResponse page) =>
        page.Records.Where(record => !record.IsDeleted).Select(record => Hash(record.Identifier));

    private async Task<bool?> IsGoneAsync(string identifier, Arrival newcomer, CancellationToken cancellation)
    {
        if (repository.StaticRepository is null && ++asked <= MostAskedSingly)
        {
            return await ByGetRecordAsync(identifier, newcomer, cancellation) ?? await ByListAsync(identifier, newcomer, cancellation);
        }

        return await ByListAsync(identifier, newcomer, cancellation) ?? await ByGetRecordAsync(identifier, newcomer, cancellation);
    }

    private async Task<bool?> ByGetRecordAsync(string identifier, Arrival newcomer, CancellationToken cancellation)
    {
        answersGetRecord ??= await GetAsync(newcomer.Identifier) is { Records: [{ IsDeleted: false }] };
        if (answersGetRecord == false)
        {
            return null;
        }

        switch (await GetAsync(identifier))
        {
            case { Records: [var record] } when record.IsDeleted || record.Identifier == newcomer.Identifier:
                return true;
            case { Records: [_] }:
                // Some partners go on answering to a name that they no longer list.
                return await ByListAsync(identifier, newcomer, cancellation) ?? false;
            case { Error.Code: "idDoesNotExist" or "noRecordsMatch" }:
                return true;
            case { Error.Code: "cannotDisseminateFormat" }:
                return false;
            default:
                answersGetRecord = false;
                return null;
        }

        Task<OaiResponse?> GetAsync(string name) =>
            repository.TryAskAsync([("verb", "GetRecord"), ("identifier", name), ("metadataPrefix", newcomer.Prefix)], cancellation);
    }

    private async Task<bool?> ByListAsync(string identifier, Arrival newcomer, CancellationToken cancellation)
    {
        // A richer format may have only some of the items.
        var prefix = partner.Prefixes()[^1];
        if (!lists.TryGetValue(prefix, out var listed))
        {
            listed = await ListAsync("ListIdentifiers", prefix, cancellation) ?? await ListAsync("ListRecords", prefix, cancellation);
            lists[prefix] = listed;
        }

        if (listed is null || !listed.Contains(Hash(newcomer.Identifier)))
        {
            return null;
        }

        return !listed.Contains(Hash(identifier));
    }

    private async Task<HashSet<ulong>?> ListAsync(string verb, string prefix, CancellationToken cancellation)
    {
        if (repository.StaticRepository is { } file)
        {
            return [.. LiveIn(file)];
        }

        HashSet<ulong> listed = [];
        foreach (var set in partner.SetSpecs().DefaultIfEmpty())
        {
            if (!await AddListAsync(verb, prefix, set, listed, cancellation))
            {
                return null;
            }
        }

        return listed;
    }

    /// <returns>Whether the list was whole.</returns>
    private async Task<bool> AddListAsync(string verb, string prefix, string? set, HashSet<ulong> listed, CancellationToken cancellation)
    {
        var page = await repository.TryAskAsync([("verb", verb), ("metadataPrefix", prefix), ("set", set)], cancellation);
        if (page is { Error.Code: "noRecordsMatch" })
        {
            return true;
        }

        var guard = new LoopGuard();
        var entries = 0L;
        long? announced = null;
        while (page is { Error: null, IsCutOff: false })
        {
            listed.UnionWith(LiveIn(page));
            entries += page.Records.Count;
            announced = page.CompleteListSize ?? announced;
            if (page.Token is null)
            {
                return entries >= (announced ?? 0);
            }

            if (guard.Check(page.Records.ConvertAll(record => record.Identifier), page.Token) is not null)
            {
                return false;
            }

            page = await repository.TryAskAsync([("verb", verb), ("resumptionToken", page.Token)], cancellation);
        }

        return false;
    }
}
