using System.Text.Json.Serialization;

namespace Filmgate.Crosswalks;

/// <summary>Something wrong with a spreadsheet. An error keeps its row out of the catalogue; a warning does not.</summary>
public sealed record SheetProblem(string File, [property: JsonIgnore] bool IsError, string Message)
{
    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row's number as a spreadsheet program shows it.</summary>
    public int? Row { get; init; }

    /// <summary>The column's heading.</summary>
    [JsonPropertyName("field")]
    public string? Column { get; init; }

    /// <summary>The column's letter, if the sheet has the column.</summary>
    [JsonPropertyName("column")]
    public string? Letter { get; init; }

    public string Severity => IsError ? "error" : "warning";

    /// <summary>The value that is at fault, where another in its place would mend the problem.</summary>
    internal string? Text { get; init; }

    public override string ToString() => $"{Place(Row is null ? "" : $", row {Row}")}: {Severity}: {Message}";

    internal string Place(string rows)
    {
        var sheet = Sheet is null ? "" : $", sheet \"{Sheet}\"";
        var column = this switch
        {
            { Column: null } => "",
            { Letter: null } => $", column {Column}",
            _ => $", column {Letter} ({Column})",
        };
        return $"{File}{sheet}{rows}{column}";
    }
}
