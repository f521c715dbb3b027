namespace Filmgate.Tests;

/// <summary>Finds the checkout, the reference data, and outside programs.</summary>
internal static class Surroundings
{
    public static string Checkout => ReferenceData.Checkout;

    public static string Chromium => Environment.GetEnvironmentVariable("FILMGATE_TEST_CHROMIUM") ?? OnPath("chromium");

    public static string OaiPmhClient => OnPath("oai_pmh");

    public static string Yaz => OnPath("yaz-marcdump");

    public static string RisReader => OnPath("ris2xml");

    public static string BibLatexReader => OnPath("biblatex2xml");

    /// <summary>The node_modules folder into which npm has installed @odata/client.</summary>
    public static string ODataClient => Environment.GetEnvironmentVariable("FILMGATE_TEST_ODATA_CLIENT");

    /// <summary>A connection string for a server on which tests may create databases.</summary>
    public static string Postgres => Environment.GetEnvironmentVariable("FILMGATE_TEST_POSTGRES");

    /// <inheritdoc cref="Postgres"/>
    public static string SqlServer => Environment.GetEnvironmentVariable("FILMGATE_TEST_SQLSERVER");

    public static string Sample(string path) => Path.GetFullPath(Path.Combine(Checkout, "samples", path));

    /// <summary>CI installs the programs, and so may not skip a test for want of one. It cannot install the reference data.</summary>
    public static string ReasonToSkip(Need needs) => needs switch
    {
        _ when needs.HasFlag(Need.ReferenceData) && !ReferenceData.IsExpected => $"Needs the reference data in {ReferenceData.Setting}.",
        _ when Environment.GetEnvironmentVariable("CI") == "true" => null,
        _ when needs.HasFlag(Need.Chromium) && Chromium is null => "Needs chromium on PATH, or FILMGATE_TEST_CHROMIUM.",
        _ when needs.HasFlag(Need.OaiPmhClient) && OaiPmhClient is null => "Needs oai_pmh (Debian's libhttp-oai-perl) on PATH.",
        _ when needs.HasFlag(Need.Yaz) && Yaz is null => "Needs yaz-marcdump (Debian's yaz) on PATH.",
        _ when needs.HasFlag(Need.Bibutils) && RisReader is null => "Needs ris2xml and biblatex2xml (Debian's bibutils) on PATH.",
        _ when needs.HasFlag(Need.Postgres) && Postgres is null => "Needs a connection string in FILMGATE_TEST_POSTGRES.",
        _ when needs.HasFlag(Need.Linux) && OnPath("prlimit") is null => "Needs Linux, with prlimit on PATH.",
        _ when needs.HasFlag(Need.Unix) && OperatingSystem.IsWindows() => "Needs a system on which an open file can be deleted.",
        _ when needs.HasFlag(Need.ODataClient) && (ODataClient is null || OnPath("node") is null) =>
            "Needs node on PATH, and in FILMGATE_TEST_ODATA_CLIENT a node_modules folder that has @odata/client.",
        _ => null,
    };

    private static string OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, program), Path.Combine(folder, $"{program}.exe") })
            .FirstOrDefault(File.Exists);
}
