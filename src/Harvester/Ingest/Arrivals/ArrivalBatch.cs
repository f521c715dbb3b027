using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Arrivals that are stored in one transaction, with all that their provider wants committed beside them.</summary>
internal sealed record ArrivalBatch(IReadOnlyList<Arrival> Arrivals)
{
    /// <summary>Where a later run goes on, in the provider's own words. It is kept in the leased partner's row.</summary>
    public string? Checkpoint { get; init; }

    /// <summary>Null where it is enough to count the arrivals.</summary>
    public BatchProgress? Progress { get; init; }

    /// <summary>How many records the provider left out on purpose.</summary>
    public int Skipped { get; init; }

    /// <summary>Writes the provider's own rows.</summary>
    public Func<LedgerTurn, Task> SaveAsync { get; init; } = _ => Task.CompletedTask;
}

/// <summary>Entries received so far, and expected in all.</summary>
internal sealed record BatchProgress(long Received, long? Expected);
