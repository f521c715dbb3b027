using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Reads a gateway's tables through EF, and so by other means than a backup does.</summary>
internal static class TableDump
{
    public static Task<CatalogueStore> OpenStoreAsync(this TestGateway gateway) =>
        CatalogueStore.OpenAsync(
            Settings.Load(Directory.CreateDirectory(gateway.Data).FullName, gateway.Variables()).Database, gateway.Clock, default);

    /// <summary>One line for each row of each table, sorted.</summary>
    public static async Task<List<string>> DumpAsync(this TestGateway gateway)
    {
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        var set = typeof(DbContext).GetMethod(nameof(DbContext.Set), [])!;
        return [.. db.Model.GetEntityTypes().Where(type => type.BaseType is null)
            .SelectMany(type => ((IQueryable<object>)set.MakeGenericMethod(type.ClrType).Invoke(db, null)).ToList())
            .Select(row => $"{row.GetType().Name} {string.Join('|', Columns(row).Select(Text))}")
            .Order(StringComparer.Ordinal)];

        IEnumerable<object> Columns(object row) =>
            db.Model.FindEntityType(row.GetType()).GetProperties().Select(column => column.PropertyInfo.GetValue(row));
    }

    /// <summary>Restores it first, but not through the command, which goes on to bring the index and the groups up to date.</summary>
    public static async Task<List<string>> OfBackupAsync(string path)
    {
        await using var gateway = new TestGateway();
        using var backup = BackupFile.Open(path);
        await Restoration.RunAsync(await gateway.OpenStoreAsync(), backup, overwrite: false, beforeCommit: () => { }, default);
        return await gateway.DumpAsync();
    }

    // PostgreSQL keeps microseconds.
    private static string Text(object value) => value switch
    {
        null => "null",
        byte[] bytes => Convert.ToBase64String(bytes),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.ffffffK", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
