using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// A statement's value as a visitor would write it. Whatever was not parsed with certainty is shown as the source typed it.
/// </summary>
internal static class Readable
{
    private static readonly string[] IsoDates = ["yyyy-MM-dd", "yyyy-MM", "yyyy"];

    public static string Value(Statement statement) => statement switch
    {
        { Field: Field.Link } when SafeMarkup.WebAddress(statement.Text) is { } url => Address(url),
        { Doubt: not null } => statement.Text,
        { Field: Field.Date, Code: { } code } => Date(code) ?? statement.Text,
        { Field: Field.Duration } when Seconds(statement) is { } seconds => Duration(seconds),
        { Field: Field.Length, Code: { } metres } when !statement.Text.Any(char.IsLetter) => Say.Text("{0} m", WithDecimalMark(metres)),
        { Field: Field.Length } => statement.Text,

        // The vocabulary's term for "Matroska, FFV1" leaves the codec out.
        { Field: Field.Carrier, Label: { } term } when statement.Text.StartsWith(term + ",", StringComparison.OrdinalIgnoreCase) =>
            statement.Text,
        _ => Say.Term(statement.Field, statement.Display),
    };

    /// <summary>The host in ASCII, which cannot pass for another's.</summary>
    public static string Host(Uri url) => url.IdnHost.StartsWith("www.", StringComparison.Ordinal) ? url.IdnHost[4..] : url.IdnHost;

    public static long? Seconds(Statement duration) =>
        double.TryParse(duration.Code, CultureInfo.InvariantCulture, out var seconds) && seconds is >= 1 and < 1e9
            ? (long)Math.Round(seconds)
            : null;

    /// <summary>The date's code if it names one year, month or day with no doubt, which HTML and schema.org can take as it is.</summary>
    public static string? IsoDate(Statement? date) => date is { Code: { } code, Doubt: null } && Date(code) is not null ? code : null;

    private static string WithDecimalMark(string code) =>
        code.Replace(".", Say.Language.Culture.NumberFormat.NumberDecimalSeparator, StringComparison.Ordinal);

    private static string Address(Uri url) => Host(url) + Phrases.Shorten(url.PathAndQuery.TrimEnd('/'), 48);

    private static string? Date(string code)
    {
        if (!DateTime.TryParseExact(code, IsoDates, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            return null;
        }

        return code.Length switch
        {
            4 => code,
            7 => Say.Language.Month(day),
            _ => Phrases.Day(day),
        };
    }

    private static string Duration(long seconds) => (seconds / 60, seconds % 60) switch
    {
        (0, _) => Say.Text("{0} sec", seconds),
        (var minutes, 0) => Say.Text("{0} min", minutes),
        var (minutes, rest) => Say.Text("{0} min {1} sec", minutes, rest),
    };
}
