using System.Runtime.CompilerServices;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// Fetches wanted records with ListRecords, in windows laid around their datestamps. A window grows after a success and shrinks after a
/// failure, so a poisoned record leaves only its neighbours to be fetched one by one.
/// </summary>
internal sealed class FetchByLists(PartnerVisit visit, Listings listings, Deliveries deliveries)
{
    private const int FirstWindow = 100;
    private const int LargestWindow = 20_000;
    private const int MaxHopelessInARow = 3;

    // A page holds about so many, so a list with fewer wanted records among them costs more requests than it saves.
    private const int ListedForEachWanted = 50;

    private readonly OaiRepository partner = visit.Repository;
    private readonly HashSet<string> triedWhole = [];

    /// <param name="fewest">Fewer records than this are not worth a list.</param>
    public async Task RunAsync(string prefix, int fewest)
    {
        var whole = new ListQuery(prefix);
        var wanted = await listings.CountWantedAsync(prefix);
        if (wanted < fewest)
        {
            return;
        }

        if (wanted * 2L >= await listings.CountAsync(whole))
        {
            await TryWholeAsync(whole);
        }

        var takesDates = !partner.Habits.FailsOnDates && await ByWindowsAsync(whole, fewest);
        if (!takesDates && await IsWorthAsync(whole, await listings.CountWantedAsync(prefix), fewest))
        {
            await TryWholeAsync(whole);
        }
    }

    private async Task TryWholeAsync(ListQuery whole)
    {
        if (!partner.Habits.FailsOn(whole) && triedWhole.Add(whole.Prefix))
        {
            await TryAsync(whole);
        }
    }

    /// <returns>Whether any window worked.</returns>
    private async Task<bool> ByWindowsAsync(ListQuery whole, int fewest)
    {
        DateTime? done = null;
        var size = FirstWindow;
        var hopelessInARow = 0;
        var hasWorked = false;
        while (hopelessInARow < MaxHopelessInARow && await listings.NextWantedAsync(whole.Prefix, done, size) is { } range)
        {
            var window = whole with { From = partner.StartOfUnit(range.First), Until = partner.EndOfUnit(range.Last) };
            if (!await IsWorthAsync(window, range.Count, fewest))
            {
                done = window.Until;
            }
            else if (await TryAsync(window))
            {
                done = window.Until;
                size = Math.Min(size * 2, LargestWindow);
                hopelessInARow = 0;
                hasWorked = true;
            }
            else if (size > fewest && partner.StartOfUnit(range.Last) > window.From)
            {
                size = Math.Max(fewest, Math.Min(size, range.Count) / 4);
            }
            else
            {
                done = window.Until;
                hopelessInARow++;
            }
        }

        return hasWorked;
    }

    /// <summary>Where even one record is worth a list, there is no other way to it.</summary>
    private async Task<bool> IsWorthAsync(ListQuery list, int wanted, int fewest) =>
        wanted >= fewest && (fewest == 1 || (long)wanted * ListedForEachWanted >= await listings.CountAsync(list));

    private async Task<bool> TryAsync(ListQuery list)
    {
        try
        {
            foreach (var set in visit.Sets)
            {
                await visit.StoreAsync(BatchesAsync(list with { Set = set }));
            }

            return true;
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            return false;
        }
    }

    private async IAsyncEnumerable<ArrivalBatch> BatchesAsync(
        ListQuery list, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        await foreach (var page in new ListWalker(partner, list, Patience.Once, visit.Run.Notes).PagesAsync(new(), cancellation))
        {
            visit.Run.Notes.Count(page.Repairs);
            var records = page.Records.FindAll(record => record.Metadata is not null && new Arrival(record.Identifier).HasUsableIdentifier);
            var known = await listings.FindAsync(records.Select(record => record.Identifier));
            foreach (var record in records)
            {
                if (known.GetValueOrDefault(record.Identifier) is { State: ListingState.Wanted or ListingState.Undelivered } listing
                    && listing.Prefix == list.Prefix)
                {
                    deliveries.Receive(listing, record, page, list.Prefix);
                }
            }

            if (deliveries.Waiting > 0)
            {
                yield return deliveries.Take();
            }
        }
    }
}
