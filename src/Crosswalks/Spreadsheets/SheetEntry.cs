using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

public enum SheetOutcome
{
    /// <summary>Only warnings, about a file, its headings or a linked row.</summary>
    Remarks,
    Record,
    Rejected,

    /// <summary>A whole file, or a set of linked tables, cannot be used.</summary>
    Unreadable,
}

/// <summary>One result of reading spreadsheets. The problem of a missing column comes with every row that it keeps out.</summary>
public sealed record SheetEntry(SheetOutcome Outcome, string File, IReadOnlyList<SheetProblem> Problems)
{
    public string? Sheet { get; init; }

    public int? Row { get; init; }

    /// <summary>The record's identifier in its source; for a rejected row, its key if it can be replayed under one.</summary>
    public string? Identifier { get; init; }

    public RecordDocument? Document { get; init; }

    /// <summary>
    /// The cells as they were typed, which <see cref="SheetReader.Replay"/> reads again. Empty for a rejected row that means nothing alone.
    /// </summary>
    public byte[] Original { get; init; } = [];

    public Profile? Profile { get; init; }

    /// <summary>What <see cref="Document"/> was made from, for where the catalogue has the record already.</summary>
    internal SheetRecord? Cells { get; init; }

    internal IReadOnlyList<CellChange> Changes { get; init; } = [];

    /// <summary>Its row and sheet in words; empty for a whole file.</summary>
    public string Place => this switch
    {
        { Row: null } => "",
        { Sheet: null } => $"row {Row}",
        _ => $"row {Row} of sheet \"{Sheet}\"",
    };

    /// <summary>Its errors in one line, if it has any.</summary>
    public string? Fault => Outcome switch
    {
        SheetOutcome.Rejected or SheetOutcome.Unreadable => string.Join(' ', Problems.Where(problem => problem.IsError).Select(WithColumn)),
        _ => null,
    };

    internal static SheetEntry Unreadable(string file, string why) =>
        new(SheetOutcome.Unreadable, file, [new SheetProblem(file, IsError: true, why)]);

    private static string WithColumn(SheetProblem problem) =>
        problem.Letter is null ? problem.Message : $"Column {problem.Letter} ({problem.Column}): {problem.Message}";
}
