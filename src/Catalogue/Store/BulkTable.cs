using System.Data.Common;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

/// <summary>A table as bulk inserts see it, taken from EF's model so that the two cannot disagree.</summary>
internal sealed class BulkTable
{
    private static readonly ConditionalWeakTable<ITable, BulkTable> Known = [];

    private BulkTable(ITable table, Func<IColumn, int, Column> describe)
    {
        Name = table.Name;
        Columns = [.. table.Columns.Select(describe)];
        ColumnList = string.Join(',', Columns.Select(column => $"\"{column.Name}\""));
        Depth = DepthOf(table);
    }

    public string Name { get; }

    public Column[] Columns { get; }

    public string ColumnList { get; }

    // Qualified, because SQLite takes a quoted name that is no column for a text.
    public string Selecting => $"SELECT {string.Join(',', Columns.Select(column => $"t.\"{column.Name}\""))} FROM \"{Name}\" t";

    /// <summary>Greater than that of every table it refers to, so that filling tables in this order satisfies the foreign keys.</summary>
    public int Depth { get; }

    /// <summary>
    /// Sorts rows of any mapped types into their tables, parents first. An entity goes into its own table and into Entities.
    /// </summary>
    public static IEnumerable<(BulkTable Table, List<object> Rows)> Sort(IModel model, IEnumerable<object> rows)
    {
        var byTable = new Dictionary<BulkTable, List<object>>();
        var byType = new Dictionary<Type, List<object>[]>();
        foreach (var row in rows)
        {
            if (!byType.TryGetValue(row.GetType(), out var lists))
            {
                lists = [.. TablesOf(model, row.GetType()).Select(RowsOf)];
                byType[row.GetType()] = lists;
            }

            foreach (var list in lists)
            {
                list.Add(row);
            }
        }

        return byTable.OrderBy(pair => pair.Key.Depth).Select(pair => (pair.Key, pair.Value));

        List<object> RowsOf(BulkTable table)
        {
            byTable.TryAdd(table, []);
            return byTable[table];
        }
    }

    /// <summary>The tables of these names, as <see cref="Sort"/> gives them.</summary>
    public static IEnumerable<BulkTable> Named(IModel model, string[] names) =>
        model.GetRelationalModel().Tables.Where(table => names.Contains(table.Name)).Select(For).OrderBy(table => table.Depth);

    /// <summary>
    /// Every table that is part of the catalogue, which those of waiting uploads are not. Parents come first, and each row is taken as an
    /// array of its columns' values.
    /// </summary>
    public static List<BulkTable> AllAsArrays(IModel model) => [.. model.GetRelationalModel().Tables
        .Where(table => !UploadTables.Include(table.Name))
        .Select(table => new BulkTable(table, (column, at) => new Column(column, row => ((object?[])row)[at])))
        .OrderBy(table => table.Depth)];

    /// <summary>The same, as they were after a migration. Each carries the model of its time.</summary>
    public static List<BulkTable> AllAfter(string migrationId, DbContext db)
    {
        var assembly = db.GetService<IMigrationsAssembly>();
        var migration = assembly.CreateMigration(assembly.Migrations[migrationId], db.Database.ProviderName!);
        return AllAsArrays(db.GetService<IModelRuntimeInitializer>().Initialize(migration.TargetModel));
    }

    /// <summary>Reads rows by plain SQL, inside the context's transaction, each as its columns' values in order.</summary>
    /// <param name="condition">What follows the table's name in the statement.</param>
    public async IAsyncEnumerable<DbDataReader> ReadAsync(
        DbContext db, string condition, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = Selecting + condition;
        command.CommandTimeout = 0;
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        await using var row = await command.ExecuteReaderAsync(cancellation);

        // Synchronous for the reason that BlockingReader gives.
        while (row.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return row;
        }
    }

    private static int DepthOf(ITable table) => table.ForeignKeyConstraints
        .Where(key => key.PrincipalTable != table)
        .Select(key => DepthOf(key.PrincipalTable) + 1)
        .DefaultIfEmpty()
        .Max();

    private static BulkTable For(ITable table) => Known.GetValue(table, found => new BulkTable(found, (column, _) => OfProperty(column)));

    private static IEnumerable<BulkTable> TablesOf(IModel model, Type rowType)
    {
        var mapped = model.FindEntityType(rowType) ?? throw new InvalidOperationException($"{rowType} has no table.");
        return mapped.GetTableMappings().Select(mapping => For(mapping.Table));
    }

    private static Column OfProperty(IColumn column)
    {
        var property = column.PropertyMappings[0].Property;
        var member = property.PropertyInfo ?? throw new InvalidOperationException($"{property} has no property to read.");
        var row = Expression.Parameter(typeof(object));
        var value = Expression.Property(Expression.Convert(row, member.DeclaringType!), member);
        var boxed = new Lazy<Func<object, object?>>(() => Compile<object?>(value, row));
        if (property.GetTypeMapping().Converter is { } converter)
        {
            return new Column(column, source => converter.ConvertToProvider(boxed.Value(source)));
        }

        return new Column(column, source => boxed.Value(source)) { IntegerOf = IntegerReader(value, row) };
    }

    private static Func<object, long?>? IntegerReader(Expression value, ParameterExpression row)
    {
        if (value.Type == typeof(bool))
        {
            return Compile<long?>(Expression.Condition(value, Expression.Constant(1), Expression.Constant(0)), row);
        }

        var type = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
        return type == typeof(long) || type == typeof(int) ? Compile<long?>(value, row) : null;
    }

    private static Func<object, T> Compile<T>(Expression value, ParameterExpression row) =>
        Expression.Lambda<Func<object, T>>(Expression.Convert(value, typeof(T)), row).Compile();

    public sealed class Column(IColumn column, Func<object, object?> valueOf)
    {
        public string Name => column.Name;

        public Type Type { get; } = Nullable.GetUnderlyingType(column.ProviderClrType) ?? column.ProviderClrType;

        public bool IsNullable => column.IsNullable;

        public Func<object, object?> ValueOf => valueOf;

        /// <summary>For a whole number or a flag, reads it without boxing.</summary>
        public Func<object, long?>? IntegerOf { get; init; }
    }
}
