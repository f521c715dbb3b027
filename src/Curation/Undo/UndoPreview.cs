using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>What taking back a run would do.</summary>
internal sealed class UndoPreview
{
    private const int MostNamed = 100;

    public int Deleted { get; private set; }

    public int BroughtBack { get; private set; }

    public int ChangedBack { get; private set; }

    public ChangeTally Tally { get; } = new();

    /// <summary>How many records keep changes that were made after the run.</summary>
    public int Keeping { get; private set; }

    public List<LaterEdit> FirstKept { get; } = [];

    public void Add(UndoBatch batch)
    {
        Keeping += batch.LaterEdits.Count;
        FirstKept.AddRange(batch.LaterEdits.Take(MostNamed - FirstKept.Count));
        foreach (var (record, present, reversed) in batch.Reversals.Where(each => Differ(each.Present, each.Reversed)))
        {
            Count(present, reversed);
            Tally.Add(record.Id, record.Identifier, LiveDocument(present), LiveDocument(reversed));
        }
    }

    private static bool Differ(RecordLayers one, RecordLayers other) =>
        !one.IsSameAs(other) || !one.Conflicts.SequenceEqual(other.Conflicts);

    private static RecordDocument? LiveDocument(RecordLayers layers) => layers.IsDeleted ? null : layers.Document;

    private void Count(RecordLayers present, RecordLayers reversed)
    {
        switch (present.IsDeleted, reversed.IsDeleted)
        {
            case (false, true):
                Deleted++;
                break;
            case (true, false):
                BroughtBack++;
                break;
            case (false, false):
                ChangedBack++;
                break;
        }
    }
}
