using System.Data.Common;
using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using SQLitePCL;

namespace Filmgate.Catalogue;

internal sealed class SqliteCatalogue(DbContextOptions<SqliteCatalogue> options) : CatalogueContext(options);

internal sealed class SqliteEngine(string connection, SecretKey? key = null) : DatabaseEngine
{
    private static readonly Pragmas ForReaders = new("PRAGMA cache_size=-4000");

    // A page of an index that many writes touch is copied from the log once for them all, if checkpoints are far enough apart.
    private static readonly Pragmas ForWriter = new("PRAGMA cache_size=-48000; PRAGMA wal_autocheckpoint=16000");

    // SQLite counts its memory under one lock for the whole process. This has no effect once a connection has been opened.
    static SqliteEngine()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MEMSTATUS, 0);
    }

    // A copy that another program has made may have lost the mode.
    public override string SetUpCondition => "(SELECT journal_mode FROM pragma_journal_mode) = 'wal'";

    public override string ChangeMark => "PRAGMA data_version";

    private DbContextOptions<SqliteCatalogue> ReaderOptions => field ??= OptionsFor(connection, ForReaders, key);

    private DbContextOptions<SqliteCatalogue> WriterOptions => field ??= OptionsFor(OfWriter(connection), ForWriter, key);

    public static FaultKind? FaultOf(SqliteException e) => e.SqliteErrorCode switch
    {
        raw.SQLITE_FULL or raw.SQLITE_IOERR or raw.SQLITE_READONLY => FaultKind.Disk,
        raw.SQLITE_BUSY or raw.SQLITE_CANTOPEN => FaultKind.Away,
        raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB => FaultKind.Damaged,
        _ => null,
    };

    public static void ClosePools(string connection)
    {
        foreach (var pooled in new[] { connection, OfWriter(connection) })
        {
            using var member = new SqliteConnection(pooled);
            SqliteConnection.ClearPool(member);
        }
    }

    public override CatalogueContext NewContext() => new SqliteCatalogue(ReaderOptions) { SecretKey = key };

    public override DbConnection NewConnection() => new SqliteConnection(connection);

    public override CatalogueContext NewWriterContext() => new SqliteCatalogue(WriterOptions) { SecretKey = key };

    // Setting up a context would cost nearly as much as all the rest of a cached page.
    public override async Task<LedgerRow> ReadLedgerAsync(CancellationToken cancellation)
    {
        await using var open = new SqliteConnection(connection);
        await open.OpenAsync(cancellation);
        await using var query = new SqliteCommand("SELECT OpenSince, LastSequence, CatalogueId, ConsoleStamp FROM Ledger", open);
        await using var row = await query.ExecuteReaderAsync(cancellation);
        await row.ReadAsync(cancellation);
        return new LedgerRow
        {
            OpenSince = row.IsDBNull(0) ? null : DateTime.SpecifyKind(row.GetDateTime(0), DateTimeKind.Utc),
            LastSequence = row.GetInt64(1),
            CatalogueId = row.GetString(2),
            ConsoleStamp = row.GetInt64(3),
        };
    }

    public override async Task<CatalogueContext?> OpenExistingAsync(CancellationToken cancellation)
    {
        if (await new SqliteFile(connection).OpenAsync(cancellation) is not { } open)
        {
            return null;
        }

        var db = NewContext();
        db.Database.SetDbConnection(open, contextOwnsConnection: true);
        return db;
    }

    public override Task InsertAsync(CatalogueContext db, BulkTable table, List<object> rows, CancellationToken cancellation)
    {
        SqliteInsert.Run(HandleOf(db), table, CollectionsMarshal.AsSpan(rows));
        return Task.CompletedTask;
    }

    // Looking up each row's parents would add a search of another table for every key. Unlike the pragma, this works inside a transaction.
    public override async Task InsertWithParentsAsync(
        CatalogueContext db, IEnumerable<(BulkTable Table, List<object> Rows)> tables, CancellationToken cancellation)
    {
        raw.sqlite3_db_config(HandleOf(db), raw.SQLITE_DBCONFIG_ENABLE_FKEY, 0, out _);
        try
        {
            await base.InsertWithParentsAsync(db, tables, cancellation);
        }
        finally
        {
            raw.sqlite3_db_config(HandleOf(db), raw.SQLITE_DBCONFIG_ENABLE_FKEY, 1, out _);
        }
    }

    public override async Task<IAsyncDisposable> LockForMigrationAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var beside = new SqliteConnectionStringBuilder { DataSource = db.Database.GetDbConnection().DataSource + ".lock", Pooling = false };
        var held = await HoldAsync(new SqliteConnection(beside.ConnectionString), "PRAGMA journal_mode=OFF; BEGIN EXCLUSIVE", cancellation);
        try
        {
            // EF's own lock is a row, which a killed process leaves behind for ever.
            await db.Database.ExecuteSqlRawAsync(
                "PRAGMA page_size=8192; PRAGMA journal_mode=WAL; DROP TABLE IF EXISTS \"__EFMigrationsLock\"", cancellation);
            return held;
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }

    public override async Task<IDisposable> BeginQueryAsync(CatalogueContext db, CancellationToken cancellation)
    {
        await BeginSnapshotAsync(db, cancellation);
        var handle = HandleOf(db);
        return cancellation.Register(() => raw.sqlite3_interrupt(handle));
    }

    public override async Task BeginSnapshotAsync(CatalogueContext db, CancellationToken cancellation)
    {
        await db.Database.OpenConnectionAsync(cancellation);

        // Deferred, so that it takes no write lock. It ends with the context's connection.
        var transaction = ((SqliteConnection)db.Database.GetDbConnection()).BeginTransaction(deferred: true);
        await db.Database.UseTransactionAsync(transaction, cancellation);
    }

    // Another connection string makes another pool. A connection's page cache is emptied whenever a different one commits.
    private static string OfWriter(string connection) => $"{connection};";

    public override async Task WipingAsync(CatalogueContext db, Func<Task> delete)
    {
        raw.sqlite3_exec(HandleOf(db), "PRAGMA secure_delete=ON");
        try
        {
            await delete();
        }
        finally
        {
            raw.sqlite3_exec(HandleOf(db), "PRAGMA secure_delete=OFF");
        }
    }

    public override async Task EmptyLogAsync(CancellationToken cancellation)
    {
        await using var db = NewContext();
        await db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)", cancellation);
    }

    private static DbContextOptions<SqliteCatalogue> OptionsFor(string connection, Pragmas pragmas, SecretKey? key) =>
        Options<SqliteCatalogue>(key)
            .UseSqlite(
                connection,
                sqlite => sqlite.CommandTimeout(TimeoutSeconds).UseParameterizedCollectionMode(ParameterTranslationMode.Parameter))
            .ReplaceService<IMigrationsSqlGenerator, ClusteringSqlGenerator>()
            .AddInterceptors(pragmas, new SqliteWorkOrder())
            .Options;

    private static sqlite3 HandleOf(CatalogueContext db) => ((SqliteConnection)db.Database.GetDbConnection()).Handle!;

    private sealed class Pragmas(string own) : DbConnectionInterceptor
    {
        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            var open = (SqliteConnection)connection;
            raw.sqlite3_exec(open.Handle, $"PRAGMA busy_timeout=5000; PRAGMA synchronous=FULL; PRAGMA journal_size_limit=150000000; {own}");

            // SQLite's own change only ASCII letters. Every opening needs these: the pool takes them away, and the built-in ones with them.
            open.CreateFunction("lower", (string? text) => text?.ToLowerInvariant(), isDeterministic: true);
            open.CreateFunction("upper", (string? text) => text?.ToUpperInvariant(), isDeterministic: true);
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }

    /// <summary>Stores a table with a composite key in key order, which spares it a second B-tree.</summary>
    private sealed class ClusteringSqlGenerator(MigrationsSqlGeneratorDependencies dependencies, IRelationalAnnotationProvider annotations)
        : SqliteMigrationsSqlGenerator(dependencies, annotations)
    {
        protected override void Generate(
            CreateTableOperation operation, IModel? model, MigrationCommandListBuilder builder, bool terminate = true)
        {
            base.Generate(operation, model, builder, terminate: false);
            builder.Append(operation.PrimaryKey?.Columns.Length > 1 ? " WITHOUT ROWID" : "");
            if (terminate)
            {
                builder.AppendLine(";").EndCommand();
            }
        }
    }
}
