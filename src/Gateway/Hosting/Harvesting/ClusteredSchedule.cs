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
            if (database.Kind is DatabaseKind.Postgres)
            {
                store.UsePostgres(Npgsql.NpgsqlFactory.Instance, database.Connection);
            }
            else
            {
                store.UseSqlServer(Microsoft.Data.SqlClient.SqlClientFactory.Instance, database.Connection);
            }

            store.ProvisionSchema();
            store.ConfigureStore(options => options.DbRetryInterval = TimeSpan.FromSeconds(3));

            // Writing off a node that is only slow does no harm: its lease on the source still holds.
            store.UseClustering(cluster =>
            {
                cluster.CheckinInterval = TimeSpan.FromSeconds(2);
                cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(5);
            });
        });
    }
}
