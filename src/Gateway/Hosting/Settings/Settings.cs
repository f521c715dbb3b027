using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// The data folder and its settings: filmgate.json there, overridden by FILMGATE_* variables. In a variable's name two underscores
/// open a section and single ones are ignored, so FILMGATE_OAI__PAGE_SIZE sets Oai:PageSize. What neither sets may be set in the
/// console, and so change at any time: keep no such value.
/// </summary>
internal sealed class Settings
{
    public const string FileName = "filmgate.json";
    public const string DefaultUrl = "http://127.0.0.1:5080";

    private const string Prefix = "FILMGATE_";

    private readonly IConfiguration configuration;
    private readonly Dictionary<string, string> variableNames;
    private Dictionary<string, string> assumed = [];
    private Func<ConsoleFiles> console = () => ConsoleFiles.None;

    private Settings(string dataFolder, IConfiguration configuration, Dictionary<string, string> variableNames)
    {
        this.variableNames = variableNames;
        DataFolder = dataFolder;
        this.configuration = configuration;
    }

    public string DataFolder { get; }

    public ConsoleFiles ConsoleFiles => console();

    /// <summary>Only what the file and the variables say.</summary>
    public Settings WithoutConsole => field ??= WithConsole(ConsoleFiles.None);

    public DatabaseSettings Database => field ??= new(Location.Kind, Location.Connection) { SecretKey = SecretKey };

    private SecretKey? SecretKey =>
        (this["SecretKey"] ?? this["PreviousSecretKey"]) is null ? null : new(this["SecretKey"], this["PreviousSecretKey"]);

    private DatabaseSettings Location => (this["Database"]?.ToLowerInvariant(), this["Connection"]) switch
    {
        (null or "sqlite", null) => DatabaseSettings.SqliteFile(InDataFolder("catalogue.db")),
        (null, { } connection) when connection.Contains("Host=", StringComparison.OrdinalIgnoreCase)
            || connection.Contains("Server=", StringComparison.OrdinalIgnoreCase) =>
            throw Wrong("Database", "must be sqlserver or postgres, since the connection string names a server"),
        (null or "sqlite", { } connection) => SqliteLocation.Of(connection, DataFolder),
        ("sqlserver", { } connection) => new(DatabaseKind.SqlServer, connection),
        ("postgres", { } connection) => new(DatabaseKind.Postgres, connection),
        ("sqlserver" or "postgres", null) => throw Wrong("Connection", $"is needed when the database is {this["Database"]}"),
        _ => throw Wrong("Database", $"must be sqlite, sqlserver or postgres, not \"{this["Database"]}\""),
    };

    /// <summary>Every key that has a value, with the variable that set it, if one did.</summary>
    public IEnumerable<(string Key, string? Variable)> Given =>
        configuration.AsEnumerable().Where(pair => !string.IsNullOrEmpty(pair.Value))
            .Select(pair => (pair.Key, variableNames.GetValueOrDefault(pair.Key)));

    /// <summary>A setting's text; null if it is missing or blank.</summary>
    public string? this[string key] => Fixed(key) ?? ConsoleFiles.Text(ConsolePath(key)) ?? assumed.GetValueOrDefault(key);

    public static Settings Load(string? dataFolder, IReadOnlyDictionary<string, string> environment)
    {
        var folder = Path.GetFullPath(DataFolders.NamedByUser(dataFolder, environment) ?? DataFolders.Local);
        var file = Path.Combine(folder, FileName);
        var names = environment.Keys.Where(name => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
            .GroupBy(name => name[Prefix.Length..].Replace("__", ":").Replace("_", ""), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(key => key.Key, key => key.First(), StringComparer.OrdinalIgnoreCase);
        var variables = names.Select(key => KeyValuePair.Create(key.Key, (string?)environment[key.Value]));
        var builder = new ConfigurationBuilder();
        if (File.Exists(file))
        {
            builder.AddJsonFile(file);
        }

        try
        {
            return new Settings(folder, builder.AddInMemoryCollection(variables).Build(), names);
        }
        catch (InvalidDataException e)
        {
            throw new FilmgateException($"{file} is not valid JSON: {e.GetBaseException().Message}", e);
        }
    }

    /// <summary>The error for a bad setting.</summary>
    public static SettingException Wrong(string key, string problem) => new(key, problem);

    /// <summary>The place of a setting among the console's files.</summary>
    public static string ConsolePath(string key) => $"settings/{key}";

    /// <summary>A setting's name in the file, and as a variable.</summary>
    public static string Names(string key)
    {
        var variable = Regex.Replace(key, @"(?<=[^:])\p{Lu}", "_$0").Replace(":", "__").ToUpperInvariant();
        return $"{key} ({Prefix}{variable})";
    }

    /// <summary>Gives a setting that has no value one, for this run only.</summary>
    public void Assume(string key, string value) => assumed[key] = value;

    /// <summary>From now on, what the console has set is taken from there.</summary>
    public void Follow(Func<ConsoleFiles> files) => console = files;

    /// <summary>The settings as they would be with those files of the console.</summary>
    public Settings WithConsole(ConsoleFiles files) =>
        new(DataFolder, configuration, variableNames) { assumed = assumed, console = () => files };

    /// <summary>The variable or the file that sets it, in words for a page; null if it is left to the console.</summary>
    public string? WhereFixed(string key)
    {
        if (KnownSettings.Spellings(key).FirstOrDefault(spelling => Text(spelling) is not null || Items(spelling) is not []) is not { } set)
        {
            return null;
        }

        return variableNames.TryGetValue(set, out var variable) ? $"by the variable {variable}" : $"in {InDataFolder(FileName)}";
    }

    public string InDataFolder(string name) => Path.Combine(DataFolder, name);

    public int Number(string key, int fallback, int least, int most) => this[key] switch
    {
        null => fallback,
        var text when int.TryParse(text, out var number) && number >= least && number <= most => number,
        var text => throw Wrong(key, $"must be a whole number from {least} to {most}, not \"{text}\""),
    };

    /// <summary>A JSON array, or values parted by commas.</summary>
    public string[] List(string key)
    {
        if (Fixed(key) is null && Items(key) is [_, ..] items)
        {
            return items;
        }

        return this[key]?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
    }

    public void CreateDataFolder()
    {
        try
        {
            OwnerOnly.CreateFolder(DataFolder);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new FilmgateException($"Cannot use {DataFolder} as the data folder: {e.Message}", e);
        }
    }

    private string? Fixed(string key) => KnownSettings.Spellings(key).Select(Text).FirstOrDefault(text => text is not null);

    private string? Text(string key) => string.IsNullOrWhiteSpace(configuration[key]) ? null : configuration[key]?.Trim();

    private string[] Items(string key) => [.. configuration.GetSection(key).GetChildren().Select(item => item.Value).OfType<string>()];
}
