using Microsoft.Data.Sqlite;

namespace Filmgate.Catalogue;

public enum DatabaseKind
{
    Sqlite,
    SqlServer,
    Postgres,
}

/// <summary>Which database holds the catalogue. A class and not a record, so that printing it shows no password.</summary>
public sealed class DatabaseSettings(DatabaseKind kind, string connection)
{
    public DatabaseKind Kind { get; } = kind;

    public string Connection { get; } = connection;

    /// <summary>Null where secrets are stored as they are.</summary>
    internal SecretKey? SecretKey { get; init; }

    public static DatabaseSettings SqliteFile(string path) =>
        new(DatabaseKind.Sqlite, new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString);

    public override string ToString() => Kind switch
    {
        DatabaseKind.SqlServer => "the SQL Server database that the setting Connection (FILMGATE_CONNECTION) names",
        DatabaseKind.Postgres => "the PostgreSQL database that the setting Connection (FILMGATE_CONNECTION) names",
        _ => "the SQLite database",
    };
}
