using System.Data.Common;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>
/// While the server is away, one connection keeps trying and all other callers are told at once. The driver would let each try in turn
/// for its whole time-out, so that a request waited a minute for its 503.
/// </summary>
internal sealed class SqlServerOutage(string unpooled) : DbConnectionInterceptor
{
    /// <summary>Long enough for a server that is back to answer.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private Task trying = Task.CompletedTask;
    private volatile Exception? lastFailure;

    public override async ValueTask<InterceptionResult> ConnectionOpeningAsync(
        DbConnection connection, ConnectionEventData eventData, InterceptionResult result, CancellationToken cancellationToken = default)
    {
        if (lastFailure is null)
        {
            return result;
        }

        await Task.WhenAny(SharedTry(), Task.Delay(Patience, cancellationToken));
        return lastFailure is { } failure ? throw new IOException("SQL Server is still away.", failure) : result;
    }

    public override Task ConnectionFailedAsync(
        DbConnection connection, ConnectionErrorEventData eventData, CancellationToken cancellationToken = default)
    {
        // Only a server that cannot be reached is slow to say so. A missing database is asked about, and then made.
        if (eventData.Exception is SqlException { Class: >= 20 } or SqlException { Number: -2 })
        {
            lastFailure = eventData.Exception;
        }

        return Task.CompletedTask;
    }

    private Task SharedTry()
    {
        lock (gate)
        {
            if (trying.IsCompleted)
            {
                trying = Task.Run(TryAsync);
            }

            return trying;
        }
    }

    private async Task TryAsync()
    {
        try
        {
            await using var connection = new SqlConnection(unpooled);
            await connection.OpenAsync();
            lastFailure = null;
        }
        catch (SqlException e)
        {
            lastFailure = e;
        }
    }
}
