using System.Globalization;

namespace Filmgate.Gateway;

/// <summary>A UTC day or second, as <c>from</c> and <c>until</c> give it.</summary>
internal readonly record struct Datestamp
{
    private const string DayFormat = "yyyy-MM-dd";
    private const string SecondFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    private Datestamp(DateTime first, bool isDay) => (First, IsDay) = (first, isDay);

    public DateTime First { get; }

    public bool IsDay { get; }

    /// <summary>The last second that it covers.</summary>
    public DateTime Last => IsDay ? First.AddSeconds(86_399) : First;

    public static Datestamp? Parse(string text)
    {
        var isDay = text.Length == DayFormat.Length;
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParseExact(text, isDay ? DayFormat : SecondFormat, CultureInfo.InvariantCulture, Utc, out var first)
            && !text.Contains('\0')
            ? new Datestamp(first, isDay)
            : null;
    }

    public static string Format(DateTime utc) => string.Create(CultureInfo.InvariantCulture, $"{utc:s}Z");
}
