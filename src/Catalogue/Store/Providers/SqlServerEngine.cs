using System.Data;
using System.Data.Common;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

internal sealed class SqlServerCatalogue(DbContextOptions<SqlServerCatalogue> options) : CatalogueContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);
        foreach (var column in modelBuilder.Model.GetEntityTypes().SelectMany(type => type.GetDeclaredProperties()))
        {
            if (column.FindAnnotation(CaseSensitiveColumns.Annotation) is not null)
            {
                column.SetCollation(SqlServerCollations.Exact);
            }
        }

        foreach (var index in modelBuilder.Model.GetEntityTypes().SelectMany(type => type.GetDeclaredIndexes()))
        {
            if (index[FlagFilters.Annotation] is string filter)
            {
                index.SetFilter(filter);
            }
        }
    }
}

internal sealed class SqlServerEngine : DatabaseEngine
{
    private const int DatabaseExists = 1801;
    private const int MayNotCreateDatabase = 262;

    private readonly string connection;
    private readonly SecretKey? key;
    private readonly DbContextOptions<SqlServerCatalogue> options;

    public SqlServerEngine(string given, SecretKey? key = null)
    {
        this.key = key;
        connection = SqlServerConnection.Prepared(given);
        options = Options<SqlServerCatalogue>(key)
            .UseSqlServer(connection, server => server.CommandTimeout(TimeoutSeconds).ExecutionStrategy(needs => new BriefRetry(needs)))
            .AddInterceptors(CollationConflicts.Interceptor, BlockingReader.ForDocuments, new SqlServerOutage(Unpooled))
            .Options;
    }

    private string Unpooled => new SqlConnectionStringBuilder(connection) { Pooling = false }.ConnectionString;

    public static FaultKind? FaultOf(SqlException e) => e switch
    {
        // A full filegroup, log or version store, and Azure's size quota.
        { Number: 1101 or 1105 or 9002 or 3958 or 40544 } => FaultKind.Disk,

        // A page that cannot be read, or fails its checksum.
        { Number: 823 or 824 } => FaultKind.Damaged,

        // Severity 20 and above ends the connection.
        { Class: >= 20 } => FaultKind.Away,

        // A time-out, a deadlock, a database that is recovering, read-only or failing over, a server that is shutting down, and
        // Azure's moves and throttling.
        { Number: -2 or 1205 or 922 or 976 or 983 or 3906 or 4060 or 6005 or 10928 or 10929 or 40197 or 40501 or 40613 } => FaultKind.Away,
        _ => null,
    };

    public override CatalogueContext NewContext() => new SqlServerCatalogue(options) { SecretKey = key };

    public override DbConnection NewConnection() => new SqlConnection(connection);

    public override string Limit(int count) => FormattableString.Invariant($"OFFSET 0 ROWS FETCH NEXT {count} ROWS ONLY");

    public override async Task InsertAsync(CatalogueContext db, BulkTable table, List<object> rows, CancellationToken cancellation)
    {
        using var copy = new SqlBulkCopy(
            (SqlConnection)db.Database.GetDbConnection(),
            SqlBulkCopyOptions.CheckConstraints | SqlBulkCopyOptions.KeepNulls | SqlBulkCopyOptions.KeepIdentity,
            (SqlTransaction?)db.Database.CurrentTransaction?.GetDbTransaction());
        copy.DestinationTableName = $"[{table.Name}]";
        copy.BulkCopyTimeout = db.Database.GetCommandTimeout() ?? 0;
        using var data = new DataTable();
        foreach (var column in table.Columns)
        {
            data.Columns.Add(column.Name, column.Type);
            copy.ColumnMappings.Add(column.Name, column.Name);
        }

        foreach (var row in rows)
        {
            data.Rows.Add(Array.ConvertAll(table.Columns, column => column.ValueOf(row) ?? DBNull.Value));
        }

        await copy.WriteToServerAsync(data, cancellation);
    }

    // Not a snapshot: a pooled connection keeps its isolation level, and the next write on it would fail whenever it met another.
    public override async Task<IDisposable> BeginQueryAsync(CatalogueContext db, CancellationToken cancellation) =>
        await db.Database.BeginTransactionAsync(IsolationLevel.ReadCommitted, cancellation);

    public override Task BeginSnapshotAsync(CatalogueContext db, CancellationToken cancellation)
    {
        db.Database.SetConnectionString(Unpooled);
        return db.Database.BeginTransactionAsync(IsolationLevel.Snapshot, cancellation);
    }

    public override async Task<IAsyncDisposable> LockForMigrationAsync(CatalogueContext db, CancellationToken cancellation)
    {
        if (!await ExistsAsync(db, cancellation))
        {
            await CreateAsync(db, cancellation);
        }

        if (!await db.Database.SqlQueryRaw<int>(SqlServerStatements.RowVersionsInUse).AnyAsync(cancellation))
        {
            await UseRowVersionsAsync(db, cancellation);
        }

        return await HoldAsync(new SqlConnection(Unpooled), SqlServerStatements.LockForMigration, cancellation);
    }

    public override Task AfterMigrationAsync(CatalogueContext db, CancellationToken cancellation) =>
        SqlServerCollations.ModerniseAsync(db, cancellation);

    /// <summary>Error 4060, which EF takes for a missing database, also comes for one that is offline or closed to this login.</summary>
    protected override async Task<bool> ExistsAsync(CatalogueContext db, CancellationToken cancellation)
    {
        if (await base.ExistsAsync(db, cancellation))
        {
            return true;
        }

        await using var master = new SqlConnection(new SqlConnectionStringBuilder(Unpooled) { InitialCatalog = "master" }.ConnectionString);
        await master.OpenAsync(cancellation);
        await using var lookUp = new SqlCommand(SqlServerStatements.CountDatabasesOfName, master);
        lookUp.Parameters.AddWithValue("@name", db.Database.GetDbConnection().Database);
        return await lookUp.ExecuteScalarAsync(cancellation) is > 0;
    }

    private static async Task CreateAsync(CatalogueContext db, CancellationToken cancellation)
    {
        try
        {
            await db.GetService<IRelationalDatabaseCreator>().CreateAsync(cancellation);
        }
        catch (SqlException e) when (e.Number == DatabaseExists)
        {
            // Another node made it first.
        }
        catch (SqlException e) when (e.Number == MayNotCreateDatabase)
        {
            throw new FilmgateException(
                $"This login can neither open the database {db.Database.GetDbConnection().Database} nor create it. "
                + "Ask the server's administrator to create it, or to give the login a user in it.",
                e);
        }
    }

    /// <summary>Nodes that start together are in each other's way for a moment, so this tries several times.</summary>
    private async Task UseRowVersionsAsync(CatalogueContext db, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                SqlConnection.ClearPool((SqlConnection)db.Database.GetDbConnection());
                await using var done = await HoldAsync(new SqlConnection(Unpooled), SqlServerStatements.UseRowVersions, cancellation);
                return;
            }
            catch (SqlException e) when (attempt == 5 && e.Class < 20)
            {
                throw new FilmgateException(
                    "Filmgate needs the options READ_COMMITTED_SNAPSHOT and ALLOW_SNAPSHOT_ISOLATION, and could not turn them on. "
                    + $"Ask the database's owner to, with ALTER DATABASE. SQL Server said: {e.Message}", e);
            }
            catch (SqlException e) when (e.Class < 20)
            {
                await Task.Delay(Random.Shared.Next(200, 1500), cancellation);
            }
        }
    }
}
