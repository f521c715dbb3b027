using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Reads a source's stored originals and its waiting rejections through today's crosswalks. No partner is asked.</summary>
public sealed class Replayer(Intake intake, SourceList sources)
{
    /// <param name="name">Null for every source, each in a run of its own. One that fails does not stop the others.</param>
    /// <param name="onlyRejected">Leave the stored records alone.</param>
    /// <exception cref="FilmgateException">The named source does not exist, or is being harvested.</exception>
    public async Task<RunReport> ReplayAsync(string? name, bool onlyRejected, RunWatcher watcher, CancellationToken cancellation)
    {
        if (name is not null)
        {
            return await ReplayOneAsync(name, onlyRejected, watcher, cancellation);
        }

        var total = new RunReport(RunStatus.Complete) { Kind = RunKind.Replay, StartedAt = intake.Clock.UtcSecond() };
        foreach (var source in await sources.AllAsync(cancellation))
        {
            try
            {
                total = total.Plus(await ReplayOneAsync(source.Name, onlyRejected, watcher, cancellation));
            }
            catch (FilmgateException failure)
            {
                total = total.Plus(new RunReport(RunStatus.Failed) { Error = failure.Message });
            }
        }

        return total;
    }

    private async Task<RunReport> ReplayOneAsync(string name, bool onlyRejected, RunWatcher watcher, CancellationToken cancellation)
    {
        var source = await sources.RowAsync(name, cancellation);
        await using var lease = await SourceLease.TakeIfPartnerAsync(intake, source, cancellation);
        cancellation = lease?.Cancellation ?? cancellation;
        var run = await RunJournal.StartAsync(intake, lease?.Partner.Source ?? source, RunKind.Replay, lease, watcher, cancellation);
        return await run.CompleteAsync(() => IngestLoop.RunAsync(intake, run, new ReplayProvider(intake, onlyRejected), cancellation));
    }
}
