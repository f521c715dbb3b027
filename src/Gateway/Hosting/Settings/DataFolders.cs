namespace Filmgate.Gateway;

/// <summary>The places where a data folder is looked for.</summary>
internal static class DataFolders
{
    public const string Variable = "FILMGATE_DATA";

    /// <summary>In the current folder.</summary>
    public const string Local = "filmgate-data";

    /// <summary>The folder that <c>--data</c> or the variable names; null if neither does.</summary>
    public static string? NamedByUser(string? option, IReadOnlyDictionary<string, string> environment) =>
        string.IsNullOrEmpty(option) ? ValueOf(Variable, environment) : option;

    /// <summary>
    /// Where a double click keeps its data. That outlasts the program's own folder, and unlike Documents it is not synchronised or
    /// redirected to a server. Null for an account that has no home.
    /// </summary>
    public static string? Personal(IReadOnlyDictionary<string, string> environment)
    {
        if (OperatingSystem.IsWindows())
        {
            return Under("LOCALAPPDATA", "Filmgate", environment);
        }

        if (OperatingSystem.IsMacOS())
        {
            return Under("HOME", "Library/Application Support/Filmgate", environment);
        }

        return Under("XDG_DATA_HOME", "filmgate", environment) ?? Under("HOME", ".local/share/filmgate", environment);
    }

    /// <summary>The personal folder, if a double click has made it and the current folder has no data of its own.</summary>
    public static string? PersonalInUse(IReadOnlyDictionary<string, string> environment)
    {
        var personal = Personal(environment);
        return Directory.Exists(personal) && !Directory.Exists(Local) ? personal : null;
    }

    private static string? Under(string variable, string name, IReadOnlyDictionary<string, string> environment) =>
        ValueOf(variable, environment) is { } parent && Path.IsPathFullyQualified(parent) ? Path.Combine(parent, name) : null;

    private static string? ValueOf(string variable, IReadOnlyDictionary<string, string> environment) =>
        environment.GetValueOrDefault(variable) is { Length: > 0 } value ? value : null;
}
