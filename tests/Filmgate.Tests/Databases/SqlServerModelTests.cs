using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Filmgate.Tests;

/// <summary>The model and the migrations against the rules in which SQL Server differs, with no server.</summary>
public sealed class SqlServerModelTests : IDisposable
{
    private readonly CatalogueContext db = SqlServerShadow.NewContext();

    private IEnumerable<ITable> Tables => db.GetService<IDesignTimeModel>().Model.GetRelationalModel().Tables;

    public void Dispose() => db.Dispose();

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.SqlServer)]
    [InlineData(DatabaseKind.Postgres)]
    public void Each_database_has_the_same_migrations_and_they_match_the_model(DatabaseKind kind)
    {
        using var other = DatabaseEngine.For(new(kind, "")).NewContext();

        Assert.False(other.Database.HasPendingModelChanges(), "Run src/Catalogue/Migrations/regenerate.");
        Assert.Equal(BackupManifest.NamesOf(db.Database.GetMigrations()), BackupManifest.NamesOf(other.Database.GetMigrations()));
    }

    [Fact]
    public void The_migrations_parse()
    {
        var script = db.GetService<IMigrator>().GenerateScript();

        Assert.All(Tables, table => Assert.Contains($"CREATE TABLE [{table.Name}]", script));
        Assert.Empty(TransactSql.Problems(script));
    }

    [Fact]
    public void The_statements_that_bypass_ef_parse()
    {
        var own = typeof(SqlServerStatements).GetFields().Select(field => (string)field.GetRawConstantValue()).ToList();

        Assert.NotEmpty(own);
        Assert.Empty(own.Concat(BulkTable.AllAsArrays(db.Model).Select(table => table.Selecting)).SelectMany(TransactSql.Problems));
    }

    [Fact]
    public void A_column_of_an_old_collation_is_changed_with_its_index_out_of_the_way()
    {
        var commands = SqlServerCollations.CommandsFor(db, ["Agents.Name", "Works.Title", "QRTZ_LOCKS.LOCK_NAME"]);
        var script = string.Concat(commands.Select(command => command.CommandText));

        Assert.Empty(TransactSql.Problems(script));
        Assert.Matches(@"(?s)DROP INDEX \[IX_Agents_Name].*\[Name] nvarchar\(400\) COLLATE \w+_100_.*CREATE INDEX \[IX_Agents_Name]", script);
        Assert.Contains($"ALTER COLUMN [Title] nvarchar(max) COLLATE {SqlServerCollations.ForText} NOT NULL", script);
        Assert.DoesNotContain("QRTZ", script);
    }

    [Fact]
    public void A_comparison_of_columns_with_two_collations_names_one()
    {
        var works = db.Set<WorkRow>();

        Assert.Contains("[Key] COLLATE", works.Where(work => work.Key == work.Title).ToQueryString());
        Assert.Contains("[Name] COLLATE", works.Where(work => work.Title.Contains(work.Source.Name + "x")).ToQueryString());
        Assert.DoesNotContain("COLLATE", works.Where(work => work.Key == "a" && work.Title == "b").ToQueryString());
    }

    [Theory]
    [InlineData("Server=db", "NeverBlock")]
    [InlineData("Server=db;PoolBlockingPeriod=AlwaysBlock", "AlwaysBlock")]
    public void The_pool_asks_the_server_again_at_once_unless_told_otherwise(string given, string period) =>
        Assert.Contains($"Pool Blocking Period={period}", SqlServerConnection.Prepared(given, isWindows: false));

    [Fact]
    public void A_sign_in_that_needs_the_windows_broker_is_refused_with_the_ways_that_do_not()
    {
        const string Interactive = "Server=db;Authentication=Active Directory Interactive";

        var refusal = Assert.Throws<FilmgateException>(() => SqlServerConnection.Prepared(Interactive, isWindows: true));

        Assert.Contains("Managed Identity", refusal.Message);
        Assert.Contains("Interactive", SqlServerConnection.Prepared(Interactive, isWindows: false));
    }

    [Fact]
    public void Keys_fit_in_900_bytes_and_other_indexes_in_1700() => Assert.All(Tables, table =>
    {
        Assert.InRange(Bytes(table.PrimaryKey.Columns), 1, 900);
        Assert.All(table.Indexes, index => Assert.InRange(Bytes(index.Columns), 1, 1700));
    });

    [Fact]
    public void No_delete_cascades_to_one_table_by_two_paths() => Assert.All(Tables, table => Assert.Distinct(Reached(table).Take(1000)));

    [Fact]
    public void Text_that_must_be_unique_compares_exactly()
    {
        var unique = Tables.SelectMany(table =>
            table.Indexes.Where(index => index.IsUnique).SelectMany(index => index.Columns).Concat(table.PrimaryKey.Columns));

        // Hashes are hexadecimal, which case cannot confuse.
        var loose = unique.Where(column => column.ProviderClrType == typeof(string) && column.Name != "Hash")
            .Where(column => column.Collation?.EndsWith("_BIN2", StringComparison.Ordinal) != true);
        Assert.Empty(loose.Select(column => $"{column.Table.Name}.{column.Name}"));
    }

    /// <summary>
    /// Identity values are given out at insert, so a reader can see 11 committed while 10 is still open, and would skip 10.
    /// </summary>
    [Theory]
    [InlineData(typeof(ChangeRow))]
    [InlineData(typeof(RecordRow))]
    [InlineData(typeof(EntityRow))]
    [InlineData(typeof(SetMemberRow))]
    [InlineData(typeof(MatchedWork))]
    [InlineData(typeof(RunRow))]
    public void What_is_followed_in_order_takes_no_number_from_the_database(Type row) =>
        Assert.All(db.Model.FindEntityType(row).GetProperties(), column => Assert.Equal(ValueGenerated.Never, column.ValueGenerated));

    [Fact]
    public void Text_is_unicode_and_times_keep_their_precision() =>
        Assert.DoesNotContain(
            Tables.SelectMany(table => table.Columns),
            column => column.StoreType.Split('(')[0] is "varchar" or "char" or "text" or "datetime");

    private static IEnumerable<string> Reached(ITable table) => table.ReferencingForeignKeyConstraints
        .Where(key => key.OnDeleteAction is not (ReferentialAction.NoAction or ReferentialAction.Restrict))
        .SelectMany(key => Reached(key.Table))
        .Prepend(table.Name);

    private static int Bytes(IEnumerable<IColumn> columns) => columns.Sum(column => column.StoreType.Split('(', ')') switch
    {
        ["bit"] => 1,
        ["int"] => 4,
        ["bigint" or "datetime2" or "float"] => 8,
        ["uniqueidentifier"] => 16,
        ["nvarchar", not "max", _] => 2 * column.MaxLength.Value,
        _ => throw new InvalidOperationException($"{column.Table.Name}.{column.Name} is {column.StoreType}, which cannot be in a key."),
    });
}
