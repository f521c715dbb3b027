namespace Filmgate.Benchmarks;

/// <summary>One run's sizes and peers, its scratch folder, and the way it prints figures.</summary>
internal sealed class Bench(MadeUpWorks works) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("filmgate-benchmark-");

    public MadeUpWorks Works => works;

    public required int Records { get; init; }

    public required int Sample { get; init; }

    public required int Large { get; init; }

    public required int[] Copies { get; init; }

    public required int Views { get; init; }

    public required string? Program { get; init; }

    public required TimeSpan CrowdTime { get; init; }

    public required Peer[] Harvesters { get; init; }

    public required Peer[] Providers { get; init; }

    public required string? Postgres { get; init; }

    public static void Print(string what, string figure) => Console.WriteLine($"{what,-52} {figure}");

    public string NewFolder() => scratch.CreateSubdirectory(Path.GetRandomFileName()).FullName;

    public void Dispose() => scratch.Delete(recursive: true);
}
