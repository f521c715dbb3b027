using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Catalogue;

/// <summary>How SQL Server compares the catalogue's text.</summary>
internal static class SqlServerCollations
{
    /// <summary>For the columns that <see cref="CaseSensitiveColumns"/> marks.</summary>
    public const string Exact = "Latin1_General_100_BIN2";

    public const string ForText = "Latin1_General_100_CI_AS_SC";

    /// <summary>
    /// The usual default collation gives Amharic, Khmer and many other scripts no weight, so that such text equals the empty string. This
    /// is no migration, because a database whose owner chose a newer collation keeps it.
    /// </summary>
    public static async Task ModerniseAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var outdated = await db.Database.SqlQueryRaw<string>(SqlServerStatements.ColumnsOfOldCollations).ToListAsync(cancellation);
        var tables = db.Model.GetRelationalModel().Tables;
        if (!tables.SelectMany(table => table.Columns).Any(column => outdated.Contains(NameOf(column))))
        {
            return;
        }

        db.Database.SetCommandTimeout(0);
        var commands = CommandsFor(db, outdated);
        await db.GetService<IMigrationCommandExecutor>()
            .ExecuteNonQueryAsync(commands, db.GetService<IRelationalConnection>(), cancellation);
    }

    /// <summary>EF writes them, as it would for a migration, and so drops and makes again the indexes that are in the way.</summary>
    /// <param name="columns">Each as Table.Column. Those that are not the catalogue's are left alone.</param>
    internal static IReadOnlyList<MigrationCommand> CommandsFor(CatalogueContext db, IReadOnlyCollection<string> columns)
    {
        var model = db.GetService<IDesignTimeModel>().Model;
        var changes = model.GetRelationalModel().Tables.SelectMany(table => table.Columns)
            .Where(column => columns.Contains(NameOf(column)))
            .Select(ChangeOf);
        return db.GetService<IMigrationsSqlGenerator>().Generate([.. changes], model);
    }

    private static string NameOf(IColumn column) => $"{column.Table.Name}.{column.Name}";

    private static AlterColumnOperation ChangeOf(IColumn column) => new()
    {
        Table = column.Table.Name,
        Name = column.Name,
        ClrType = typeof(string),
        ColumnType = column.StoreType,
        IsNullable = column.IsNullable,
        Collation = ForText,
        OldColumn = new AddColumnOperation { ClrType = typeof(string), ColumnType = column.StoreType, IsNullable = column.IsNullable },
    };
}
