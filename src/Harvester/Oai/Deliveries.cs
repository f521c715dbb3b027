using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Gathers what came of asking for listed items, until it is taken as a batch.</summary>
/// <param name="received">The entries that the run had received before.</param>
/// <param name="wanted">How many items are to be asked for.</param>
internal sealed class Deliveries(PartnerVisit visit, long received, int wanted)
{
    private List<Arrival> arrivals = [];
    private ListingChanges changes = new(visit.Row.SourceId);
    private int own;
    private int settled;

    public int Waiting => arrivals.Count + own;

    public void Receive(ListingRow listing, OaiRecord record, OaiResponse response, string prefix)
    {
        // The datestamp of the list is kept, since that is what the next sweep compares with, whatever the record's own header says.
        var datestamp = prefix == listing.Prefix ? listing.Datestamp : Datestamps.Parse(record.Datestamp);
        var isOwn = visit.IsOwn(record);
        changes.Put(listing with { Prefix = prefix, Datestamp = datestamp, State = isOwn ? ListingState.Own : ListingState.Received });
        if (isOwn)
        {
            own++;
            return;
        }

        arrivals.Add(visit.OriginOf(response, prefix).ArrivalOf(record) with { Identifier = listing.Identifier });
    }

    public void Delete(ListingRow listing)
    {
        changes.Remove(listing.Identifier);
        arrivals.Add(new Arrival(listing.Identifier) { IsDeleted = true });
    }

    /// <summary>It counts as rejected, so the run names it.</summary>
    public void Miss(ListingRow listing, PartnerException failure)
    {
        changes.Put(listing with { State = ListingState.Undelivered, TriedRun = visit.Run.Id });
        var fault = $"The partner lists this record but fails to send it. {failure.Message}";
        arrivals.Add(new Arrival(listing.Identifier) { Prefix = listing.Prefix, Fault = fault });
    }

    public ArrivalBatch Take()
    {
        settled += Waiting;
        var progress = new BatchProgress(received + settled, received + Math.Max(settled, wanted));
        var batch = visit.BatchOf(arrivals, changes) with { Skipped = own, Progress = progress };
        arrivals = [];
        changes = new ListingChanges(visit.Row.SourceId);
        own = 0;
        return batch;
    }

    public async Task StoreAsync()
    {
        if (Waiting > 0)
        {
            await visit.StoreAsync(new[] { Take() }.ToAsyncEnumerable());
        }
    }
}
