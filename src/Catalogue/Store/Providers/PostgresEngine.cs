using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Filmgate.Catalogue;

internal sealed class PostgresCatalogue(DbContextOptions<PostgresCatalogue> options) : CatalogueContext(options);

internal sealed class PostgresEngine(string connection, SecretKey? key = null) : DatabaseEngine
{
    private const string CheckAndLock = """
        DO $$ BEGIN
            IF getdatabaseencoding() <> 'UTF8' THEN
                RAISE 'Its encoding is %, which cannot hold every title. Create it with ENCODING UTF8.', getdatabaseencoding();
            END IF;
            PERFORM pg_advisory_lock(hashtext('filmgate'));
        END $$
        """;

    public override string SetUpCondition => "getdatabaseencoding() = 'UTF8'";

    // xmin is the transaction that last wrote a row. Unlike LISTEN, this works through a pooler and needs nothing of the writer.
    public override string ChangeMark => """
        SELECT string_agg(xmin::text, ' ') FROM (SELECT xmin FROM "Ledger" UNION ALL SELECT xmin FROM "Partners") AS written
        """;

    private DbContextOptions<PostgresCatalogue> ContextOptions => field ??= Options<PostgresCatalogue>(key)
        .UseNpgsql(connection, postgres => postgres.CommandTimeout(TimeoutSeconds).ExecutionStrategy(needs => new BriefRetry(needs)))
        .Options;

    public static FaultKind? FaultOf(NpgsqlException e) => e switch
    {
        { SqlState: PostgresErrorCodes.DiskFull or PostgresErrorCodes.IoError } => FaultKind.Disk,

        { SqlState: PostgresErrorCodes.DataCorrupted or PostgresErrorCodes.IndexCorrupted } => FaultKind.Damaged,

        // The second is what a former primary says during a failover.
        { IsTransient: true } or { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => FaultKind.Away,
        _ => null,
    };

    public override CatalogueContext NewContext() => new PostgresCatalogue(ContextOptions) { SecretKey = key };

    public override DbConnection NewConnection() => new NpgsqlConnection(connection);

    public override async Task InsertAsync(CatalogueContext db, BulkTable table, List<object> rows, CancellationToken cancellation)
    {
        await using var copy = await ((NpgsqlConnection)db.Database.GetDbConnection())
            .BeginBinaryImportAsync($"COPY \"{table.Name}\" ({table.ColumnList}) FROM STDIN (FORMAT BINARY)", cancellation);
        copy.Timeout = TimeSpan.FromSeconds(db.Database.GetCommandTimeout() ?? 0);
        var values = new object?[table.Columns.Length];
        foreach (var row in rows)
        {
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = table.Columns[i].ValueOf(row);
            }

            await copy.WriteRowAsync(cancellation, values);
        }

        await copy.CompleteAsync(cancellation);
    }

    public override async Task<IDisposable> BeginQueryAsync(CatalogueContext db, CancellationToken cancellation) =>
        await db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);

    public override Task BeginSnapshotAsync(CatalogueContext db, CancellationToken cancellation) => BeginQueryAsync(db, cancellation);

    // DELETE would scan a child table's dead rows once for each row of its parent.
    public override Task EmptyAsync(CatalogueContext db, IEnumerable<BulkTable> tables, CancellationToken cancellation) =>
        db.Database.ExecuteSqlRawAsync(
            string.Concat("TRUNCATE ", string.Join(',', tables.Select(table => $"\"{table.Name}\""))), cancellation);

    public override async Task ContinueKeysAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var generated = db.Model.GetRelationalModel().Tables.SelectMany(table => table.Columns)
            .Where(column => column.PropertyMappings[0].Property.ValueGenerated is ValueGenerated.OnAdd
                && column.ProviderClrType.IsPrimitive);
        foreach (var (table, column) in generated.Select(column => ($"\"{column.Table.Name}\"", column.Name)))
        {
            // Given no sequence or no rows, setval does nothing.
            var statement = $"SELECT setval(pg_get_serial_sequence('{table}', '{column}'), max(\"{column}\")) FROM {table}";
            await db.Database.ExecuteSqlRawAsync(statement, cancellation);
        }
    }

    public override async Task<IAsyncDisposable> LockForMigrationAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        try
        {
            if (!await creator.ExistsAsync(cancellation))
            {
                await creator.CreateAsync(cancellation);
            }
        }
        catch (PostgresException e) when (e.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another node made it first.
        }

        var unpooled = new NpgsqlConnectionStringBuilder(connection) { Pooling = false };
        return await HoldAsync(new NpgsqlConnection(unpooled.ConnectionString), CheckAndLock, cancellation);
    }
}
