using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Fetches the records that lists of identifiers have named: by lists where they are many, and the rest one by one.</summary>
internal sealed class CatchUp(PartnerVisit visit, Listings listings, ListCheckpoint pass)
{
    // Fewer are fetched one by one at less cost than a list that may fail.
    private const int FewestForAList = 20;

    public async Task RunAsync()
    {
        var open = await listings.CountOpenAsync();
        var wanted = open.GetValueOrDefault(ListingState.Wanted) + open.GetValueOrDefault(ListingState.Doubted);
        if (wanted + open.GetValueOrDefault(ListingState.Undelivered) > 0)
        {
            await FetchAsync(new Deliveries(visit, pass.InEarlierLists, wanted));
            open = await listings.CountOpenAsync();
        }

        var name = visit.Row.Source.Name;
        if (open.GetValueOrDefault(ListingState.Undelivered) is > 0 and var undelivered)
        {
            visit.FallShort($"The partner fails to send {undelivered} of the records that it lists. Each harvest asks for them again.");
        }

        if (pass.IsWhole && open.GetValueOrDefault(ListingState.Unreadable) is > 0 and var unreadable)
        {
            visit.FallShort($"The partner has {unreadable} of its items in no format that can be read. See: filmgate source show {name}");
        }
    }

    private async Task FetchAsync(Deliveries deliveries)
    {
        var byLists = new FetchByLists(visit, listings, deliveries);
        var oneByOne = new FetchOneByOne(visit, listings, pass.Prefixes!, deliveries);
        foreach (var prefix in pass.Prefixes!)
        {
            await byLists.RunAsync(prefix, FewestForAList);
        }

        if (await oneByOne.FetchWantedAsync() is { } failure)
        {
            foreach (var prefix in pass.Prefixes)
            {
                await byLists.RunAsync(prefix, fewest: 1);
            }

            await oneByOne.GiveUpAsync(failure);
        }

        await oneByOne.RetryUndeliveredAsync();
    }
}
