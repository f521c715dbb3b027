using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>One write's hold on the <see cref="Ledger"/>.</summary>
public sealed class LedgerTurn
{
    private readonly DatabaseEngine engine;
    private readonly LedgerRow row;

    internal LedgerTurn(CatalogueContext db, DatabaseEngine engine, LedgerRow row, DateTime now)
    {
        Db = db;
        Now = now;
        this.engine = engine;
        this.row = row;
    }

    /// <summary>Inside the transaction, and seeing private rows. What it tracks is saved on commit.</summary>
    public CatalogueContext Db { get; }

    /// <summary>The datestamp of this write: whole seconds, and never before that of an earlier one.</summary>
    public DateTime Now { get; }

    /// <summary>What <see cref="NextSequence"/> will give.</summary>
    internal long ComingSequence => row.LastSequence + 1;

    public long NextId() => ++row.LastId;

    public long NextSequence() => ++row.LastSequence;

    /// <summary>Inserts rows of any mapped types at once, untracked and in foreign-key order. They must bring their own keys.</summary>
    public Task InsertAsync(IEnumerable<object> rows, CancellationToken cancellation) =>
        engine.InsertAsync(Db, BulkTable.Sort(Db.Model, rows), cancellation);

    /// <summary>Tells every process that the console's files have changed.</summary>
    internal void StampConsoleFiles() => row.ConsoleStamp = Random.Shared.NextInt64(1, long.MaxValue);

    /// <inheritdoc cref="DatabaseEngine.InsertWithParentsAsync"/>
    internal Task InsertWithParentsAsync(IEnumerable<object> rows, CancellationToken cancellation) =>
        engine.InsertWithParentsAsync(Db, BulkTable.Sort(Db.Model, rows), cancellation);

    /// <summary>
    /// Runs a statement for a list of ids, a thousand at a time. The ids go into its text, being numbers, which spares
    /// SQL Server's limit on parameters. Names in double quotes work on all three databases.
    /// </summary>
    internal async Task ExecuteForAsync(IEnumerable<long> ids, Func<string, string> statement, CancellationToken cancellation)
    {
        foreach (var some in ids.InPieces())
        {
            await Db.Database.ExecuteSqlRawAsync(statement(string.Join(',', some)), cancellation);
        }
    }

    /// <summary>Gives each of some rows a number of its own in one column.</summary>
    /// <param name="values">By the row's id.</param>
    internal async Task SetEachAsync(string table, string column, Dictionary<long, long?> values, CancellationToken cancellation)
    {
        // Each row is tried against all the cases of its statement. The ELSE gives their type, should they all be NULL.
        foreach (var some in values.Chunk(200))
        {
            var cases = some.Select(row => $"WHEN {row.Key} THEN {row.Value?.ToString(CultureInfo.InvariantCulture) ?? "NULL"}");
            var setting = $"\"{column}\" = CASE \"Id\" {string.Join(' ', cases)} ELSE \"{column}\" END";
            await ExecuteForAsync(
                some.Select(row => row.Key), ids => $"UPDATE \"{table}\" SET {setting} WHERE \"Id\" IN ({ids})", cancellation);
        }
    }
}
