using System.Data;
using System.Data.Common;

namespace Filmgate.Catalogue;

/// <summary>
/// Tells all of a server's followers when the catalogue may have changed, so that they can rest until then. It is told of this process's
/// writes, and finds those of others by the database's <see cref="DatabaseEngine.ChangeMark"/>.
/// </summary>
/// <remarks>Its pauses are real time and not the catalogue's clock, because they wait for other processes.</remarks>
internal sealed class CatalogueWatch(CatalogueStore store)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(250);

    /// <summary>After this long a change is assumed, for the sake of what leaves no mark, such as a file that is spoilt in place.</summary>
    private static readonly TimeSpan LongestRest = TimeSpan.FromMinutes(1);

    private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes at the next change. Take it before reading the catalogue, or a change in between is missed.</summary>
    public Task NextChange => Volatile.Read(ref next).Task;

    public void Notify() => Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <summary>Looks until cancelled, on a thread of its own: waking the pool's threads would cost more than looking does.</summary>
    /// <param name="otherMarks">Each gives a value that changes with something outside the database.</param>
    public Task RunAsync(Func<object>[] otherMarks, CancellationToken cancellation) => Task.Factory.StartNew(
        () => Run(otherMarks, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>What cannot be read counts as changed. So followers keep trying through an outage, and miss nothing after it.</summary>
    private static object Read(Func<object> mark)
    {
        try
        {
            return mark();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return new object();
        }
    }

    private void Run(Func<object>[] otherMarks, CancellationToken cancellation)
    {
        using var connection = store.Engine.NewConnection();
        Func<object>[] marks = [() => MarkOf(connection), .. otherMarks];
        object[] seen = [];
        var rested = TimeSpan.Zero;
        do
        {
            var now = Array.ConvertAll(marks, Read);
            rested += BetweenLooks;
            if (!now.SequenceEqual(seen) || rested >= LongestRest)
            {
                seen = now;
                rested = TimeSpan.Zero;
                Notify();
            }
        }
        while (!cancellation.WaitHandle.WaitOne(BetweenLooks));
    }

    private object MarkOf(DbConnection connection)
    {
        if (store.Engine.ChangeMark is not { } sql)
        {
            return new object();
        }

        if (connection.State is not ConnectionState.Open)
        {
            connection.Close();
            connection.Open();
        }

        using var query = connection.CreateCommand();
        query.CommandText = sql;
        query.CommandTimeout = 5;
        return query.ExecuteScalar()!;
    }
}
