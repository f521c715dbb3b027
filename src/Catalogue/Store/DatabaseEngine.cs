using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

/// <summary>All that differs between SQLite, SQL Server and PostgreSQL.</summary>
internal abstract class DatabaseEngine
{
    /// <summary>How long a statement may take. On SQLite it is how long a write waits for another process's.</summary>
    public const int TimeoutSeconds = 120;

    /// <summary>
    /// A condition in SQL that holds if <see cref="LockForMigrationAsync"/> and <see cref="AfterMigrationAsync"/> would find nothing to do
    /// or refuse. Null if only they can tell.
    /// </summary>
    public virtual string? SetUpCondition => null;

    /// <summary>
    /// A cheap query whose one value, on one connection, changes with each commit of the ledger or of a partner's row. Null if there is
    /// no such query.
    /// </summary>
    public virtual string? ChangeMark => null;

    public static DatabaseEngine For(DatabaseSettings settings) => settings.Kind switch
    {
        DatabaseKind.SqlServer => new SqlServerEngine(settings.Connection, settings.SecretKey),
        DatabaseKind.Postgres => new PostgresEngine(settings.Connection, settings.SecretKey),
        _ => new SqliteEngine(settings.Connection, settings.SecretKey),
    };

    public abstract CatalogueContext NewContext();

    /// <summary>One from the pool, not yet open, for reading without EF.</summary>
    public abstract DbConnection NewConnection();

    /// <summary>What ends an ordered query, to get only so many of its rows.</summary>
    public virtual string Limit(int count) => FormattableString.Invariant($"LIMIT {count}");

    /// <summary>A context for the <see cref="Ledger"/>, which uses one at a time.</summary>
    public virtual CatalogueContext NewWriterContext() => NewContext();

    /// <summary>The columns of the <see cref="LedgerRow"/> that every OAI-PMH request asks for.</summary>
    public virtual async Task<LedgerRow> ReadLedgerAsync(CancellationToken cancellation)
    {
        await using var db = NewContext();
        return await db.Set<LedgerRow>().SingleAsync(cancellation);
    }

    /// <summary>A context for reading that leaves the database as it is; null if there is no such database.</summary>
    public virtual async Task<CatalogueContext?> OpenExistingAsync(CancellationToken cancellation)
    {
        await using var asking = NewContext();
        return await ExistsAsync(asking, cancellation) ? NewContext() : null;
    }

    /// <summary>Inserts rows by the engine's fastest means, inside the context's transaction.</summary>
    public abstract Task InsertAsync(CatalogueContext db, BulkTable table, List<object> rows, CancellationToken cancellation);

    /// <summary>Inserts the rows of several tables, in the order given.</summary>
    public async Task InsertAsync(
        CatalogueContext db, IEnumerable<(BulkTable Table, List<object> Rows)> tables, CancellationToken cancellation)
    {
        foreach (var (table, rows) in tables)
        {
            await InsertAsync(db, table, rows, cancellation);
        }
    }

    /// <summary>Inserts rows whose parents are among them, or were read in this transaction. An engine may take that on trust.</summary>
    public virtual Task InsertWithParentsAsync(
        CatalogueContext db, IEnumerable<(BulkTable Table, List<object> Rows)> tables, CancellationToken cancellation) =>
        InsertAsync(db, tables, cancellation);

    /// <summary>
    /// Creates the database if need be, and keeps other processes from migrating it until the result is disposed or this process dies.
    /// </summary>
    public abstract Task<IAsyncDisposable> LockForMigrationAsync(CatalogueContext db, CancellationToken cancellation);

    /// <summary>Sees to what depends on the server and so can be no migration. It runs at every opening, under the same lock.</summary>
    public virtual Task AfterMigrationAsync(CatalogueContext db, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>See <see cref="CatalogueStore.BeginQueryAsync"/>.</summary>
    public abstract Task<IDisposable> BeginQueryAsync(CatalogueContext db, CancellationToken cancellation);

    /// <summary>Until the context is disposed, all that it reads is one state of the database. Writers are not held up.</summary>
    public abstract Task BeginSnapshotAsync(CatalogueContext db, CancellationToken cancellation);

    /// <summary>Deletes every row, inside the context's transaction. The tables come parents first.</summary>
    public virtual Task EmptyAsync(CatalogueContext db, IEnumerable<BulkTable> tables, CancellationToken cancellation) =>
        db.Database.ExecuteSqlRawAsync(Emptying(tables), cancellation);

    /// <summary>After rows were inserted with their own keys, makes the keys that the database generates go on above them.</summary>
    public virtual Task ContinueKeysAsync(CatalogueContext db, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>Runs deletions so that their bytes are overwritten, where the engine can be told to.</summary>
    public virtual Task WipingAsync(CatalogueContext db, Func<Task> delete) => delete();

    /// <summary>Clears the engine's log of what has been deleted, where it can be told to and no reader still needs that.</summary>
    public virtual Task EmptyLogAsync(CancellationToken cancellation) => Task.CompletedTask;

    protected virtual Task<bool> ExistsAsync(CatalogueContext db, CancellationToken cancellation) =>
        db.GetService<IRelationalDatabaseCreator>().ExistsAsync(cancellation);

    private static string Emptying(IEnumerable<BulkTable> tables) =>
        string.Concat(tables.Reverse().Select(table => $"DELETE FROM \"{table.Name}\";"));

    protected static DbContextOptionsBuilder<T> Options<T>(SecretKey? key)
        where T : CatalogueContext => new DbContextOptionsBuilder<T>()
        .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
        .AddInterceptors(ShownKeys.Interceptor, PortableArithmetic.Interceptor)
        // It is asked about every row that is read, so it is there only when needed.
        .AddInterceptors(key is null ? [] : [SealingInterceptor.Instance])
        // They cost more than reading a narrow row does.
        .EnableThreadSafetyChecks(false)
        // A test checks that the migrations match the model; checking at every start would build the model twice more.
        .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.PendingModelChangesWarning));

    /// <summary>Opens the connection and runs a statement that takes a lock for as long as it stays open.</summary>
    protected static async Task<IAsyncDisposable> HoldAsync(DbConnection connection, string statement, CancellationToken cancellation)
    {
        try
        {
            await connection.OpenAsync(cancellation);
            await using var command = connection.CreateCommand();
            command.CommandText = statement;
            command.CommandTimeout = 0;
            await command.ExecuteNonQueryAsync(cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }
}
