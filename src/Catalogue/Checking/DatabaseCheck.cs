using System.Data.Common;

namespace Filmgate.Catalogue;

/// <summary>Finds out whether all of the database can be read. It makes, migrates and writes nothing.</summary>
internal static class DatabaseCheck
{
    /// <returns>False if there is no catalogue, sound or damaged.</returns>
    public static async Task<bool> RunAsync(DatabaseSettings settings, CheckReport report, CancellationToken cancellation)
    {
        if (SqliteFile.Of(settings) is { } file)
        {
            var damage = await file.FindDamageAsync(withIndexes: true, cancellation);
            damage.ForEach(line => report.Add(CheckedPart.Database, $"{file.Path} is damaged: {line}"));
        }

        if (report.Has(CheckedPart.Database))
        {
            return true;
        }

        await using var catalogue = await CatalogueSnapshot.OpenAsync(settings, cancellation);
        if (catalogue is null)
        {
            return false;
        }

        await ReadTablesAsync(catalogue, report, cancellation);
        return true;
    }

    /// <summary>It stops at the first that fails, because on a server that ends the transaction.</summary>
    private static async Task ReadTablesAsync(CatalogueSnapshot catalogue, CheckReport report, CancellationToken cancellation)
    {
        foreach (var table in catalogue.Tables())
        {
            try
            {
                await table.ReadAsync(catalogue.Db, condition: "", cancellation).LongCountAsync(cancellation);
            }
            catch (DbException e) when (!cancellation.IsCancellationRequested && StoreFault.Of(e) is null or { Kind: FaultKind.Damaged })
            {
                report.Add(CheckedPart.Database, $"The table {table.Name} cannot be read: {e.Message}");
                return;
            }
        }
    }
}
