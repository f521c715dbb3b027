using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>A record that cannot take a bulk edit, and why.</summary>
/// <param name="Id">Null if it is no longer known under its identifier.</param>
internal sealed record RefusedRecord(long? Id, string Title, string Reason);

/// <summary>A bulk edit as it was previewed. The run takes just these records, whatever the filter would find by then.</summary>
/// <param name="Sequence">That of the last change that the preview has seen.</param>
internal sealed record BulkPlan(BulkRequest Request, List<long> RecordIds, long Sequence)
{
    private const int MostNamed = 100;

    public ChangeTally Tally { get; } = new();

    /// <summary>How many records would change, by source.</summary>
    public Dictionary<(int Id, string Name), int> BySource { get; } = [];

    public int Changing => BySource.Values.Sum();

    public int Refused { get; private set; }

    public int Unchanged => RecordIds.Count - Changing - Refused;

    public List<RefusedRecord> FirstRefused { get; } = [];

    public void NoteChange(StoredRecord record)
    {
        var source = (record.Source.Id, record.Source.Name);
        BySource[source] = BySource.GetValueOrDefault(source) + 1;
        Tally.Add(record.Id, record.Identifier, record.AsStored(), record.Document);
    }

    public void NoteRefusal(StoredRecord record, string reason)
    {
        Refused++;
        if (FirstRefused.Count < MostNamed)
        {
            FirstRefused.Add(new RefusedRecord(record.Id, record.AsStored().Root.DisplayTitle(), reason));
        }
    }
}
