using System.Text.Json.Serialization;

namespace Filmgate.Crosswalks;

/// <param name="Severity">error or warning.</param>
internal sealed record ValidationProblem(string File, string? Field, string Severity, string Message)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Line { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Sheet => InSheet?.Sheet;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Row => InSheet?.Row;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Column => InSheet?.Letter;

    internal SheetProblem? InSheet { get; init; }

    public override string ToString() => this switch
    {
        { InSheet: { } problem } => problem.ToString(),
        { Line: null } => $"{File}: {Severity}: {Message}",
        _ => $"{File}, line {Line}: {Severity}: {Message}",
    };
}

/// <summary>The outcome of <c>validate</c>. It counts records; a file that cannot be read counts as one invalid record.</summary>
internal sealed class ValidationReport
{
    private readonly HashSet<SheetProblem> listed = [];
    private int records;

    public int Valid => records - Invalid;

    public int Invalid { get; private set; }

    public List<ValidationProblem> Problems { get; } = [];

    /// <summary>Where the columns of spreadsheets went.</summary>
    public IEnumerable<ColumnSurvey> Columns { get; init; } = [];

    /// <summary>Counts one record.</summary>
    public void Add(string file, IEnumerable<RecordProblem> problems)
    {
        var isInvalid = false;
        foreach (var (line, field, isError, message) in problems)
        {
            Problems.Add(new ValidationProblem(file, field, isError ? "error" : "warning", message) { Line = line > 0 ? line : null });
            isInvalid |= isError;
        }

        Count(isInvalid);
    }

    /// <summary>Counts a row of a spreadsheet. A problem that keeps out many rows is listed once.</summary>
    /// <param name="lacks">What keeps it out of the format that it is meant for.</param>
    public void Add(SheetEntry entry, IReadOnlyList<RecordProblem> lacks)
    {
        Problems.AddRange(lacks.Select(lack => new ValidationProblem(entry.File, lack.Field, "error", $"{entry.Place}: {lack.Message}")));
        Problems.AddRange(entry.Problems.Where(listed.Add).Select(problem =>
            new ValidationProblem(problem.File, problem.Column, problem.Severity, problem.Message) { InSheet = problem }));
        if (entry.Outcome is not SheetOutcome.Remarks)
        {
            Count(isInvalid: entry.Fault is not null || lacks.Count > 0);
        }
    }

    public IEnumerable<string> Lines() => Problems.Select(problem => problem.ToString())
        .Append($"{Valid} valid, {Invalid} invalid; {Problems.Count(problem => problem.Severity == "warning")} warnings.");

    private void Count(bool isInvalid)
    {
        records++;
        if (isInvalid)
        {
            Invalid++;
        }
    }
}
