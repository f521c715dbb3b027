using System.Data.Common;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>An open catalogue: migrated, and ready to hand out contexts.</summary>
public sealed class CatalogueStore
{
    private CatalogueStore(DatabaseSettings settings, DatabaseEngine engine, LedgerRow ledger)
    {
        Settings = settings;
        Engine = engine;
        CatalogueId = ledger.CatalogueId;
        CreatedAt = ledger.CreatedAt;
        ConsoleFiles = new ConsoleFileCache(engine);
        ConsoleFiles.Follow(ledger);
    }

    public DatabaseSettings Settings { get; }

    /// <summary>Tells this catalogue from every other: twelve random lower-case letters and digits.</summary>
    public string CatalogueId { get; }

    public DateTime CreatedAt { get; }

    internal DatabaseEngine Engine { get; }

    internal ConsoleFileCache ConsoleFiles { get; }

    /// <summary>Opens the database, making or migrating it first if need be.</summary>
    /// <exception cref="FilmgateException">It cannot be reached, or a newer Filmgate wrote it.</exception>
    public static Task<CatalogueStore> OpenAsync(DatabaseSettings settings, TimeProvider clock, CancellationToken cancellation) =>
        OpenAsync(settings, clock, say: _ => { }, cancellation);

    /// <param name="say">Is told how far an upgrade has come.</param>
    internal static async Task<CatalogueStore> OpenAsync(
        DatabaseSettings settings, TimeProvider clock, Action<string> say, CancellationToken cancellation)
    {
        try
        {
            var engine = DatabaseEngine.For(settings);
            var ledger = await QuickOpening.TryAsync(engine, settings.Kind, cancellation)
                ?? await SetUpAsync(engine, clock, say, cancellation);
            return new CatalogueStore(settings, engine, ledger);
        }
        catch (Exception e) when (IsFailureToOpen(e))
        {
            throw CannotOpen(settings, e);
        }
    }

    /// <summary>A context that sees only the entities and statements that an anonymous caller may.</summary>
    public CatalogueContext Public() => Engine.NewContext();

    /// <summary>A context that sees private rows too.</summary>
    public CatalogueContext Staff()
    {
        var db = Engine.NewContext();
        db.SeesPrivate = true;
        return db;
    }

    /// <summary>
    /// Readies a context for a query that a caller composed. Until the result is disposed, the statements of a split query see one state of
    /// the catalogue where the database can give that without blocking writers, and cancelling stops a statement that is running.
    /// </summary>
    public Task<IDisposable> BeginQueryAsync(CatalogueContext db, CancellationToken cancellation) =>
        Engine.BeginQueryAsync(db, cancellation);

    /// <summary>Asks the database whether it still holds the catalogue that was opened.</summary>
    /// <exception cref="FilmgateException">Another process has upgraded it, or restored another catalogue over it.</exception>
    public async Task VerifyAsync(CancellationToken cancellation)
    {
        await using var db = Public();
        await AppliedMigrationsAsync(db, cancellation);
        VerifyId(await db.Set<LedgerRow>().Select(row => row.CatalogueId).SingleOrDefaultAsync(cancellation));
    }

    internal PlainReader Plain() => new(Engine, Settings.SecretKey);

    /// <summary>Has EF get ready on another thread, for a caller that has other things to do before its first query.</summary>
    internal void WarmUp() => _ = Task.Run(() =>
    {
        using var db = Public();
        return db.Set<LedgerRow>().ToQueryString();
    });

    /// <summary>Takes in what a fresh reading of the ledger says of this catalogue and of the console's files.</summary>
    internal void Follow(LedgerRow ledger)
    {
        VerifyId(ledger.CatalogueId);
        ConsoleFiles.Follow(ledger);
    }

    internal static bool IsFailureToOpen(Exception e) => e is DbException or ArgumentException || e.InnerException is DbException;

    internal static FilmgateException CannotOpen(DatabaseSettings settings, Exception failure)
    {
        var fault = StoreFault.Of(failure);
        var cause = SqlServerConnection.AdviceOn(failure) ?? fault switch
        {
            null => $"{failure.GetBaseException().Message.TrimEnd('.')}.",
            { Kind: FaultKind.Damaged } => fault.Message,
            _ => $"{fault.Summary} ({fault.Cause.TrimEnd('.')}).",
        };
        return new FilmgateException($"Cannot open {settings}: {cause}", failure);
    }

    /// <exception cref="FilmgateException">A newer Filmgate has migrated the database.</exception>
    internal static async Task<List<string>> AppliedMigrationsAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var applied = (await db.Database.GetAppliedMigrationsAsync(cancellation)).ToList();
        if (applied.Except(db.Database.GetMigrations()).FirstOrDefault() is { } unknown)
        {
            throw new FilmgateException(
                $"This catalogue was written by a newer version of Filmgate (migration {unknown}). Upgrade Filmgate to open it.");
        }

        return applied;
    }

    /// <param name="catalogueId">What the ledger says now.</param>
    private void VerifyId(string? catalogueId)
    {
        if (catalogueId != CatalogueId)
        {
            throw new CatalogueReplacedException();
        }
    }

    private static async Task<LedgerRow> SetUpAsync(
        DatabaseEngine engine, TimeProvider clock, Action<string> say, CancellationToken cancellation)
    {
        await using var db = engine.NewContext();
        await using var migrating = await engine.LockForMigrationAsync(db, cancellation);
        await MigrateAsync(db, say, cancellation);
        await engine.AfterMigrationAsync(db, cancellation);
        return await EnsureLedgerAsync(db, clock, cancellation);
    }

    private static async Task MigrateAsync(CatalogueContext db, Action<string> say, CancellationToken cancellation)
    {
        var applied = await AppliedMigrationsAsync(db, cancellation);

        // Indexing a large table takes longer than any query may.
        db.Database.SetCommandTimeout(0);
        var all = db.Database.GetMigrations().ToList();
        if (applied.Count == 0 || !applied.SequenceEqual(all.Take(applied.Count)))
        {
            await db.Database.MigrateAsync(cancellation);
            return;
        }

        // Each commits by itself, so a kill costs one step. EF would take back any that came after its target, but none does.
        var pending = all[applied.Count..];
        foreach (var (done, migration) in pending.Index())
        {
            say($"Upgrading the database: step {done + 1} of {pending.Count}.");
            await db.Database.MigrateAsync(migration, cancellation);
        }
    }

    private static async Task<LedgerRow> EnsureLedgerAsync(CatalogueContext db, TimeProvider clock, CancellationToken cancellation)
    {
        if (await db.Set<LedgerRow>().SingleOrDefaultAsync(cancellation) is { } existing)
        {
            return existing;
        }

        var now = clock.UtcSecond();
        var id = RandomNumberGenerator.GetString("abcdefghijklmnopqrstuvwxyz0123456789", 12);
        var ledger = new LedgerRow { Id = 1, CatalogueId = id, CreatedAt = now, LastWrittenAt = now };
        db.Add(ledger);
        await db.SaveChangesAsync(cancellation);
        return ledger;
    }
}
