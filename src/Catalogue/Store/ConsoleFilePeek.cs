using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Reads the <see cref="ConsoleFiles"/> for a command that needs no catalogue. It makes, migrates and writes nothing.</summary>
internal static class ConsoleFilePeek
{
    /// <returns>None if there is no catalogue, or it is of a version that had no such files.</returns>
    /// <exception cref="FilmgateException">The catalogue cannot be reached or read.</exception>
    public static async Task<ConsoleFiles> ReadAsync(DatabaseSettings settings, CancellationToken cancellation)
    {
        try
        {
            var rows = SqliteFile.Of(settings) is { } file
                ? await FromFileAsync(file, cancellation)
                : await FromServerAsync(settings, cancellation);
            return ConsoleFiles.Of(rows, stamp: 0);
        }
        catch (Exception e) when (CatalogueStore.IsFailureToOpen(e))
        {
            throw CatalogueStore.CannotOpen(settings, e);
        }
    }

    private static async Task<List<ConsoleFileRow>> FromServerAsync(DatabaseSettings settings, CancellationToken cancellation)
    {
        await using var catalogue = await CatalogueSnapshot.OpenAsync(settings, cancellation);
        if (catalogue is null || !catalogue.Tables().Exists(table => table.Name == ConsoleFileRow.Table))
        {
            return [];
        }

        return await catalogue.Db.Set<ConsoleFileRow>().ToListAsync(cancellation);
    }

    // Without EF, whose model takes longer to build than most files take to convert.
    private static async Task<List<ConsoleFileRow>> FromFileAsync(SqliteFile file, CancellationToken cancellation)
    {
        await using var open = await file.OpenAsync(cancellation);
        if (open is null)
        {
            return [];
        }

        await using var table = new SqliteCommand($"SELECT 1 FROM sqlite_master WHERE name = '{ConsoleFileRow.Table}'", open);
        if (await table.ExecuteScalarAsync(cancellation) is null)
        {
            return [];
        }

        await using var query = new SqliteCommand($"SELECT Path, Content FROM {ConsoleFileRow.Table}", open);
        await using var row = await query.ExecuteReaderAsync(cancellation);
        var rows = new List<ConsoleFileRow>();
        while (await row.ReadAsync(cancellation))
        {
            rows.Add(new ConsoleFileRow { Path = row.GetString(0), Content = (byte[])row[1] });
        }

        return rows;
    }
}
