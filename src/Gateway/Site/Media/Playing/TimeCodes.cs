using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Points in a recording, in seconds. Unlike in a running time, zero is a value here, and a bare number is seconds.</summary>
internal static partial class TimeCodes
{
    private const string Seconds = "(?<s>[0-9]{1,6}([.,][0-9]{1,6})?)";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Reads 01:02:03, 02:03.5, PT1H2M3S, 1h2m3s and 75. Frames are left out: their rate is not stated.</summary>
    public static double? Parse(string? text)
    {
        var code = text?.Trim() ?? "";
        var match = Clock().Match(code);
        if (!match.Success)
        {
            match = WithUnits().Match(code);
        }

        return match.Success ? (match.Number("h") * 3600) + (match.Number("m") * 60) + match.Number("s") : null;
    }

    /// <summary>As a player shows it: 2:03 or 1:02:03.</summary>
    public static string AsClock(double seconds)
    {
        var whole = (long)seconds;
        return whole < 3600
            ? string.Create(CultureInfo.InvariantCulture, $"{whole / 60}:{whole % 60:00}")
            : string.Create(CultureInfo.InvariantCulture, $"{whole / 3600}:{whole / 60 % 60:00}:{whole % 60:00}");
    }

    public static string AsNumber(double seconds) => seconds.ToString("0.###", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\A((?<h>[0-9]{1,3}):)?(?<m>[0-9]{1,4}):(?<s>[0-5][0-9]([.,][0-9]{1,9})?)(?(h)([:;][0-9]{2,3})?)\z", Options)]
    private static partial Regex Clock();

    [GeneratedRegex($@"\A(PT|npt:)?(?=[0-9])((?<h>[0-9]{{1,3}})h)?((?<m>[0-9]{{1,4}})m)?({Seconds}s?)?\z", Options)]
    private static partial Regex WithUnits();
}
