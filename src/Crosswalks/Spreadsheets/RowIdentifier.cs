using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>The name of a row's record: its key, or else an opaque one that is made from its identifying columns.</summary>
/// <param name="Former">What release 0.1.0 made for the same row; null for a row with a key.</param>
internal sealed partial record RowIdentifier(string Text, string? Former)
{
    /// <summary>Case, spacing and the order of values do not count.</summary>
    public static RowIdentifier Of(TableRow row)
    {
        if (row.Key.Length > 0)
        {
            return new RowIdentifier(row.Key, Former: null);
        }

        var columns = ColumnsOf(row).FindAll(column => row.TextOf(column).Length > 0);
        var parts = columns.SelectMany(column => row.TextOf(column).Split("; ").Select(Comparable).Order(StringComparer.Ordinal));
        var digest = DigestOf(parts.Append(row.Distinction).OfType<string>());
        var words = columns is [{ HoldsPrivate: false } first, ..] ? Vocabulary.Fold(row.TextOf(first)).Split(' ') : [];
        var former = words.Where(word => word.Length is > 0 and < 20 && Ascii.IsValid(word)).Take(5);
        return new RowIdentifier(Opaque(digest), string.Join('-', former.Append(Convert.ToHexStringLower(digest, 0, 6))));
    }

    /// <summary>A name for another work that has come to the same one.</summary>
    public static string Beside(string identifier, IEnumerable<string> distinctions) => Opaque(DigestOf(distinctions.Prepend(identifier)));

    /// <summary>Whether the name looks as if this or an earlier release had made it.</summary>
    public static bool IsMade(string identifier) => Made().IsMatch(identifier);

    /// <summary>The identifying columns; all of them where the first of those, usually the title, is empty.</summary>
    public static List<ProfileColumn> ColumnsOf(TableRow row)
    {
        var named = row.Table.Identity.SelectMany(name => row.Table.Columns.Where(column => column.Name == name)).ToList();
        return named.Count > 0 && row.TextOf(named[0]).Length > 0 ? named : [.. row.Header.InPlay];
    }

    private static byte[] DigestOf(IEnumerable<string> parts) => SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts)));

    // The letters keep a spreadsheet program from taking it for a number.
    private static string Opaque(byte[] digest) => $"fg{Convert.ToHexStringLower(digest, 8, 7)}";

    private static string Comparable(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant().Replace('’', '\'');

    [GeneratedRegex("^(fg[0-9a-f]{14}|([a-z0-9]+-){0,5}[0-9a-f]{12})$")]
    private static partial Regex Made();
}
