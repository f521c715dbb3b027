namespace Filmgate.Catalogue;

public enum RecordOutcome
{
    Unchanged,
    Added,
    Updated,
    Deleted,
}
