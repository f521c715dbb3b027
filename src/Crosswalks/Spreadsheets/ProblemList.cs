namespace Filmgate.Crosswalks;

/// <summary>The first problems of a reading, each once. Warnings cannot crowd out errors.</summary>
public sealed class ProblemList
{
    internal const string CutOff = "The list was cut off";

    private const int MostOfEachSeverity = 1000;
    private const int RowsNamed = 5;

    private readonly List<SheetProblem> all = [];
    private readonly HashSet<SheetProblem> errors = [];
    private readonly HashSet<SheetProblem> warnings = [];

    public IReadOnlyList<SheetProblem> All => all;

    /// <summary>How many more there were than <see cref="All"/> holds.</summary>
    internal int LeftOut { get; private set; }

    /// <summary>One line for each warning, however many rows have it.</summary>
    public IEnumerable<string> WarningLines => all.Where(problem => !problem.IsError)
        .GroupBy(problem => problem with { Row = null }, problem => problem.Row)
        .Select(same => $"{same.Key.Place(Rows([.. same.OfType<int>()]))}: {same.Key.Message}");

    public void Add(IEnumerable<SheetProblem> problems)
    {
        foreach (var problem in problems)
        {
            var kept = problem.IsError ? errors : warnings;
            if (kept.Count < MostOfEachSeverity && kept.Add(problem))
            {
                all.Add(problem);
            }
            else if (!kept.Contains(problem))
            {
                LeftOut++;
            }
        }
    }

    /// <summary>The first of <see cref="WarningLines"/>, and then a line that says so if any problem goes unsaid.</summary>
    internal List<string> FirstWarningLines(int most)
    {
        var same = all.Where(problem => !problem.IsError).CountBy(problem => problem with { Row = null });
        var unsaid = LeftOut + same.Skip(most).Sum(warning => warning.Value);
        var lines = WarningLines.Take(most).ToList();
        if (unsaid > 0)
        {
            lines.Add($"{CutOff}: {unsaid} more problems are not shown. `filmgate validate` lists them all.");
        }

        return lines;
    }

    private static string Rows(List<int> rows) => rows.Count switch
    {
        0 => "",
        1 => $", row {rows[0]}",
        <= RowsNamed => $", rows {string.Join(", ", rows)}",
        _ => $", rows {string.Join(", ", rows.Take(RowsNamed))} and more",
    };
}
