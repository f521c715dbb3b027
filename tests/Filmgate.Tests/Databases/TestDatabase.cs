using System.Data.Common;
using Filmgate.Catalogue;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Filmgate.Tests;

/// <summary>A database of its own on a test server, dropped on disposal.</summary>
internal sealed class TestDatabase(DatabaseKind kind) : IAsyncDisposable
{
    // Copying a migrated database is several times quicker than migrating.
    private static readonly Lazy<Task<TestDatabase>> Template = new(MakeTemplateAsync);

    private readonly string name = $"filmgate_test_{Guid.NewGuid():N}";

    /// <summary>The kind of database that the running test class asked for.</summary>
    public static AsyncLocal<DatabaseKind> Chosen { get; } = new();

    public string Connection => kind is DatabaseKind.Postgres
        ? new NpgsqlConnectionStringBuilder(Surroundings.Postgres) { Database = name }.ConnectionString
        : new SqlConnectionStringBuilder(Surroundings.SqlServer) { InitialCatalog = name }.ConnectionString;

    public static string ReasonToSkip(DatabaseKind kind) => kind switch
    {
        DatabaseKind.Postgres => Surroundings.ReasonToSkip(Need.Postgres),
        DatabaseKind.SqlServer when Surroundings.SqlServer is null => "Needs a connection string in FILMGATE_TEST_SQLSERVER.",
        _ => null,
    };

    public static async Task DropTemplateAsync()
    {
        if (Template.IsValueCreated)
        {
            await (await Template.Value).DisposeAsync();
        }
    }

    public void NameIn(Dictionary<string, string> variables) =>
        (variables["FILMGATE_DATABASE"], variables["FILMGATE_CONNECTION"]) = ($"{kind}", Connection);

    /// <summary>Makes it, with empty tables where that saves time. Without this the program makes it.</summary>
    public async Task PrepareAsync()
    {
        if (kind is DatabaseKind.Postgres)
        {
            await OnServerAsync($"CREATE DATABASE {name} TEMPLATE {(await Template.Value).name}");
        }
        else
        {
            await OnServerAsync($"CREATE DATABASE {name}");
        }
    }

    /// <summary>Makes it from what pg_dump wrote as INSERT statements.</summary>
    public async Task LoadDumpAsync(string dump)
    {
        await OnServerAsync($"CREATE DATABASE {name}");

        // A dump empties the search path of its connection, which must therefore not be used again.
        await using var connection = new NpgsqlConnection($"{Connection};Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(dump, connection) { CommandTimeout = 120 };
        await command.ExecuteNonQueryAsync();
    }

    public async ValueTask DisposeAsync()
    {
        ClosePool();
        if (kind is DatabaseKind.Postgres)
        {
            await OnServerAsync($"DROP DATABASE IF EXISTS {name} WITH (FORCE)");
            return;
        }

        // Babelfish has no ALTER DATABASE, and refuses a batch that holds one.
        await OnServerAsync($"""
            IF DB_ID('{name}') IS NOT NULL AND @@VERSION NOT LIKE '%Babelfish%'
                EXEC('ALTER DATABASE {name} SET SINGLE_USER WITH ROLLBACK IMMEDIATE')
            """);
        await OnServerAsync($"DROP DATABASE IF EXISTS {name}");
    }

    private static async Task<TestDatabase> MakeTemplateAsync()
    {
        var template = new TestDatabase(DatabaseKind.Postgres);
        var store = await CatalogueStore.OpenAsync(new(DatabaseKind.Postgres, template.Connection), TimeProvider.System, default);
        await using (var db = store.Staff())
        {
            // So that each copy gets its own id and birthday.
            await db.Set<LedgerRow>().ExecuteDeleteAsync();
        }

        template.ClosePool();
        return template;
    }

    private void ClosePool()
    {
        using var db = DatabaseEngine.For(new(kind, Connection)).NewContext();
        switch (db.Database.GetDbConnection())
        {
            case NpgsqlConnection postgres:
                NpgsqlConnection.ClearPool(postgres);
                break;
            case SqlConnection server:
                SqlConnection.ClearPool(server);
                break;
        }
    }

    private async Task OnServerAsync(string statement)
    {
        await using DbConnection server = kind is DatabaseKind.Postgres
            ? new NpgsqlConnection(Surroundings.Postgres)
            : new SqlConnection(Surroundings.SqlServer);
        await server.OpenAsync();
        await using var command = server.CreateCommand();
        (command.CommandText, command.CommandTimeout) = (statement, 120);
        await command.ExecuteNonQueryAsync();
    }
}
