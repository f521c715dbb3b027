using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <param name="Expected">What the change will most likely come to. Null leaves it out of the counts.</param>
internal readonly record struct PlannedChange(RecordChange Change, RecordOutcome? Expected, Repairs Repairs = Repairs.None)
{
    /// <summary>For staff's edit, the record's source, which need not be the run's.</summary>
    public SourceRow? EditedSource { get; init; }

    /// <summary>What was mended in its values. <see cref="Repairs"/> tells of its bytes.</summary>
    public IReadOnlyList<Mend> Mends => (Change as RecordUpsert)?.Document.Mends ?? [];

    public bool IsRepaired => Repairs != Repairs.None || Mends.Any(mend => mend.Kind.IsRepair);
}

/// <summary>A batch of arrivals after the crosswalk, ready to be stored in one transaction.</summary>
internal sealed class PlannedBatch(ArrivalBatch provided)
{
    public ArrivalBatch Provided => provided;

    public List<PlannedChange> Changes { get; } = [];

    public List<RejectionRow> Rejections { get; } = [];

    /// <summary>Each arrival that goes in, whose earlier rejections need wait no longer.</summary>
    public List<Arrival> Accepted { get; } = [];

    public bool HasParts { get; set; }

    public void Add(IEnumerable<RecordChange> changes, RecordOutcome? expected, Repairs repairs = Repairs.None) =>
        Changes.AddRange(changes.Select(change => new PlannedChange(change, expected, repairs)));

    public void AddEdit(Arrival arrival, ExportEdit edit)
    {
        var change = edit.Upsert ?? (RecordChange)new RecordSeen(arrival.Identifier);
        Accepted.Add(arrival);
        Changes.Add(new PlannedChange(change, RecordOutcome.Unchanged) { EditedSource = edit.Source });
    }

    /// <summary>Hands the changes over, those of each source together.</summary>
    /// <param name="own">A batch of the run's source, without changes.</param>
    /// <returns>What became of each, in their order.</returns>
    public async Task<RecordResult[]> SubmitAsync(RecordBatch own, Func<RecordBatch, Task<IReadOnlyList<RecordResult>>> submit)
    {
        var results = new RecordResult[Changes.Count];
        foreach (var places in Enumerable.Range(0, Changes.Count).GroupBy(place => Changes[place].EditedSource?.Id))
        {
            var source = Changes[places.First()].EditedSource ?? own.Source;
            var ofSource = await submit(own with { Source = source, Changes = [.. places.Select(place => Changes[place].Change)] });
            foreach (var (place, result) in places.Zip(ofSource))
            {
                results[place] = result;
            }
        }

        return results;
    }

    /// <summary>Turns a record that the catalogue has refused into a rejection. Its stored version stays.</summary>
    /// <returns>Whether the batch held it.</returns>
    public bool Withdraw(string identifier, string reason)
    {
        // A record of its own may have a name like a part's.
        var arrived = Accepted.Select(arrival => arrival.Identifier).ToHashSet();
        string WholeOf(string name) => arrived.Contains(name) ? name : RecordParts.WholeOf(name);
        bool IsIt(string other) => WholeOf(other) == WholeOf(identifier);

        if (Accepted.FindLast(arrival => IsIt(arrival.Identifier)) is not { } refused)
        {
            return false;
        }

        Accepted.RemoveAll(arrival => IsIt(arrival.Identifier));
        Rejections.Add(refused.Rejected(reason));
        for (var index = 0; index < Changes.Count; index++)
        {
            var name = Changes[index].Change.Identifier;
            if (IsIt(name))
            {
                Changes[index] = new PlannedChange(new RecordSeen(name), null);
            }
        }

        return true;
    }
}
