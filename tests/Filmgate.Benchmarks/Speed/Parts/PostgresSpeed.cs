using Npgsql;

namespace Filmgate.Benchmarks;

/// <summary>The same harvest of lifelike records into SQLite and into a new PostgreSQL database.</summary>
internal static class PostgresSpeed
{
    public static async Task RunAsync(Bench bench)
    {
        if (bench.Postgres is null)
        {
            Bench.Print("Not measured", "Give --postgres.");
            return;
        }

        await using var partner = await LargeCatalogue.StartPartnerAsync(bench, bench.Sample);
        await using var server = NpgsqlDataSource.Create(bench.Postgres);
        foreach (var build in bench.Builds)
        {
            var onSqlite = await LargeCatalogue.HarvestAsync(bench.Install(build), partner);
            var database = $"filmgate_benchmark_{Guid.NewGuid():N}";
            var filmgate = bench.Install(build);
            filmgate.Variables["FILMGATE_DATABASE"] = "postgres";
            filmgate.Variables["FILMGATE_CONNECTION"] = $"{new NpgsqlConnectionStringBuilder(bench.Postgres) { Database = database }}";
            await AskAsync(server, $"CREATE DATABASE {database}");
            try
            {
                Console.WriteLine("On PostgreSQL:");
                var onPostgres = await LargeCatalogue.HarvestAsync(filmgate, partner);
                var bytes = (long)(await AskAsync(server, $"SELECT pg_database_size('{database}')"))!;
                Bench.Print("  bytes a record in PostgreSQL", $"{bytes / partner.Count:N0}");
                Bench.Print("  rate against SQLite", $"{onSqlite.Elapsed / onPostgres.Elapsed:F2}");
            }
            finally
            {
                await AskAsync(server, $"DROP DATABASE {database} WITH (FORCE)");
            }
        }
    }

    private static async Task<object?> AskAsync(NpgsqlDataSource server, string sql)
    {
        await using var command = server.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }
}
