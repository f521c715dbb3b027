namespace Filmgate.Benchmarks;

/// <summary>One run's programs, sizes and peers, its folders, and the way it prints figures.</summary>
/// <param name="work">Where catalogues are kept after the run; null to keep none.</param>
internal sealed class Bench(MadeUpWorks works, DirectoryInfo? work) : IDisposable
{
    private readonly DirectoryInfo temporary = Directory.CreateTempSubdirectory("filmgate-benchmark-");

    public MadeUpWorks Works => works;

    public required Build Program { get; init; }

    public required Build? Release { get; init; }

    /// <summary>The release first, since it is the baseline.</summary>
    public Build[] Builds => Release is null ? [Program] : [Release, Program];

    public required int Records { get; init; }

    public required int Sample { get; init; }

    public required int Large { get; init; }

    public required int Largest { get; init; }

    public required int Rounds { get; init; }

    public required TimeSpan IdleTime { get; init; }

    public required int Partners { get; init; }

    public required int Pages { get; init; }

    public required TimeSpan KillAfter { get; init; }

    public required int[] Copies { get; init; }

    public required int Views { get; init; }

    public required TimeSpan CrowdTime { get; init; }

    public required Peer[] Harvesters { get; init; }

    public required Peer[] SlowHarvesters { get; init; }

    public required Peer[] Providers { get; init; }

    public required string? Postgres { get; init; }

    private DirectoryInfo Scratch => temporary.CreateSubdirectory("scratch");

    public static void Print(string what, string figure) => Console.WriteLine($"{what,-60} {figure}");

    /// <summary>It lasts until the end of the part.</summary>
    public string NewFolder() => Scratch.CreateSubdirectory(Path.GetRandomFileName()).FullName;

    /// <summary>A new data folder for the program that is measured, or for another.</summary>
    public Installation Install(Build? build = null) => new(NewFolder(), build ?? Program);

    /// <summary>The path of a folder that lasts for the whole run, and after it if there is a work folder.</summary>
    public string KeptFolder(string name) => Path.Combine((work ?? temporary).FullName, name);

    public void ClearScratch() => Scratch.Delete(recursive: true);

    public void Dispose() => temporary.Delete(recursive: true);
}
