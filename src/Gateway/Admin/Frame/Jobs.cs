using System.Collections.Concurrent;
using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>Work that may outlast a request, such as an import. Pages find it again by name, on the server that started it.</summary>
internal sealed class Jobs(TimeProvider clock, ILogger<Jobs> log) : IHostedService, IDisposable
{
    private static readonly TimeSpan Memory = TimeSpan.FromDays(1);

    private readonly ConcurrentDictionary<string, Job> byName = [];
    private readonly CancellationTokenSource stopping = new();
    private readonly Lock starting = new();

    public Job? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>
    /// Starts the work unless work of that name is under way, and waits a moment, so that a small job needs no progress page.
    /// </summary>
    public async Task<Job> RunAsync(string name, Func<Job, CancellationToken, Task<object>> work)
    {
        var job = Begin(name, work);
        await Task.WhenAny(job.Work, Task.Delay(TimeSpan.FromSeconds(2), clock));
        return job;
    }

    public void Forget(string name) => byName.TryRemove(name, out _);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await stopping.CancelAsync();
        await Task.WhenAll(byName.Values.Select(job => job.Work));
    }

    public void Dispose() => stopping.Dispose();

    private Job Begin(string name, Func<Job, CancellationToken, Task<object>> work)
    {
        lock (starting)
        {
            var now = clock.GetUtcNow().UtcDateTime;
            foreach (var old in byName.Where(pair => !pair.Value.IsRunning && now - pair.Value.StartedAt > Memory))
            {
                Forget(old.Key);
            }

            if (Find(name) is { IsRunning: true } running)
            {
                return running;
            }

            var job = new Job(now);
            job.Work = Task.Run(() => CarryOutAsync(name, job, work));
            byName[name] = job;
            return job;
        }
    }

    private async Task CarryOutAsync(string name, Job job, Func<Job, CancellationToken, Task<object>> work)
    {
        try
        {
            job.Result = await work(job, stopping.Token);
        }
        catch (Exception failure) when (failure is FilmgateException or OperationCanceledException)
        {
            job.Error = failure.Message;
        }
        catch (Exception failure)
        {
            log.LogError(failure, "The job {Name} failed.", name);
            job.Error = "Something went wrong on the server. Its log has the details.";
        }

        job.EndedAt = clock.GetUtcNow().UtcDateTime;
    }
}

internal sealed class Job(DateTime startedAt)
{
    public DateTime StartedAt => startedAt;

    public DateTime? EndedAt { get; set; }

    public Task Work { get; set; } = Task.CompletedTask;

    public bool IsRunning => !Work.IsCompleted;

    /// <summary>How many records it has been through.</summary>
    public long Progress { get; set; }

    /// <summary>How many it will go through, where that is known.</summary>
    public long? Total { get; set; }

    public object? Result { get; set; }

    public string? Error { get; set; }

    public void Advance(long done, long? total)
    {
        Progress = done;
        Total = total;
    }

    /// <summary>As it stands now. A job that ended halfway through a page would show neither progress nor result.</summary>
    public Job Snapshot()
    {
        if (!IsRunning)
        {
            return this;
        }

        return new Job(startedAt) { Work = new TaskCompletionSource().Task, Progress = Progress, Total = Total };
    }
}
