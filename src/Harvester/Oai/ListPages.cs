using System.Runtime.CompilerServices;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Turns the pages of a pass's lists into batches, each with its listings and its checkpoint.</summary>
/// <param name="scope">The dates that the pass asks for.</param>
internal sealed class ListPages(PartnerVisit visit, Listings listings, ListQuery scope)
{
    public async IAsyncEnumerable<ArrivalBatch> BatchesAsync(
        ListReader reader, ListWalker walker, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        await foreach (var page in walker.PagesAsync(new ListPosition(reader.At.Token, reader.At.InList), cancellation))
        {
            visit.Run.Notes.Count(page.Repairs);
            var at = reader.At with
            {
                // Without the partner's own time, a day's margin on ours covers any time zone that it may mistake for UTC.
                Began = reader.At.Began ?? BeginningOf(page) ?? visit.Intake.Now.AddDays(-1),
                HasGaps = reader.At.HasGaps || page.Records.Exists(record => record.Identifier.Length == 0),
                Token = walker.Position.Token,
                InList = walker.Position.Count,
                Failures = 0,
            };
            reader.At = at;
            var batch = await BatchOfAsync(page, walker.List.Prefix, at);

            // The last page leaves the token that leads to it, since a checkpoint without one means the start of the list.
            var isResumable = at.Kind != PassKind.Period && at.Token is not null;
            yield return batch with { Checkpoint = isResumable ? at.ToJson() : null, Progress = ProgressOf(at, walker) };
        }
    }

    private DateTime? BeginningOf(OaiResponse page) => page.IsStatic ? visit.Intake.Now : Datestamps.Parse(page.ResponseDate);

    /// <summary>The lists of the other formats mostly name the same items again.</summary>
    private static BatchProgress ProgressOf(ListCheckpoint at, ListWalker walker)
    {
        if (walker.List.Prefix != at.Prefixes![0])
        {
            return new BatchProgress(at.InEarlierLists, null);
        }

        var expected = at.Way == ListWay.Windows ? null : at.InEarlierLists + walker.Size;
        return new BatchProgress(at.InEarlierLists + at.InEarlierWindows + at.InList, expected);
    }

    private async Task<ArrivalBatch> BatchOfAsync(OaiResponse page, string prefix, ListCheckpoint at)
    {
        // A partner may have been asked for more than the period, or have ignored its dates.
        var entries = page.Records.FindAll(entry => at.Kind != PassKind.Period || scope.Spans(Datestamps.Parse(entry.Datestamp)));
        var hasMetadata = page.Verb == "ListRecords";
        var changes = new ListingChanges(visit.Row.SourceId);
        var judge = new EntryJudge(at, prefix, visit.Run.Id, await StoredAsync(entries, hasMetadata, prefix, at), changes)
        {
            HasMetadata = hasMetadata,
            RefetchesFrom = scope.From,
        };
        var origin = visit.OriginOf(page, prefix);
        List<Arrival> arrivals = [];
        var own = 0;
        foreach (var entry in entries)
        {
            var arrival = origin.ArrivalOf(entry);
            var use = arrival.HasUsableIdentifier ? judge.Judge(entry, visit.IsOwn(entry)) : UseOfNameless(hasMetadata);
            own += use == EntryUse.Own ? 1 : 0;
            if (use == EntryUse.Take)
            {
                arrivals.Add(arrival);
            }
            else if (use == EntryUse.Confirm)
            {
                arrivals.Add(new Arrival(entry.Identifier) { IsOnlyListed = true });
            }
        }

        return visit.BatchOf(arrivals, changes) with { Skipped = own };
    }

    /// <summary>A record is rejected with its bytes. Of a bare header nothing can be fetched.</summary>
    private EntryUse UseOfNameless(bool hasMetadata)
    {
        if (hasMetadata)
        {
            return EntryUse.Take;
        }

        visit.FallShort("The partner lists items without a usable identifier, which cannot be asked for.");
        return EntryUse.None;
    }

    private async Task<Dictionary<string, ListingRow>> StoredAsync(
        List<OaiRecord> entries, bool hasMetadata, string prefix, ListCheckpoint at)
    {
        var isOnlyFormat = at.Prefixes is [var only] && only == prefix;
        var isPlain = hasMetadata && prefix == at.Prefixes![0] && (isOnlyFormat || entries.TrueForAll(entry => entry.Metadata is not null));
        if (isPlain)
        {
            return [];
        }

        var identifiers = entries.Select(entry => entry.Identifier).Where(name => new Arrival(name).HasUsableIdentifier).ToList();
        var stored = await listings.FindAsync(identifiers);
        if (at.Kind == PassKind.Sweep)
        {
            var received = stored.Values.Where(listing => listing.State == ListingState.Received).Select(listing => listing.Identifier);
            (await listings.WithoutTraceAsync([.. received])).ForEach(identifier => stored.Remove(identifier));
        }

        if (isOnlyFormat && at.Kind is PassKind.Sweep or PassKind.Incremental)
        {
            var recovered = await listings.RecoverAsync(identifiers.Except(stored.Keys), prefix);
            recovered.ForEach(listing => stored[listing.Identifier] = listing);
        }

        return stored;
    }
}
