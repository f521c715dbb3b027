using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Keeps looking for changed rules while the server runs, since a file or the console can change them at any time.</summary>
internal sealed class DerivationUpkeep(Derivations derivations, ILogger<DerivationUpkeep> log) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private string? lastFault;

    // Noted before the first request, so that the first records of a new catalogue are not taken for those of an older version.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await TryAsync(derivations.NoteVersionsAsync, cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            await TryAsync(derivations.CatchUpAsync, stoppingToken);
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task TryAsync(Func<CancellationToken, Task> work, CancellationToken cancellation)
    {
        try
        {
            await work(cancellation);
            lastFault = null;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // A database that is away or full is reported once for the whole server.
            if (!cancellation.IsCancellationRequested && StoreFault.Of(e) is null && e.Message != lastFault)
            {
                log.LogWarning("Derived data could not be brought up to date, and will be tried again: {Fault}", e.Message);
            }

            lastFault = e.Message;
        }
    }
}
