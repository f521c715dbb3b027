using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>What the check or the import of an upload found.</summary>
internal sealed record ImportOutcome(RunReport Report, IReadOnlyList<SheetProblem> Problems)
{
    public int Accepted => Report.Added + Report.Updated + Report.Unchanged + Report.Deleted;

    /// <param name="plain">Takes the server's folder out of a message.</param>
    public static ImportOutcome Of(RunReport report, Func<string, string> plain)
    {
        // The faults of a spreadsheet's cells are among its problems already.
        var ofCells = report.Problems.Where(problem => problem.IsError).Select(problem => problem.Message).Distinct().ToList();
        var others = report.Rejections
            .Where(rejection => !ofCells.Exists(fault => rejection.Reason.Contains(fault, StringComparison.Ordinal)));
        SheetProblem[] problems =
        [
            .. report.Problems.Select(problem => problem with { File = plain(problem.File), Message = plain(problem.Message) }),
            .. others.Select(rejection =>
                new SheetProblem(plain(rejection.Identifier), IsError: true, plain(Doubts.WithoutOptions(rejection.Reason)))),
        ];

        // The page lists more problems than the warnings do, and says itself where its list ends.
        var warnings = report.Warnings.Where(warning => !warning.StartsWith(ProblemList.CutOff, StringComparison.Ordinal)
            && !report.Problems.Any(problem => warning.EndsWith(problem.Message, StringComparison.Ordinal)));
        return new(
            report with { Warnings = [.. warnings.Select(plain)], Error = report.Error is null ? null : plain(report.Error) },
            [.. problems.OrderBy(problem => !problem.IsError)]);
    }
}
