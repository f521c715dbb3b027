using System.Collections.Concurrent;
using System.Diagnostics;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class PageCostTests(DemoSite site)
{
    [Fact]
    public async Task No_page_of_a_record_reads_through_a_table_that_grows_with_the_catalogue()
    {
        var gateway = site.Gateway;
        var paths = (await gateway.SitemapAsync()).Where(address => char.IsDigit(address[^1])).GroupBy(address => address.Split('/')[^2])
            .SelectMany(kind => kind.Take(12));
        using var queries = new Queries(gateway);

        // EF Core looks for new listeners only now and then. The first search also brings the index up to date.
        await Eventually.TrueAsync(
            "queries are reported", async () => await gateway.PageAsync("/search") is not null && !queries.Seen.IsEmpty);
        queries.Seen.Clear();
        foreach (var path in paths)
        {
            await gateway.PageAsync(path);
        }

        await using var db = gateway.Get<CatalogueStore>().Staff();
        await db.Database.OpenConnectionAsync();
        var scans = new List<string>();
        foreach (var (sql, parameters) in queries.Seen.Where(query => !query.Key.Contains("FROM \"Partners\"")))
        {
            await using var explain = new SqliteCommand($"EXPLAIN QUERY PLAN {sql}", (SqliteConnection)db.Database.GetDbConnection());
            explain.Parameters.AddRange(parameters);
            await using var steps = await explain.ExecuteReaderAsync();
            while (await steps.ReadAsync())
            {
                var step = steps.GetString(3);
                scans.AddRange((step.StartsWith("SCAN", StringComparison.Ordinal) && !step.Contains("VIRTUAL TABLE"))
                    || step.Contains("AUTOMATIC") ? [$"{step}\n{sql}"] : []);
            }
        }

        Assert.Contains(queries.Seen.Keys, sql => sql.Contains("\"Relations\""));
        Assert.True(scans.Count == 0, string.Join("\n\n", scans));
    }

    /// <summary>The statements that one gateway runs while it answers requests.</summary>
    private sealed class Queries : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object>>, IDisposable
    {
        private readonly ConcurrentBag<IDisposable> subscriptions = [];
        private readonly TestGateway gateway;

        public Queries(TestGateway gateway)
        {
            this.gateway = gateway;
            subscriptions.Add(DiagnosticListener.AllListeners.Subscribe(this));
        }

        public ConcurrentDictionary<string, SqliteParameter[]> Seen { get; } = [];

        public void OnNext(DiagnosticListener value)
        {
            if (value.Name == DbLoggerCategory.Name)
            {
                subscriptions.Add(value.Subscribe(this, name => name == RelationalEventId.CommandExecuting.Name));
            }
        }

        public void OnNext(KeyValuePair<string, object> value)
        {
            if (value.Value is CommandEventData { Command: SqliteCommand command }
                && command.Connection.DataSource.StartsWith(gateway.Data, StringComparison.Ordinal)
                && gateway.Get<IHttpContextAccessor>().HttpContext is not null)
            {
                Seen[command.CommandText] = [.. command.Parameters.Cast<SqliteParameter>()
                    .Select(parameter => new SqliteParameter(parameter.ParameterName, parameter.Value))];
            }
        }

        public void OnCompleted()
        {
        }

        public void OnError(Exception error) => throw error;

        public void Dispose() => subscriptions.ToList().ForEach(subscription => subscription.Dispose());
    }
}
