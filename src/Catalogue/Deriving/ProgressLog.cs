using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Filmgate.Catalogue;

/// <summary>Says now and then how far a long task has come. Of one that is soon over it says nothing.</summary>
internal sealed class ProgressLog(ILogger log)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private Moment? first;
    private long lastSaid;

    /// <summary>Below 100 until the end, which is not a matter of progress.</summary>
    public static int Percent(long done, long total) => (int)Math.Clamp(100 * done / Math.Max(1, total), 0, 99);

    public void Note(string task, long done, long total)
    {
        var now = Stopwatch.GetTimestamp();
        if (first is null || first.Task != task || done < first.Done)
        {
            first = new Moment(task, done, now);
            lastSaid = now;
        }

        if (done == first.Done || Stopwatch.GetElapsedTime(lastSaid, now) < Interval)
        {
            return;
        }

        lastSaid = now;
        var left = Stopwatch.GetElapsedTime(first.At, now) * Math.Max(0, total - done) / (done - first.Done);
        var percent = Percent(done, total);
        var minutes = (int)Math.Ceiling(left.TotalMinutes);
        log.LogInformation("{Task}: {Percent}%, about {Minutes} min left.", task, percent, minutes);
    }

    /// <summary>The next task is timed afresh, even if it has the same name.</summary>
    public void End() => first = null;

    private sealed record Moment(string Task, long Done, long At);
}
