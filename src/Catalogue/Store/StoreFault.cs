using System.Data.Common;
using Microsoft.Data.SqlClient;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Filmgate.Catalogue;

public enum FaultKind
{
    /// <summary>The database is down, restarting, unreachable or too busy.</summary>
    Away,

    /// <summary>A disk is full, or refuses to be written.</summary>
    Disk,

    /// <summary>The database has found its own files spoilt.</summary>
    Damaged,

    /// <summary>Another catalogue has been restored over the one that this process opened.</summary>
    Replaced,
}

/// <summary>A failure of the database or the disk that neither the input nor the program has caused.</summary>
/// <param name="Cause">In the driver's words, which can name hosts and paths.</param>
public sealed record StoreFault(FaultKind Kind, string Cause)
{
    internal const string DamageAdvice =
        "Stop the server and put back a backup with: filmgate restore FILE --force. What it replaces is set aside, not deleted.";

    /// <summary>Fit for anyone to read.</summary>
    public string Summary => Kind switch
    {
        FaultKind.Away => "The database is not answering",
        FaultKind.Disk => "The disk is full or cannot be written",
        FaultKind.Damaged => "The database is damaged",
        _ => "The database holds another catalogue than when this server started",
    };

    /// <summary>For whoever runs the gateway.</summary>
    public string Message => Kind switch
    {
        FaultKind.Damaged => $"{Summary} ({Cause.TrimEnd('.')}). {DamageAdvice}",
        FaultKind.Replaced => Cause,
        _ => $"{Summary} ({Cause.TrimEnd('.')}). What was stored before is kept.",
    };

    /// <summary>Null if neither the exception nor any that caused it is such a fault.</summary>
    public static StoreFault? Of(Exception? e)
    {
        foreach (var cause in e.AndCauses())
        {
            if (KindOf(cause) is { } kind)
            {
                return new StoreFault(kind, cause.Message);
            }
        }

        return null;
    }

    private static FaultKind? KindOf(Exception e) => e switch
    {
        SqliteException sqlite => SqliteEngine.FaultOf(sqlite),
        NpgsqlException postgres => PostgresEngine.FaultOf(postgres),
        SqlException server => SqlServerEngine.FaultOf(server),
        DbException => null,
        CatalogueReplacedException => FaultKind.Replaced,

        // ENOSPC and EDQUOT on Linux, and Windows's two codes for a full disk.
        IOException { HResult: 28 or 122 or unchecked((int)0x80070070) or unchecked((int)0x80070027) } => FaultKind.Disk,
        _ => null,
    };
}

internal sealed class CatalogueReplacedException()
    : FilmgateException("The database holds another catalogue than when this server started. Restart the server.");
