using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Fetches wanted records with GetRecord. A record is blamed for a failure only while other records can be had.</summary>
internal sealed class FetchOneByOne(PartnerVisit visit, Listings listings, string[] prefixes, Deliveries deliveries)
{
    private const int BatchSize = 50;
    private const int MaxFailuresBeforeAnyRecord = 10;
    private const int MaxFailuresInARow = 25;
    private const int MaxUndelivered = 100;

    private readonly OaiRepository partner = visit.Repository;
    private bool hasWorked;
    private int failuresInARow;
    private PartnerException? lastFailure;

    private bool IsHopeless => failuresInARow >= (hasWorked ? MaxFailuresInARow : MaxFailuresBeforeAnyRecord);

    /// <returns>The last failure, if GetRecord has proved useless and records are still wanted.</returns>
    /// <exception cref="PartnerException">The partner is down.</exception>
    public async Task<PartnerException?> FetchWantedAsync()
    {
        await FetchAllAsync();

        // Those that failed before any had worked were left unblamed.
        if (hasWorked && !IsHopeless && lastFailure is not null)
        {
            await FetchAllAsync();
        }

        return hasWorked && !IsHopeless ? null : lastFailure;
    }

    /// <summary>Neither GetRecord nor a list brings the rest. If they are few, and others have come, the fault is theirs.</summary>
    /// <exception cref="PartnerException">The fault is the partner's as a whole.</exception>
    public async Task GiveUpAsync(PartnerException failure)
    {
        var left = await listings.NextOpenAsync(0, MaxUndelivered + 1);
        if (left.Count == 0)
        {
            return;
        }

        if (hasWorked || left.Count > MaxUndelivered || !await SendsAnyRecordAsync())
        {
            throw new PartnerException($"The partner lists records but fails to send one after another. {failure.Message}", failure)
            {
                IsTransient = true,
                IsGeneral = true,
            };
        }

        await partner.RuleOutOutageAsync(failure, Patience.Usual, visit.Cancellation);
        left.ForEach(listing => deliveries.Miss(listing, failure));
        await deliveries.StoreAsync();
    }

    public async Task RetryUndeliveredAsync()
    {
        foreach (var listing in await listings.UndeliveredAsync(visit.Run.Id, MaxUndelivered))
        {
            var lookup = await LookUpAsync(listing, Patience.Once);
            if (!Accept(listing, lookup))
            {
                deliveries.Miss(listing, lookup.Failure!);
            }
        }

        await deliveries.StoreAsync();
    }

    private async Task<bool> SendsAnyRecordAsync()
    {
        if (!partner.HasSentRecords)
        {
            var list = new ListQuery(prefixes[^1], visit.Sets.First());
            await new ListWalker(partner, list, Patience.Once, visit.Run.Notes).TryFirstPageAsync(visit.Cancellation);
        }

        return partner.HasSentRecords;
    }

    private async Task FetchAllAsync()
    {
        long afterId = 0;
        while (!IsHopeless && await listings.NextOpenAsync(afterId, BatchSize) is [.., var last] batch)
        {
            afterId = last.Id;
            try
            {
                foreach (var listing in batch.TakeWhile(_ => !IsHopeless))
                {
                    await FetchAsync(listing);
                }
            }
            finally
            {
                await deliveries.StoreAsync();
            }
        }
    }

    private async Task FetchAsync(ListingRow listing)
    {
        var lookup = await LookUpAsync(listing, Patience.Once);
        if (Accept(listing, lookup))
        {
            return;
        }

        lastFailure = lookup.Failure!;
        if (++failuresInARow == 1 && !hasWorked && await listings.LastReceivedAsync() is { } sound)
        {
            hasWorked = (await LookUpAsync(sound, Patience.Once)).Record is not null;
        }

        await partner.RuleOutOutageAsync(lastFailure, Patience.Usual, visit.Cancellation);
        lookup = await LookUpAsync(listing, hasWorked ? Patience.Brief : Patience.Once);
        if (!Accept(listing, lookup) && hasWorked)
        {
            // An outage may have begun since the check.
            await partner.RuleOutOutageAsync(lookup.Failure!, Patience.Usual, visit.Cancellation);
            deliveries.Miss(listing, lookup.Failure!);
        }
    }

    private Task<ItemLookup> LookUpAsync(ListingRow listing, Patience patience)
    {
        var best = Math.Max(0, Array.IndexOf(prefixes, listing.Prefix));
        return ItemLookup.OfAsync(partner, listing.Identifier, prefixes[best..], patience, visit.Cancellation);
    }

    /// <summary>That the partner denies an item is believed only where it has also shown a tombstone.</summary>
    private bool Accept(ListingRow listing, ItemLookup lookup)
    {
        if (lookup is { Record: { } record, Response: { } response })
        {
            visit.Run.Notes.Count(response.Repairs);
            deliveries.Receive(listing, record, response, lookup.Prefix);
            hasWorked = true;
        }
        else if (lookup.IsDeleted || (lookup.IsUnknown && listing.State == ListingState.Doubted))
        {
            deliveries.Delete(listing);
        }
        else
        {
            return false;
        }

        failuresInARow = 0;
        return true;
    }
}
