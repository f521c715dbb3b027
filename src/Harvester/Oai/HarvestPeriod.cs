using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The datestamps that someone wants harvested. Both ends belong to it, and either may be open.</summary>
internal sealed record HarvestPeriod(DateTime? From, DateTime? Until)
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm:ssK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mm:ssK"];

    /// <summary>Null where neither is given. A day runs to its last second.</summary>
    /// <exception cref="FilmgateException">One is no date, or they are in the wrong order.</exception>
    public static HarvestPeriod? Parse(string? from, string? until)
    {
        if (from is null && until is null)
        {
            return null;
        }

        var period = new HarvestPeriod(ParseDate(from, TimeOnly.MinValue), ParseDate(until, new TimeOnly(23, 59, 59)));
        if (period.From > period.Until)
        {
            throw new FilmgateException($"The period ends ({until}) before it begins ({from}).");
        }

        return period;
    }

    private static DateTime? ParseDate(string? text, TimeOnly timeOfDay)
    {
        if (text is null)
        {
            return null;
        }

        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces;
        var isDay = DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, Utc, out var date);
        var isDate = isDay || DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, Utc, out date);
        if (!isDate || date.Year is < 1000 or > 9000)
        {
            throw new FilmgateException(
                $"\"{Excerpt.Of(text)}\" is not a date. Write a day as 2024-05-31, or a time as 2024-05-31T18:00:00Z.");
        }

        return isDay ? date + timeOfDay.ToTimeSpan() : date;
    }
}
