using System.Text;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

internal static class StoredState
{
    /// <summary>Every row of every table as a line of text, once matching has caught up.</summary>
    public static async Task<string> ReadAsync(TestGateway gateway)
    {
        await gateway.Get<IndexFollower>().CatchUpAsync(default);
        await using var db = gateway.Get<CatalogueStore>().Staff();
        await db.Database.OpenConnectionAsync();
        var lines = new List<string>();
        foreach (var table in db.Model.GetEntityTypes().Select(type => type.GetTableName()).Distinct())
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText = $"SELECT * FROM \"{table}\"";
            await using var rows = await command.ExecuteReaderAsync();
            while (await rows.ReadAsync())
            {
                var values = Enumerable.Range(0, rows.FieldCount).Select(rows.GetValue)
                    .Select(value => value is byte[] bytes ? Encoding.UTF8.GetString(bytes) : value);
                lines.Add($"{table}: {string.Join('|', values)}");
            }
        }

        return string.Join('\n', lines.Order(StringComparer.Ordinal));
    }
}
