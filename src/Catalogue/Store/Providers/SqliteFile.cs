using Microsoft.Data.Sqlite;

namespace Filmgate.Catalogue;

/// <summary>A SQLite database as a file, which may be missing, damaged, or on a disk that is full.</summary>
internal sealed class SqliteFile(string connection)
{
    /// <summary>What SQLite adds to the name for the files that belong with it. The database itself comes last.</summary>
    private static readonly string[] Endings = ["-wal", "-shm", "-journal", ""];

    public string Path => System.IO.Path.GetFullPath(new SqliteConnectionStringBuilder(connection).DataSource);

    /// <summary>Null for a database on a server.</summary>
    public static SqliteFile? Of(DatabaseSettings settings) =>
        settings.Kind is DatabaseKind.Sqlite ? new SqliteFile(settings.Connection) : null;

    /// <summary>A connection of its own, which has cached nothing; null if there is no file.</summary>
    public async Task<SqliteConnection?> OpenAsync(CancellationToken cancellation)
    {
        if (!File.Exists(Path))
        {
            return null;
        }

        try
        {
            return await OpenAsync("PRAGMA schema_version", cancellation);
        }
        catch (SqliteException e) when (StoreFault.Of(e) is { Kind: FaultKind.Disk })
        {
            // The first to open the database makes a file that all share. With no room for that, it can still be read by one alone.
            return await OpenAsync("PRAGMA locking_mode=EXCLUSIVE; PRAGMA schema_version", cancellation);
        }
    }

    /// <summary>Reads every page. The result is in SQLite's words, and empty for a sound or missing file.</summary>
    /// <param name="withIndexes">Whether to compare each index with its table too, which takes several times as long.</param>
    public async Task<List<string>> FindDamageAsync(bool withIndexes, CancellationToken cancellation)
    {
        try
        {
            await using var open = await OpenAsync(cancellation);
            return open is null ? [] : await FindDamageAsync(open, withIndexes, cancellation);
        }
        catch (SqliteException e) when (StoreFault.Of(e) is { Kind: FaultKind.Damaged })
        {
            return [e.Message];
        }
    }

    /// <summary>No other process may have it open.</summary>
    public void MoveInto(string folder)
    {
        SqliteEngine.ClosePools(connection);
        foreach (var file in Endings.Select(ending => new FileInfo(Path + ending)).Where(file => file.Exists))
        {
            file.MoveTo(System.IO.Path.Combine(folder, file.Name));
        }
    }

    private static async Task<List<string>> FindDamageAsync(SqliteConnection open, bool withIndexes, CancellationToken cancellation)
    {
        await using var stopping = cancellation.Register(() => SQLitePCL.raw.sqlite3_interrupt(open.Handle));
        await using var check = new SqliteCommand(withIndexes ? "PRAGMA integrity_check(5)" : "PRAGMA quick_check(1)", open);
        try
        {
            await using var row = await check.ExecuteReaderAsync(cancellation);
            var lines = new List<string>();
            while (await row.ReadAsync(cancellation))
            {
                lines.AddRange(row.GetString(0).Split('\n'));
            }

            return lines.FindAll(line => line is not ("ok" or "*** in database main ***"));
        }
        catch (SqliteException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
    }

    private async Task<SqliteConnection> OpenAsync(string firstRead, CancellationToken cancellation)
    {
        var existing = new SqliteConnectionStringBuilder(connection) { Mode = SqliteOpenMode.ReadWrite, Pooling = false };
        var open = new SqliteConnection(existing.ConnectionString);
        try
        {
            await open.OpenAsync(cancellation);
            await using var read = new SqliteCommand(firstRead, open);
            await read.ExecuteNonQueryAsync(cancellation);
            return open;
        }
        catch
        {
            await open.DisposeAsync();
            throw;
        }
    }
}
