using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Follows changed rules while the server runs, since a file or the console can change them at any time.</summary>
internal sealed class DerivationUpkeep(Derivations derivations, CatalogueWatch watch, ILogger<DerivationUpkeep> log) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly RepeatedWork work =
        new(fault => log.LogWarning("Derived data could not be brought up to date, and will be tried again: {Fault}", fault));

    // Noted before the first request, so that the first records of a new catalogue are not taken for those of an older version.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await work.TryAsync(derivations.NoteVersionsAsync, cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        work.FollowAsync(watch, derivations.CatchUpAsync, Pause, stoppingToken);
}
