using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

internal enum HealthStatus
{
    Ready,

    /// <summary>It answers, but writes or backups fail, or the index has stopped.</summary>
    Degraded,

    /// <summary>The index does not yet hold what the catalogue held when the server started.</summary>
    Starting,
    Unavailable,
}

/// <param name="Problems">Fit for anyone to read: the log has hosts and paths.</param>
/// <param name="IndexLag">The age of the oldest change that cannot be searched yet; null if the database could not be asked.</param>
internal sealed record HealthReport(HealthStatus Status, List<string> Problems, TimeSpan? IndexLag);

/// <summary>Finds out, each time it is asked and now and then for the log, whether this server can do its work.</summary>
internal sealed class Health(
    CatalogueStore store,
    Ledger ledger,
    PublicRecords records,
    IndexFolder index,
    Settings settings,
    OutageLog outages,
    DamageWatch damage,
    ScheduledBackups backups,
    TimeProvider clock) : BackgroundService
{
    private const string Damaged = "The database is damaged. Run filmgate check.";
    private const long LeastFreeBytes = 32 << 20;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan StalledAfter = TimeSpan.FromMinutes(2);

    // Harvests and the index try again well within this, so a disk that stays full keeps saying so.
    private static readonly TimeSpan FaultCountsFor = TimeSpan.FromMinutes(1);

    private readonly Lock gate = new();
    private Task<HealthReport>? checking;
    private long stampAtStart;

    /// <summary>Where the index was last seen to be behind, and since when.</summary>
    private (long Position, long Since)? behind;

    /// <summary>Callers who come together share one check, so that a database in trouble is not asked by each.</summary>
    public Task<HealthReport> CheckAsync()
    {
        lock (gate)
        {
            if (checking is not { IsCompleted: false })
            {
                checking = Task.Run(ExamineAsync);
            }

            return checking;
        }
    }

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        stampAtStart = await records.LatestStampAsync(cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(15));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await CheckAsync();
        }
    }

    private async Task<HealthReport> ExamineAsync()
    {
        var position = index.SavedPosition();
        var problems = DiskProblems();
        if (await damage.IsDamagedAsync())
        {
            return new(HealthStatus.Unavailable, [.. problems.Prepend(Damaged).Distinct()], null);
        }

        TimeSpan? lag;
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            lag = await IndexLagAsync(position, limit.Token).WaitAsync(limit.Token);
        }
        catch (FilmgateException e)
        {
            return new(HealthStatus.Unavailable, [e.Message, .. problems], null);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            var reason = limit.IsCancellationRequested ? $"no answer in {Patience.TotalSeconds} seconds" : e.Message;
            var fault = StoreFault.Of(e) ?? new(FaultKind.Away, reason);
            outages.Met(fault);
            return new(HealthStatus.Unavailable, [$"{fault.Summary}.", .. problems], null);
        }

        outages.DatabaseAnswered();
        if (HasStalled(position, isBehind: lag is not null))
        {
            problems.Add("The search index has stopped following the catalogue.");
        }

        if (problems.Count > 0)
        {
            return new(HealthStatus.Degraded, problems, lag ?? TimeSpan.Zero);
        }

        if (lag is not null && position < stampAtStart)
        {
            return new(HealthStatus.Starting, ["The search index is being built."], lag);
        }

        stampAtStart = 0;
        return new(HealthStatus.Ready, problems, lag ?? TimeSpan.Zero);
    }

    private bool HasStalled(long position, bool isBehind)
    {
        if (!isBehind)
        {
            behind = null;
            return false;
        }

        if (behind?.Position != position)
        {
            behind = (position, clock.GetTimestamp());
        }

        return clock.GetElapsedTime(behind.Value.Since) > StalledAfter;
    }

    /// <summary>Null if the index is up to date.</summary>
    private async Task<TimeSpan?> IndexLagAsync(long position, CancellationToken cancellation)
    {
        await store.VerifyAsync(cancellation);
        await using var db = store.Public();
        var oldest = await db.Set<RecordRow>().Where(row => row.Stamp > position).OrderBy(row => row.Stamp)
            .Select(row => (DateTime?)row.Datestamp).FirstOrDefaultAsync(cancellation);
        return clock.GetUtcNow().UtcDateTime - oldest;
    }

    private List<string> DiskProblems()
    {
        List<string> problems = [];
        if (ledger.DiskFailedAt is { } failed && clock.UtcSecond() - failed < FaultCountsFor)
        {
            problems.Add($"The database's disk is full or cannot be written: a write failed at {Datestamp.Format(failed)}.");
        }

        if (outages.DamageMetAt is { } met && clock.UtcSecond() - met < FaultCountsFor)
        {
            problems.Add(Damaged);
        }

        if (backups.Failure is not null)
        {
            problems.Add("The last scheduled backup failed.");
        }

        if (FreeBytes() < LeastFreeBytes)
        {
            problems.Add($"The data folder's disk is full: less than {LeastFreeBytes >> 20} MB are free.");
        }

        return problems;
    }

    /// <summary>Null where the system will not say, as for a network share on Windows.</summary>
    private long? FreeBytes()
    {
        try
        {
            return new DriveInfo(settings.DataFolder).AvailableFreeSpace;
        }
        catch (Exception e) when (e is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
