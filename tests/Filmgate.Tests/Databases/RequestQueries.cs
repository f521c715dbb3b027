using System.Collections.Concurrent;
using System.Diagnostics;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using SQLitePCL;

namespace Filmgate.Tests;

/// <summary>How SQLite runs a query.</summary>
/// <param name="Plan">The lines of EXPLAIN QUERY PLAN.</param>
/// <param name="Steps">The instructions that it takes, which show what a plan does not: where in an index it starts.</param>
internal sealed record QueryCost(string Sql, List<string> Plan, int Steps);

/// <summary>Notes the queries that one gateway sends to SQLite while it answers requests, as they are after any rewriting.</summary>
internal sealed class RequestQueries : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object>>, IDisposable
{
    private readonly ConcurrentBag<IDisposable> subscriptions = [];
    private readonly ConcurrentQueue<(string Sql, SqliteParameter[] Parameters)> seen = [];
    private readonly TestGateway gateway;

    public RequestQueries(TestGateway gateway)
    {
        this.gateway = gateway;
        subscriptions.Add(DiagnosticListener.AllListeners.Subscribe(this));
    }

    /// <summary>Explains each query so far, and runs it again to count its steps.</summary>
    public async Task<List<QueryCost>> CostsAsync()
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        await db.Database.OpenConnectionAsync();
        var connection = (SqliteConnection)db.Database.GetDbConnection();
        return [.. seen.Select(query => CostOf(connection, query.Sql, query.Parameters))];
    }

    public void OnNext(DiagnosticListener value)
    {
        if (value.Name == DbLoggerCategory.Name)
        {
            subscriptions.Add(value.Subscribe(this, name => name == RelationalEventId.CommandExecuted.Name));
        }
    }

    public void OnNext(KeyValuePair<string, object> value)
    {
        if (value.Value is CommandExecutedEventData { Command: SqliteCommand command }
            && command.Connection.DataSource.StartsWith(gateway.Data, StringComparison.Ordinal)
            && gateway.Get<IHttpContextAccessor>().HttpContext is not null)
        {
            var parameters = command.Parameters.Cast<SqliteParameter>();
            seen.Enqueue((command.CommandText, [.. parameters.Select(given => new SqliteParameter(given.ParameterName, given.Value))]));
        }
    }

    public void OnCompleted()
    {
    }

    public void OnError(Exception error) => throw error;

    public void Dispose() => subscriptions.ToList().ForEach(subscription => subscription.Dispose());

    private static QueryCost CostOf(SqliteConnection connection, string sql, SqliteParameter[] parameters)
    {
        using var command = new SqliteCommand($"EXPLAIN QUERY PLAN {sql}", connection);
        command.Parameters.AddRange(parameters);
        var plan = new List<string>();
        using (var lines = command.ExecuteReader())
        {
            while (lines.Read())
            {
                plan.Add(lines.GetString(3));
            }
        }

        command.CommandText = sql;
        using var rows = command.ExecuteReader();
        while (rows.Read())
        {
        }

        return new(sql, plan, raw.sqlite3_stmt_status(rows.Handle, raw.SQLITE_STMTSTATUS_VM_STEP, 0));
    }
}
