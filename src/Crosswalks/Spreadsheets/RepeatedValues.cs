using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Several values in one cell, parted by semicolons, bars or line breaks. A backslash keeps one of these inside a value.</summary>
internal static partial class RepeatedValues
{
    public static IEnumerable<string> Split(string cell, ProfileColumn column)
    {
        if (!column.Repeatable)
        {
            return [cell];
        }

        var separator = column.Format is ValueFormat.Url ? UrlSeparator() : Separator();
        return separator.Split(cell).Select(value => Escaped().Replace(value, "$1").Trim()).Where(value => value.Length > 0);
    }

    public static string Join(IEnumerable<string> values, ProfileColumn column) =>
        string.Join("; ", column.Repeatable ? values.Select(value => Special().Replace(value, @"\$0")) : values);

    [GeneratedRegex(@"(?<!\\)[;|\n]")]
    private static partial Regex Separator();

    // An address may hold a semicolon, but never a space.
    [GeneratedRegex(@"(?<!\\)(?:\n|[;|,](?=\s|$|https?://|www\.))")]
    private static partial Regex UrlSeparator();

    [GeneratedRegex(@"[;|\n]")]
    private static partial Regex Special();

    [GeneratedRegex(@"\\([;|\n])")]
    private static partial Regex Escaped();
}
