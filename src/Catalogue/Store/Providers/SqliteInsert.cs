using System.Globalization;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Filmgate.Catalogue;

/// <summary>A prepared statement that inserts a fixed number of rows into one table.</summary>
internal sealed class SqliteInsert : IDisposable
{
    // One statement for several rows opens the table and its indexes once for them all.
    private const int RowsAtOnce = 16;

    private readonly sqlite3 database;
    private readonly sqlite3_stmt statement;
    private readonly BulkTable.Column[] columns;

    // A parameter keeps its value from one run to the next, and most columns repeat.
    private readonly object?[] values;
    private readonly long?[] integers;

    private SqliteInsert(sqlite3 database, BulkTable table, int rows)
    {
        this.database = database;
        columns = table.Columns;
        values = new object?[rows * columns.Length];
        integers = new long?[rows * columns.Length];
        var tuples = Enumerable.Repeat($"({string.Join(',', columns.Select(_ => '?'))})", rows);

        // A failure rolls back the whole transaction, so SQLite need not keep a journal to undo half a statement.
        var sql = $"INSERT OR FAIL INTO \"{table.Name}\" ({table.ColumnList}) VALUES {string.Join(',', tuples)}";
        Check(raw.sqlite3_prepare_v2(database, sql, out statement));
    }

    public static void Run(sqlite3 database, BulkTable table, ReadOnlySpan<object> rows)
    {
        var rest = rows.Length % RowsAtOnce;
        Run(database, table, rows[..^rest], RowsAtOnce);
        Run(database, table, rows[^rest..], 1);
    }

    public void Dispose() => statement.Dispose();

    private static void Run(sqlite3 database, BulkTable table, ReadOnlySpan<object> rows, int rowsAtOnce)
    {
        if (rows.IsEmpty)
        {
            return;
        }

        using var insert = new SqliteInsert(database, table, rowsAtOnce);
        for (var first = 0; first < rows.Length; first += rowsAtOnce)
        {
            insert.Run(rows.Slice(first, rowsAtOnce));
        }
    }

    private void Run(ReadOnlySpan<object> rows)
    {
        var at = 0;
        foreach (var row in rows)
        {
            foreach (var column in columns)
            {
                if (column.IntegerOf is { } integerOf)
                {
                    Bind(at++, integerOf(row));
                }
                else
                {
                    Bind(at++, column.ValueOf(row));
                }
            }
        }

        Check(raw.sqlite3_step(statement));
        raw.sqlite3_reset(statement);
    }

    private void Bind(int at, long? integer)
    {
        if (integer != integers[at])
        {
            integers[at] = integer;
            Check(integer is { } number ? raw.sqlite3_bind_int64(statement, at + 1, number) : raw.sqlite3_bind_null(statement, at + 1));
        }
    }

    private void Bind(int at, object? value)
    {
        if (Equals(value, values[at]))
        {
            return;
        }

        values[at] = value;
        var index = at + 1;
        Check(value switch
        {
            null => raw.sqlite3_bind_null(statement, index),
            string text => raw.sqlite3_bind_text(statement, index, text),
            long number => raw.sqlite3_bind_int64(statement, index, number),
            int number => raw.sqlite3_bind_int(statement, index, number),
            bool flag => raw.sqlite3_bind_int(statement, index, flag ? 1 : 0),
            double number => raw.sqlite3_bind_double(statement, index, number),
            byte[] { Length: 0 } => raw.sqlite3_bind_zeroblob(statement, index, 0),
            byte[] bytes => raw.sqlite3_bind_blob(statement, index, bytes),
            DateTime time => raw.sqlite3_bind_text(statement, index, AsEfWrites(time)),
            Guid id => raw.sqlite3_bind_text(statement, index, id.ToString().ToUpperInvariant()),
            _ => throw new NotSupportedException($"No bulk insert for a column of type {value.GetType()}."),
        });
    }

    private static string AsEfWrites(DateTime time) => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    private void Check(int result)
    {
        if (result is not (raw.SQLITE_OK or raw.SQLITE_DONE))
        {
            SqliteException.ThrowExceptionForRC(result, database);
        }
    }
}
