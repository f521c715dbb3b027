using System.Globalization;

namespace Filmgate.Harvester;

internal static class Datestamps
{
    private const string SecondsFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    private static readonly string[] DayFormats = ["yyyy-MM-dd", "yyyyMMdd"];

    public static DateTime? Parse(string? text) =>
        DateTime.TryParse(
            text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var date)
        && date.Year > 1900 ? date : null;

    /// <summary>A partner's date as the protocol spells it, at the granularity it had; null where it is no date.</summary>
    public static string? Tidy(string? text)
    {
        if (DateTime.TryParseExact(text, DayFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            return Day(day);
        }

        if (text?.Length == 20 && DateTime.TryParseExact(text, SecondsFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out _))
        {
            return text;
        }

        return Parse(text) is { } date ? Seconds(date) : null;
    }

    public static string Seconds(DateTime date) => date.ToString(SecondsFormat, CultureInfo.InvariantCulture);

    public static string Day(DateTime date) => date.ToString(DayFormats[0], CultureInfo.InvariantCulture);
}
