using System.Text;

namespace Filmgate.Crosswalks;

/// <summary>The text of a cell on its way in and out.</summary>
internal static class CellText
{
    /// <summary>Excel refuses a workbook with a cell longer than 32,767 characters.</summary>
    public const int MaxLength = 32_000;

    /// <summary>Trimmed, composed, with one kind of line end, and without the characters that XML cannot hold.</summary>
    public static string Clean(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text.Trim();
        }

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes())
        {
            // FileMaker exports a line break as a vertical tab, and parts repeated values by a group separator.
            if (rune.Value is '\r' or '\v' or '\f' or 0x1D)
            {
                clean.Append('\n');
            }
            else if (rune.Value is '\n' or '\t' or (>= ' ' and not (0x200B or 0xFEFF or 0xFFFE or 0xFFFF)))
            {
                clean.Append(rune.ToString());
            }
        }

        return clean.ToString().Trim().Normalize();
    }

    /// <summary>The text as it would be read back from a cell, cut to a length that a cell can have.</summary>
    public static string Fit(string text) => Clean(text.Length > MaxLength ? text[..MaxLength] : text);

    /// <summary>Puts an apostrophe before text that a spreadsheet program would run as a formula on opening a CSV file.</summary>
    public static string Defuse(string text) => StartsLikeFormula(text) ? "'" + text : text;

    /// <summary>The inverse of <see cref="Defuse"/>.</summary>
    public static string Restore(string text) => text.StartsWith('\'') && StartsLikeFormula(text) ? text[1..] : text;

    private static bool StartsLikeFormula(string text) => text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
