using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>What every way of taking records in works with.</summary>
public sealed record Intake(
    CatalogueStore Store, Ledger Ledger, CatalogueWriter Writer, CrosswalkSet Crosswalks, ProfileSet Profiles, HarvestSettings Settings,
    TimeProvider Clock)
{
    /// <summary>It goes by real time and not the catalogue's clock, because it waits for other processes.</summary>
    internal IngestPace Pace { get; } = new(Store, TimeProvider.System);

    /// <summary>Whether a server, this process or another, follows what is taken in.</summary>
    internal Func<bool> HasServer { get; init; } = () => false;

    internal DateTime Now => Clock.GetUtcNow().UtcDateTime;
}
