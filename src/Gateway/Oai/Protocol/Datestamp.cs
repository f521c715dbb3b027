using System.Globalization;

namespace Filmgate.Gateway;

/// <summary>A UTC day or second, as <c>from</c> and <c>until</c> give it.</summary>
internal readonly record struct Datestamp
{
    private const string DayFormat = "yyyy-MM-dd";
    private const string SecondFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    private Datestamp(DateTime first, bool isDay)
    {
        First = first;
        IsDay = isDay;
    }

    public DateTime First { get; }

    public bool IsDay { get; }

    /// <summary>The last second that it covers.</summary>
    public DateTime Last => IsDay ? First.AddSeconds(86_399) : First;

    public static Datestamp? Parse(string text)
    {
        var isDay = text.Length == DayFormat.Length;
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        var format = isDay ? DayFormat : SecondFormat;
        if (text.Contains('\0') || !DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, Utc, out var first))
        {
            return null;
        }

        return new Datestamp(first, isDay);
    }

    public static string Format(DateTime utc) => string.Create(CultureInfo.InvariantCulture, $"{utc:s}Z");
}
