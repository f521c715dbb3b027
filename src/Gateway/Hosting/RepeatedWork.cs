using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Work that a server does after each change. A fault does not stop it, and is told once and not at each try.</summary>
/// <param name="warn">Is given the fault's message.</param>
internal sealed class RepeatedWork(Action<string> warn)
{
    private string? lastFault;

    /// <param name="pause">The least time between two rounds, so that a stream of changes is taken in batches.</param>
    public async Task FollowAsync(
        CatalogueWatch watch, Func<CancellationToken, Task> work, TimeSpan pause, CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            var change = watch.NextChange;
            await TryAsync(work, cancellation);
            await Task.Delay(pause, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (lastFault is null)
            {
                await change.WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    public async Task TryAsync(Func<CancellationToken, Task> work, CancellationToken cancellation)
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
                warn(e.Message);
            }

            lastFault = e.Message;
        }
    }
}
