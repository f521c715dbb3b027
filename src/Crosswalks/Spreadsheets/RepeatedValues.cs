using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Several values in one cell, parted by semicolons, bars or line breaks. A semicolon within brackets or a sentence parts nothing, and a
/// backslash keeps any of the three inside a value.
/// </summary>
internal static partial class RepeatedValues
{
    /// <param name="separator">What parts the values in place of the semicolon, where the column shows or is told another.</param>
    public static IEnumerable<string> Split(string cell, ProfileColumn column, string? separator = null)
    {
        if (!column.Repeatable)
        {
            return [cell];
        }

        var values = column.Format is ValueFormat.Url && separator is null or ";"
            ? UrlSeparator().Split(cell)
            : BarOrLine().Split(cell).SelectMany(line => Cut(line, separator, column));
        return values.Select(value => Escaped().Replace(value, "$1").Trim()).Where(value => value.Length > 0);
    }

    /// <summary>A cell that gives these values back, whatever the rest of its column is like.</summary>
    public static string Join(IEnumerable<string> values, ProfileColumn column)
    {
        if (!column.Repeatable)
        {
            return string.Join("; ", values);
        }

        var escaped = values.Select(value => Special().Replace(value, @"\$0")).ToList();
        if (escaped is [var only] && CommaLists.MayBeList(only, column))
        {
            return $"{only};";
        }

        var cell = string.Join("; ", escaped);
        return Split(cell, column).Count() < escaped.Count ? string.Join(" | ", escaped) : cell;
    }

    /// <summary>The text cut at each separator that stands outside brackets and quotation marks.</summary>
    public static List<string> Outside(string text, string separator, Func<string, bool>? continues = null)
    {
        var parts = new List<string>();
        var start = 0;
        var masked = Enclosed().Replace(text, enclosed => new string('\0', enclosed.Length));
        for (var at = Next(0); at >= 0; at = Next(at + separator.Length))
        {
            if (continues?.Invoke(text[(at + separator.Length)..].TrimStart()) is not true)
            {
                parts.Add(text[start..at].Trim());
                start = at + separator.Length;
            }
        }

        parts.Add(text[start..].Trim());
        return parts;

        int Next(int from) => masked.IndexOf(separator, from, StringComparison.Ordinal);
    }

    private static List<string> Cut(string line, string? separator, ProfileColumn column)
    {
        if (separator is "," && column.Path.Field is Field.Name)
        {
            return CommaLists.Names(line);
        }

        if (separator is not (null or "" or ";"))
        {
            return Outside(line, separator);
        }

        if (!line.Contains(';', StringComparison.Ordinal))
        {
            return [line];
        }

        var isProse = column.Path.Field is Field.Rights or Field.Description or Field.Note or Field.PreservationNote or Field.Ownership
            or Field.Title;
        return Outside(line, ";", isProse ? Continuation().IsMatch : null);
    }

    [GeneratedRegex(@"(?<!\\)[|\n]")]
    private static partial Regex BarOrLine();

    // Also an escaped semicolon, and that of an entity such as &amp;.
    [GeneratedRegex("""\\;|&(?:[a-z]{2,6}|#[0-9]{2,5});|\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]|"[^"]*"|“[^“”]*”|„[^„“”]*[“”]|«[^«»]*»""")]
    private static partial Regex Enclosed();

    [GeneratedRegex(
        @"^(?!https?://|www\.)\p{Ll}|^(?i:all rights|alle recht|tous droits|tutti i diritti|todos los derechos|alla rätt|wszelkie)")]
    private static partial Regex Continuation();

    // An address may hold a semicolon, but never a space.
    [GeneratedRegex(@"(?<!\\)(?:\n|[;|,](?=\s|$|https?://|www\.))")]
    private static partial Regex UrlSeparator();

    [GeneratedRegex(@"[;|\n]")]
    private static partial Regex Special();

    [GeneratedRegex(@"\\([;|\n])")]
    private static partial Regex Escaped();
}
