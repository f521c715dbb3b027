namespace Filmgate;

/// <summary>
/// Finds the real records, official schemas and data sets that tests and benchmarks read. They belong to others, and so are not in the
/// repository: see docs/reference-data.md.
/// </summary>
internal static class ReferenceData
{
    public const string Setting = "FILMGATE_TEST_REFERENCE_DATA";

    /// <summary>The value with which one sees what happens to someone who has none.</summary>
    private const string None = "none";

    private const string DefaultFolder = "../shared";

    public static string Checkout { get; } = FindCheckout();

    /// <summary>A folder that the setting names counts even if it is missing, so that a slip in it fails tests and skips none.</summary>
    public static bool IsExpected => Named switch
    {
        None => false,
        null or "" => Directory.Exists(PathOf("records")),
        _ => true,
    };

    private static string? Named => Environment.GetEnvironmentVariable(Setting);

    /// <summary>A relative folder starts from the root of the checkout.</summary>
    public static string PathOf(string path)
    {
        var folder = string.IsNullOrEmpty(Named) ? DefaultFolder : Named;
        return Path.GetFullPath(Path.Combine(Checkout, folder, path));
    }

    private static string FindCheckout()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Gateway.sln")))
            {
                return folder.FullName;
            }
        }

        return Environment.CurrentDirectory;
    }
}
