using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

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
                var type = model.FindEntityType(row.GetType()) ?? throw new InvalidOperationException($"{row.GetType()} has no table.");
                byType[row.GetType()] = lists = [.. type.GetTableMappings().Select(mapping => For(mapping.Table))
                    .Select(table => byTable.TryGetValue(table, out var list) ? list : byTable[table] = [])];
            }

            foreach (var list in lists)
            {
                list.Add(row);
            }
        }

        return byTable.OrderBy(pair => pair.Key.Depth).Select(pair => (pair.Key, pair.Value));
    }

    /// <summary>Every table, parents first, taking each row as an array of its columns' values.</summary>
    public static List<BulkTable> AllAsArrays(IModel model) => [.. model.GetRelationalModel().Tables
        .Select(table => new BulkTable(table, (column, at) => new Column(column, row => ((object?[])row)[at])))
        .OrderBy(table => table.Depth)];

    private static int DepthOf(ITable table) => table.ForeignKeyConstraints
        .Where(key => key.PrincipalTable != table)
        .Select(key => DepthOf(key.PrincipalTable) + 1)
        .DefaultIfEmpty()
        .Max();

    private static BulkTable For(ITable table) => Known.GetValue(table, found => new BulkTable(found, (column, _) => OfProperty(column)));

    private static Column OfProperty(IColumn column)
    {
        var property = column.PropertyMappings[0].Property;
        var member = property.PropertyInfo ?? throw new InvalidOperationException($"{property} has no property to read.");
        var row = Expression.Parameter(typeof(object));
        var value = Expression.Property(Expression.Convert(row, member.DeclaringType!), member);
        Func<object, T> Compiled<T>(Expression read) =>
            Expression.Lambda<Func<object, T>>(Expression.Convert(read, typeof(T)), row).Compile();

        var boxed = new Lazy<Func<object, object?>>(() => Compiled<object?>(value));
        var convert = property.GetTypeMapping().Converter?.ConvertToProvider;
        var type = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
        return new Column(column, convert is null ? source => boxed.Value(source) : source => convert(boxed.Value(source)))
        {
            IntegerOf = value.Type == typeof(bool)
                ? Compiled<long?>(Expression.Condition(value, Expression.Constant(1), Expression.Constant(0)))
                : convert is null && (type == typeof(long) || type == typeof(int)) ? Compiled<long?>(value)
                : null,
        };
    }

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
