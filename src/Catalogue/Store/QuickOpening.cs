using System.Data.Common;
using System.Reflection;

namespace Filmgate.Catalogue;

/// <summary>Finds out, without EF and without a lock, that a database needs nothing done to it. That is so at nearly every start.</summary>
internal static class QuickOpening
{
    /// <summary>The ledger's row; null unless the database is set up and has been through just this program's migrations.</summary>
    public static async Task<LedgerRow?> TryAsync(DatabaseEngine engine, DatabaseKind kind, CancellationToken cancellation)
    {
        if (engine.SetUpCondition is not { } isSetUp)
        {
            return null;
        }

        try
        {
            using var plain = new PlainReader(engine);
            var history = $"""SELECT "MigrationId" FROM "__EFMigrationsHistory" WHERE {isSetUp}""";
            var applied = await plain.RowsAsync<HistoryRow>(history, [], cancellation);
            if (!KnownMigrations(kind).SetEquals(applied.Select(row => row.MigrationId)))
            {
                return null;
            }

            return (await plain.RowsAsync<LedgerRow>("""SELECT * FROM "Ledger" """, [], cancellation)).SingleOrDefault();
        }
        catch (DbException e) when (StoreFault.Of(e) is not { Kind: FaultKind.Away })
        {
            // The database or its tables may not exist yet. The full opening makes them, or says what else is wrong.
            return null;
        }
    }

    /// <summary>The build lists their files in the assembly, because EF would load every class to find them.</summary>
    internal static HashSet<string> KnownMigrations(DatabaseKind kind)
    {
        var lists = typeof(QuickOpening).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var files = lists.Single(list => list.Key == $"{kind}Migrations").Value!;
        return [.. files.Replace(".Designer", "", StringComparison.Ordinal).Split(' ')];
    }

    private sealed class HistoryRow
    {
        public string MigrationId { get; set; } = "";
    }
}
