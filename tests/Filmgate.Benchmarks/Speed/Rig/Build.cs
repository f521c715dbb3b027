namespace Filmgate.Benchmarks;

/// <summary>A filmgate program that is measured.</summary>
internal sealed record Build(string Name, string Path, bool IsRelease)
{
    /// <param name="program">Null for the one that was built with the benchmark.</param>
    public static Build Present(FileInfo? program) =>
        new("Filmgate", program?.FullName ?? System.IO.Path.Combine(AppContext.BaseDirectory, "filmgate"), IsRelease: false);

    public static Build Released(FileInfo program) => new("Release", program.FullName, IsRelease: true);
}
