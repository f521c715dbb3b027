using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <param name="Expected">What the change will most likely come to, which is all that a dry run has. Null leaves it out of the
/// counts.</param>
internal readonly record struct PlannedChange(RecordChange Change, RecordOutcome? Expected, Repairs Repairs = Repairs.None)
{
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

    /// <summary>Turns a record that the catalogue has refused into a rejection. Its stored version stays.</summary>
    /// <returns>Whether the batch held it.</returns>
    public bool Withdraw(string identifier, string reason)
    {
        bool IsIt(string other) => RecordParts.WholeOf(other) == RecordParts.WholeOf(identifier);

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
