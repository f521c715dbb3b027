using Filmgate.Catalogue;
using Quartz;

namespace Filmgate.Gateway;

/// <summary>
/// On a database server, Quartz keeps its jobs there, so that each goes to one node and those of a dead node are released.
/// </summary>
internal static class ClusteredSchedule
{
    public static void ClusterOn(this IQuartzBuilder quartz, DatabaseSettings database)
    {
        if (database.Kind is DatabaseKind.Sqlite)
        {
            return;
        }

        // A node hears of another's jobs only by asking.
        quartz.ConfigureScheduler(scheduler => scheduler.IdleWaitTime = TimeSpan.FromSeconds(2));
        quartz.UsePersistentStore(store =>
        {
            // Where the tables are whole this only looks. It finishes what a killed command began.
            Connect(store, database).ProvisionSchema();
            store.ConfigureStore(options => options.DbRetryInterval = TimeSpan.FromSeconds(3));

            // Writing off a node that is only slow does no harm: its lease on the source still holds.
            store.UseClustering(cluster =>
            {
                cluster.CheckinInterval = TimeSpan.FromSeconds(2);
                cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(5);
            });
        });
    }

    /// <summary>
    /// Whichever command migrates the database makes Quartz's tables too, so that a server's account needs no right to make tables.
    /// </summary>
    public static async Task EnsureTablesAsync(CatalogueStore store, CancellationToken cancellation)
    {
        if (store.Settings.Kind is DatabaseKind.Sqlite)
        {
            return;
        }

        if (await HasTablesAsync(store, cancellation))
        {
            return;
        }

        await using var db = store.Staff();
        await using var alone = await store.Engine.LockForMigrationAsync(db, cancellation);
        var services = new ServiceCollection().AddLogging();
        services.AddQuartz(quartz => quartz.UsePersistentStore(tables => Connect(tables, store.Settings).ProvisionSchema()));
        await using var provider = services.BuildServiceProvider();
        try
        {
            var scheduler = await provider.GetRequiredService<ISchedulerFactory>().GetScheduler(cancellation);
            await scheduler.Shutdown(waitForJobsToComplete: false, cancellation);
        }
        catch (SchedulerException e)
        {
            throw new FilmgateException(
                $"The tables of the schedule cannot be made ({e.GetBaseException().Message.TrimEnd('.')}). "
                + "Run any command, such as filmgate source list, once with an account that may create tables.",
                e);
        }
    }

    private static async Task<bool> HasTablesAsync(CatalogueStore store, CancellationToken cancellation)
    {
        const string LookUp = "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE UPPER(TABLE_NAME) = 'QRTZ_LOCKS'";
        using var plain = store.Plain();
        return await plain.RowsAsync<object>(LookUp, [], cancellation) is not [];
    }

    private static IPersistentStoreBuilder Connect(IPersistentStoreBuilder store, DatabaseSettings database)
    {
        if (database.Kind is DatabaseKind.Postgres)
        {
            store.UsePostgres(Npgsql.NpgsqlFactory.Instance, database.Connection);
        }
        else
        {
            store.UseSqlServer(Microsoft.Data.SqlClient.SqlClientFactory.Instance, SqlServerConnection.Prepared(database.Connection));
        }

        return store;
    }
}
