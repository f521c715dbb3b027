using System.Globalization;

namespace Filmgate.Catalogue;

/// <summary>The first and last year that a date can mean.</summary>
public readonly record struct YearSpan(int From, int To)
{
    /// <summary>The years of a date's code, such as 1982-12-17, 197X or 1975~/1976~. An open end takes the year of the other.</summary>
    public static YearSpan? FromEdtf(string? code)
    {
        if (code is null)
        {
            return null;
        }

        var slash = code.IndexOf('/', StringComparison.Ordinal);
        var start = slash < 0 ? code : code.AsSpan(0, slash);
        var end = code.AsSpan(slash + 1);
        var from = Year(start, '0') ?? Year(end, '0');
        var to = Year(end, '9') ?? Year(start, '9');
        if (from is null || to is null)
        {
            return null;
        }

        return new YearSpan(from.Value, to.Value);
    }

    public override string ToString() =>
        From == To ? From.ToString(CultureInfo.InvariantCulture) : string.Create(CultureInfo.InvariantCulture, $"{From}–{To}");

    private static int? Year(ReadOnlySpan<char> date, char unspecified)
    {
        if (date.Length < 4 || !char.IsAsciiDigit(date[0]))
        {
            return null;
        }

        Span<char> digits = stackalloc char[4];
        date[..4].Replace(digits, 'X', unspecified);
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var year) ? year : null;
    }
}
