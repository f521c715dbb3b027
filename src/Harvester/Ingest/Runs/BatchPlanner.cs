using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// Decides what each arrival of a batch means for the catalogue. Only those that differ from what is stored are crosswalked.
/// </summary>
internal sealed class BatchPlanner(Intake intake, RunJournal run)
{
    private readonly RecordStates states = new(intake, run);
    private readonly PlannedRenames renames = new(intake, run);

    public async Task<PlannedBatch> PlanAsync(ArrivalBatch batch, CancellationToken cancellation)
    {
        var arrivals = batch.Arrivals;
        await states.MoveToAsync(arrivals, cancellation);
        var unchanged = await DocumentDigests.UnchangedAsync(intake.Store, arrivals, states.Current, cancellation);
        var prepared = new Prepared[arrivals.Count];
        Parallel.For(0, arrivals.Count, ArrivalReader.Cores(cancellation), index => prepared[index] = Prepare(arrivals[index], unchanged));

        await renames.FindAsync(arrivals, prepared.Select(work => work.Converted), states, cancellation);
        var plan = new PlannedBatch(batch);
        foreach (var (arrival, work) in arrivals.Zip(prepared))
        {
            Plan(plan, arrival, work);
        }

        return plan;
    }

    /// <summary>The costly part, which changes nothing and so can be done for many arrivals at once.</summary>
    private Prepared Prepare(Arrival arrival, HashSet<string> unchanged)
    {
        if (arrival.Fault is not null || arrival.IsDeleted || arrival.IsOnlyListed || arrival.Edit is not null)
        {
            return default;
        }

        var hash = unchanged.Contains(arrival.Identifier) ? states.Current[arrival.Identifier].ContentHash : run.Reader.HashOf(arrival);
        if (IsStored(arrival, hash))
        {
            return new Prepared(hash, Converted: null);
        }

        return new Prepared(hash, run.Reader.Convert(arrival, hash));
    }

    private bool IsStored(Arrival arrival, long hash) =>
        arrival is { Stored: null, ReplacesAll: false } && states.IsLive(arrival.Identifier, out var state) && state.ContentHash == hash;

    private void Plan(PlannedBatch plan, Arrival arrival, Prepared prepared)
    {
        if (arrival.Fault is not null)
        {
            Reject(plan, arrival, arrival.Fault);
        }
        else if (arrival.Edit is { } edit)
        {
            plan.AddEdit(arrival, edit);
        }
        else if (arrival.IsDeleted)
        {
            Delete(plan, arrival);
        }
        else if (arrival.IsOnlyListed)
        {
            MarkSeen(plan, arrival, counted: null);
        }
        else if (IsStored(arrival, prepared.Hash))
        {
            KeepUnchanged(plan, arrival);
        }
        else
        {
            Upsert(plan, arrival, prepared);
        }
    }

    /// <summary>A rejected version leaves the stored one in place.</summary>
    private void Reject(PlannedBatch plan, Arrival arrival, string reason)
    {
        // Overlapping pages and sets bring a bad record more than once.
        var rejection = arrival.Rejected(reason);
        var key = RecordUpsert.HashOf(BitConverter.GetBytes(rejection.ReceivedHash), rejection.Identifier);
        if (run.RejectedKeys.Add(key))
        {
            plan.Rejections.Add(rejection);
        }

        MarkSeen(plan, arrival, counted: null);
    }

    private void Delete(PlannedBatch plan, Arrival arrival)
    {
        plan.Accepted.Add(arrival);
        if (states.IsLive(arrival.Identifier, out var state))
        {
            plan.Add(states.PartsOf(arrival.Identifier).Select(part => new RecordDeletion(part)), RecordOutcome.Deleted, arrival.Repairs);
            states.Current[arrival.Identifier] = state with { IsDeleted = true, LastSeenRun = run.Id };
        }
    }

    private void KeepUnchanged(PlannedBatch plan, Arrival arrival)
    {
        // A harvest counts a record once, however many pages or sets bring it.
        var isCounted = run.MarksRecords && states.Current[arrival.Identifier].LastSeenRun == run.Id;
        plan.Accepted.Add(arrival);
        MarkSeen(plan, arrival, isCounted ? null : RecordOutcome.Unchanged);
    }

    private void MarkSeen(PlannedBatch plan, Arrival arrival, RecordOutcome? counted)
    {
        if (states.IsLive(arrival.Identifier, out var state))
        {
            plan.Add(states.PartsOf(arrival.Identifier).Select(part => new RecordSeen(part)), counted, arrival.Repairs);
            states.Current[arrival.Identifier] = state with { LastSeenRun = run.Id };
        }
    }

    private void Upsert(PlannedBatch plan, Arrival arrival, Prepared prepared)
    {
        // An earlier arrival of this batch may have changed the record since it was found unchanged.
        var (converted, fault) = prepared.Converted ?? run.Reader.Convert(arrival, prepared.Hash);
        if (fault is not null)
        {
            Reject(plan, arrival, fault);
            return;
        }

        var upserts = Array.ConvertAll(converted, states.UnderStoredName);
        var outcome = states.IsLive(arrival.Identifier, out var state) ? RecordOutcome.Updated : RecordOutcome.Added;
        var surplusParts = states.PartsOf(arrival.Identifier).Skip(upserts.Length);
        plan.Accepted.Add(arrival);
        plan.Add(renames.Naming(arrival, upserts), outcome, arrival.Repairs);
        plan.Add(surplusParts.Select(part => new RecordDeletion(part)), RecordOutcome.Deleted);
        states.Current[arrival.Identifier] = new RecordState(state.Id, prepared.Hash, IsDeleted: false, run.Id);
        if (upserts.Length > 1)
        {
            plan.HasParts = true;
            states.NoteParts(arrival.Identifier, upserts.Length);
        }
    }

    private readonly record struct Prepared(long Hash, ConvertedArrival? Converted);
}
