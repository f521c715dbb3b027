using System.Data.Common;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Microsoft.Data.SqlClient;
using Microsoft.Data.Sqlite;
using Microsoft.OData;

namespace Filmgate.Gateway;

/// <summary>Tells the failures of a query that its caller can mend from those of the server.</summary>
internal static partial class QueryFaults
{
    // The database's own words are not passed on, because they can quote a value from a row that the caller may not see.
    private const string CannotCompute =
        "The query cannot be computed. Look for a division by zero, a number that grows too large, or a negative position in a text.";

    private const string CannotRun =
        "The database cannot run this combination of query options. Try it in smaller steps, or with fewer functions.";

    /// <summary>How each driver ends a statement that was cancelled or ran out of time.</summary>
    public static bool IsInterruption(Exception failure) =>
        failure.AndCauses().Any(cause => cause is DbException or OperationCanceledException or TimeoutException);

    /// <summary>Null if the caller is not to blame.</summary>
    public static string? OfCaller(Exception e) => e switch
    {
        ODataException => AdviceToProgrammers().Replace(e.Message, ""),
        FilmgateException => e.Message,
        DbException { SqlState: ['2', '2', ..] } => CannotCompute,
        SqliteException when e.Message.Contains("overflow", StringComparison.Ordinal) => CannotCompute,
        SqlException server => OfSqlServer(server),
        DbException => null,
        OverflowException => CannotCompute,

        // Such messages hold a LINQ expression, which would tell the caller nothing.
        InvalidOperationException or NotSupportedException or NotImplementedException or ArgumentException or InvalidCastException
            when IsFromTranslation(e) => CannotRun,
        _ => null,
    };

    private static string? OfSqlServer(SqlException e) => e switch
    {
        // Division by zero, overflow, a bad length, and a number outside a function's domain.
        { Number: 8134 or 8115 or 220 or 232 or 248 or 517 or 536 or 537 or 3623 } => CannotCompute,

        // A missing table or column, and a refused right.
        { Number: 207 or 208 or 229 or 230 } => null,

        // These severities are for errors in a statement.
        { Class: 15 or 16 } when StoreFault.Of(e) is null => CannotRun,
        _ => null,
    };

    private static bool IsFromTranslation(Exception e) =>
        e.Source is { } source && (source.Contains("EntityFrameworkCore") || source.Contains("OData") || source.Contains("Linq"));

    /// <summary>The library ends a message about a limit by naming the property in our code that sets it.</summary>
    [GeneratedRegex(@"(?<=\.) [^.]*EnableQueryAttribute[^.]*\.")]
    private static partial Regex AdviceToProgrammers();
}
