using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A mistake in a crosswalk or vocabulary. The line is 0 where the file as a whole is at fault.</summary>
public sealed record CrosswalkProblem(string File, int Line, string Message)
{
    public override string ToString() => Line > 0 ? $"{File}, line {Line}: {Message}" : $"{File}: {Message}";
}

internal sealed class CrosswalkException(CrosswalkProblem problem, Exception? inner = null) : FilmgateException(problem.ToString(), inner)
{
    public CrosswalkProblem Problem { get; } = problem;
}
