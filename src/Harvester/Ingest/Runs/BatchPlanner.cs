using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// Decides what each arrival of a batch means for the catalogue. Only those that differ from what is stored are crosswalked.
/// </summary>
internal sealed class BatchReader(ArrivalReader reader, CatalogueStore store, CatalogueWriter writer, RunJournal run)
{
    // Reading runs ahead of storing, so the store does not know of the last few batches yet.
    private const int BatchesInFlight = 4;

    private readonly Queue<Dictionary<string, RecordState>> inFlight = [];
    private readonly Dictionary<string, int> partsInFlight = [];
    private readonly HashSet<long> rejected = [];

    /// <summary>One core is left to the stages before and after.</summary>
    public static ParallelOptions Cores(CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = Math.Max(1, Environment.ProcessorCount - 1), CancellationToken = cancellation };

    public async Task<ReadBatch> ReadAsync(IReadOnlyList<Arrival> arrivals, CancellationToken cancellation)
    {
        var states = await StatesAsync(arrivals, cancellation);
        var parts = run.Source.HasParts ? await RecordParts.CountAsync(writer, run.Source.Id, states.Keys, cancellation) : [];
        var unchangedRows = await SheetArrivals.UnchangedAsync(store, arrivals, states, cancellation);
        var hashes = new long[arrivals.Count];
        var read = new (RecordUpsert[] Upserts, string? Fault)?[arrivals.Count];
        Parallel.For(0, arrivals.Count, Cores(cancellation), index =>
        {
            if (arrivals[index] is { Fault: null, IsDeleted: false, IsOnlyListed: false } arrival)
            {
                hashes[index] = unchangedRows.Contains(arrival.Identifier)
                    ? states[arrival.Identifier].ContentHash
                    : reader.HashOf(arrival);
                read[index] = IsStored(arrival, hashes[index], states) ? null : reader.Upserts(arrival, hashes[index]);
            }
        });

        var batch = new ReadBatch();
        foreach (var (index, arrival) in arrivals.Index())
        {
            var lastPart = Math.Max(parts.GetValueOrDefault(arrival.Identifier), partsInFlight.GetValueOrDefault(arrival.Identifier));
            Plan(batch, arrival, hashes[index], read[index], states, lastPart);
        }

        Remember(states);
        return batch;
    }

    /// <summary>A dry run stores nothing, so it must remember everything.</summary>
    private void Remember(Dictionary<string, RecordState> states)
    {
        if (run.IsDry && inFlight.TryPeek(out var all))
        {
            foreach (var (identifier, state) in states)
            {
                all[identifier] = state;
            }

            return;
        }

        inFlight.Enqueue(states);
        if (inFlight.Count > BatchesInFlight)
        {
            inFlight.Dequeue();
        }
    }

    private static bool IsStored(Arrival arrival, long hash, Dictionary<string, RecordState> states) =>
        arrival.Stored is null && states.TryGetValue(arrival.Identifier, out var state) && !state.IsDeleted && state.ContentHash == hash;

    private async Task<Dictionary<string, RecordState>> StatesAsync(IReadOnlyList<Arrival> arrivals, CancellationToken cancellation)
    {
        var identifiers = arrivals.Where(arrival => arrival.HasUsableIdentifier).Select(arrival => arrival.Identifier).ToList();
        var states = await writer.StatesAsync(run.Source.Id, identifiers, cancellation);
        foreach (var earlier in inFlight)
        {
            foreach (var identifier in identifiers.Where(earlier.ContainsKey))
            {
                states[identifier] = earlier[identifier];
            }
        }

        return states;
    }

    private void Plan(
        ReadBatch batch, Arrival arrival, long hash, (RecordUpsert[] Upserts, string? Fault)? read, Dictionary<string, RecordState> states,
        int lastPart)
    {
        var identifier = arrival.Identifier;
        var isLive = states.TryGetValue(identifier, out var state) && !state.IsDeleted;
        var repairs = arrival.Repairs;
        var isRead = arrival is { Fault: null, IsDeleted: false, IsOnlyListed: false };
        var isStored = isRead && IsStored(arrival, hash, states);

        // An earlier arrival of this batch may have changed the record since it was found unchanged.
        var (upserts, fault) = !isRead || isStored ? ([], arrival.Fault) : read ?? reader.Upserts(arrival, hash);
        if (fault is not null)
        {
            // Overlapping pages and sets bring a bad record more than once.
            var rejection = arrival.Rejected(fault);
            batch.Rejections.AddRange(
                rejected.Add(RecordUpsert.HashOf(BitConverter.GetBytes(rejection.ReceivedHash), rejection.Identifier)) ? [rejection] : []);
        }
        else if (!arrival.IsOnlyListed || arrival.IsDeleted)
        {
            batch.Accepted.Add(arrival);
        }

        var laterParts = Enumerable.Range(2, Math.Max(0, lastPart - 1)).Select(number => RecordParts.Identifier(identifier, number));
        if (upserts.Length > 0)
        {
            batch.Changes.AddRange(
                upserts.Select(upsert => new PlannedChange(upsert, isLive ? RecordOutcome.Updated : RecordOutcome.Added, repairs)));
            batch.Changes.AddRange(
                laterParts.Skip(upserts.Length - 1).Select(part => new PlannedChange(new RecordDeletion(part), RecordOutcome.Deleted)));
            states[identifier] = new RecordState(state.Id, hash, IsDeleted: false, run.Id);
            if (upserts.Length > 1)
            {
                (batch.HasParts, partsInFlight[identifier]) = (true, upserts.Length);
            }
        }
        else if (isLive)
        {
            // A rejected version leaves the stored one in place. A harvest counts a record once, however many pages or sets bring it.
            var isDeleted = arrival.IsDeleted && fault is null;
            RecordOutcome? outcome = isDeleted ? RecordOutcome.Deleted
                : isStored && !(run.MarksRecords && state.LastSeenRun == run.Id) ? RecordOutcome.Unchanged : null;
            batch.Changes.AddRange(laterParts.Prepend(identifier)
                .Select(part => new PlannedChange(isDeleted ? new RecordDeletion(part) : new RecordSeen(part), outcome, repairs)));
            states[identifier] = state with { IsDeleted = isDeleted, LastSeenRun = run.Id };
        }
    }
}
