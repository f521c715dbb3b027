using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>A SQLite file with empty tables. Copying it is many times quicker than migrating.</summary>
internal static class SqliteTemplate
{
    private static readonly Lazy<Task<byte[]>> Bytes = new(() => Task.Run(MakeAsync));

    /// <summary>Does nothing if the folder has a catalogue.</summary>
    public static async Task PutInAsync(string dataFolder)
    {
        var bytes = await Bytes.Value;
        var path = Path.Combine(dataFolder, "catalogue.db");
        lock (Bytes)
        {
            if (!Path.Exists(path) && !File.Exists(dataFolder))
            {
                Directory.CreateDirectory(dataFolder);
                File.WriteAllBytes(path, bytes);
            }
        }
    }

    private static async Task<byte[]> MakeAsync()
    {
        using var folder = new TempFolder();
        var settings = DatabaseSettings.SqliteFile(folder["template.db"]);
        var store = await CatalogueStore.OpenAsync(settings, TimeProvider.System, default);
        await using (var db = store.Staff())
        {
            // So that each copy gets its own id and birthday.
            await db.Set<LedgerRow>().ExecuteDeleteAsync();
        }

        SqliteEngine.ClosePools(settings.Connection);
        return File.ReadAllBytes(folder["template.db"]);
    }
}
