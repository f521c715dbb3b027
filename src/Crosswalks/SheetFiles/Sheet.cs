namespace Filmgate.Crosswalks;

/// <summary>One grid of cells: a delimited text file, or one sheet of a workbook. Empty rows are left out.</summary>
/// <param name="Name">The sheet's name, or null for a text file.</param>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>How far down, in rows that are not empty, the headings may stand.</summary>
    public const int RowsSearchedForHeadings = 50;

    /// <summary>What had to be assumed in order to read the file.</summary>
    public string? Assumption { get; init; }
}

/// <param name="Number">The row's number as a spreadsheet program shows it.</param>
/// <param name="Fault">Why the row's cells cannot be trusted.</param>
internal sealed record SheetRow(int Number, Cell[] Cells, string? Fault = null)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Text.Length == 0);

    /// <summary>A row may end before its sheet does; the cells beyond are empty.</summary>
    public Cell this[int index] => index < Cells.Length ? Cells[index] : new Cell("");
}

/// <summary>A cell as text. A date is written year first and a time with colons, whatever the workbook displayed.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    /// <summary>What parts its values, where that is not the semicolon.</summary>
    public string? Separator { get; init; }

    /// <summary>The text in a spelling that can be read only one way, where its column or its file shows which way is meant.</summary>
    public string? Meaning { get; init; }

    /// <summary>A cell of a text file, in which a failed formula is saved as its error.</summary>
    public static Cell Saved(string text) =>
        new(text, text is "#N/A" or "#REF!" or "#NAME?" or "#VALUE!" or "#DIV/0!" or "#NUM!" or "#NULL!" ? CellKind.Error : CellKind.Text);

    public static Cell Time(TimeSpan span, bool showsSeconds)
    {
        var seconds = (long)Math.Round(span.TotalSeconds);
        var text = FormattableString.Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}");
        return new(showsSeconds || seconds % 60 != 0 ? FormattableString.Invariant($"{text}:{seconds % 60:00}") : text, CellKind.Time);
    }
}

internal enum CellKind
{
    Text,
    Date,
    Time,

    /// <summary>A formula that failed.</summary>
    Error,
}
