namespace Filmgate.Catalogue;

/// <summary>
/// The agents and collections that a run of batches has met, so that each batch looks up only the new ones. They are forgotten unless the
/// last batch was committed, and nothing else has been written since.
/// </summary>
public sealed class KnownNames
{
    private const int Most = 100_000;

    private (int SourceId, LedgerPlace Place)? trueAt;

    internal Dictionary<long, EntityRow> ById { get; } = [];

    internal Dictionary<(string Kind, bool IsKey, string Text), EntityRow> ByName { get; } = [];

    internal void Begin(LedgerTurn turn, int sourceId)
    {
        if (trueAt != (sourceId, turn.Place) || ByName.Count > Most)
        {
            ById.Clear();
            ByName.Clear();
        }

        trueAt = null;
    }

    /// <summary>Says that the rows here are those of the database, as this turn has left them so far.</summary>
    internal void Keep(LedgerTurn turn, int sourceId)
    {
        var place = turn.Place;
        turn.Committed += () => trueAt = (sourceId, place);
    }
}
