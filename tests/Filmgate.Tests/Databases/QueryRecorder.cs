using System.Collections.Concurrent;
using System.Diagnostics;
using System.Linq.Expressions;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Tests;

/// <summary>
/// Collects every query and hand-written statement that the program runs on SQLite in this process, whichever test makes it do so.
/// </summary>
internal sealed partial class QueryRecorder : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object>>
{
    private static readonly string[] Events =
        [CoreEventId.QueryCompilationStarting.Name, CoreEventId.QueryExecutionPlanned.Name, RelationalEventId.CommandExecuting.Name];

    [ThreadStatic]
    private static Expression compiling;

    public static ConcurrentQueue<Expression> Queries { get; } = [];

    /// <summary>With each list of ids cut to one.</summary>
    public static ConcurrentDictionary<string, bool> Statements { get; } = [];

    public static IDisposable Start() => DiagnosticListener.AllListeners.Subscribe(new QueryRecorder());

    public void OnNext(DiagnosticListener value)
    {
        if (value.Name == DbLoggerCategory.Name)
        {
            value.Subscribe(this, name => Array.IndexOf(Events, name) >= 0);
        }
    }

    public void OnNext(KeyValuePair<string, object> value)
    {
        switch (value.Value)
        {
            case QueryExpressionEventData { Context: SqliteCatalogue } query when query.EventId == CoreEventId.QueryCompilationStarting:
                compiling = query.Expression;
                break;

            // Only a query that SQLite could translate gets this far.
            case QueryExpressionEventData { Context: SqliteCatalogue }:
                Queries.Enqueue(compiling);
                break;
            case CommandEventData { Context: SqliteCatalogue, CommandSource: CommandSource.ExecuteSqlRaw } raw
                when !raw.Command.CommandText.StartsWith("PRAGMA", StringComparison.Ordinal):
                Statements.TryAdd(Numbers().Replace(raw.Command.CommandText, "1"), true);
                break;
        }
    }

    public void OnCompleted()
    {
    }

    public void OnError(Exception error)
    {
    }

    [GeneratedRegex(@"\b\d+(,\d+)*")]
    private static partial Regex Numbers();
}
