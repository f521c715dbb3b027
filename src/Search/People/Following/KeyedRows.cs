using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Deletes from a table whose key is two numbers. The three databases share no syntax for a list of those.</summary>
internal sealed class KeyedRows(string table, string firstColumn, string secondColumn)
{
    private const int RowsAtOnce = 50;

    public async Task DeleteAsync(LedgerTurn turn, IEnumerable<(long First, long Second)> keys, CancellationToken cancellation)
    {
        foreach (var some in keys.Order().InPieces(RowsAtOnce))
        {
            var conditions = some.Select(key =>
                string.Create(CultureInfo.InvariantCulture, $"(\"{firstColumn}\" = {key.First} AND \"{secondColumn}\" = {key.Second})"));
            var statement = $"DELETE FROM \"{table}\" WHERE {string.Join(" OR ", conditions)}";
            await turn.Db.Database.ExecuteSqlRawAsync(statement, cancellation);
        }
    }
}
