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
}

/// <summary>A failure of the database or the disk that passes without a change to the input or the program.</summary>
/// <param name="Cause">In the driver's words, which can name hosts and paths.</param>
public sealed record StoreFault(FaultKind Kind, string Cause)
{
    /// <summary>Fit for anyone to read.</summary>
    public string Summary => Kind is FaultKind.Away ? "The database is not answering" : "The disk is full or cannot be written";

    /// <summary>For whoever runs the gateway.</summary>
    public string Message => $"{Summary} ({Cause.TrimEnd('.')}). What was stored before is kept.";

    /// <summary>Null if neither the exception nor any that caused it is such a fault.</summary>
    public static StoreFault? Of(Exception? e)
    {
        for (var cause = e; cause is not null; cause = cause.InnerException)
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

        // ENOSPC and EDQUOT on Linux, and Windows's two codes for a full disk.
        IOException { HResult: 28 or 122 or unchecked((int)0x80070070) or unchecked((int)0x80070027) } => FaultKind.Disk,
        _ => null,
    };
}
