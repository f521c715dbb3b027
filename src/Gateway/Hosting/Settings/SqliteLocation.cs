using Filmgate.Catalogue;
using Microsoft.Data.Sqlite;

namespace Filmgate.Gateway;

/// <summary>Reads Connection for SQLite: a file's name, or a connection string. A relative name is in the data folder.</summary>
internal static class SqliteLocation
{
    public static DatabaseSettings Of(string setting, string dataFolder)
    {
        var connection = Parse(setting);
        if (connection.DataSource is "" or ":memory:" || connection.Mode is SqliteOpenMode.Memory)
        {
            throw Settings.Wrong("Connection", "must name the catalogue's file, such as catalogue.db");
        }

        if (!connection.DataSource.StartsWith("file:", StringComparison.OrdinalIgnoreCase))
        {
            connection.DataSource = Located(connection.DataSource, dataFolder, isConnectionString: setting.Contains('='));
        }

        return new DatabaseSettings(DatabaseKind.Sqlite, connection.ConnectionString);
    }

    private static SqliteConnectionStringBuilder Parse(string setting)
    {
        try
        {
            return setting.Contains('=') ? new(setting) : new() { DataSource = setting };
        }
        catch (ArgumentException e)
        {
            throw Settings.Wrong("Connection", $"is neither a file's name nor a connection string for SQLite: {e.Message.TrimEnd('.')}");
        }
    }

    /// <summary>Release 0.1.0 looked in the current folder, so a catalogue that it made there is still found.</summary>
    private static string Located(string name, string dataFolder, bool isConnectionString)
    {
        var inDataFolder = Path.GetFullPath(name, dataFolder);
        if (isConnectionString && !File.Exists(inDataFolder) && File.Exists(name))
        {
            return Path.GetFullPath(name);
        }

        return inDataFolder;
    }
}
