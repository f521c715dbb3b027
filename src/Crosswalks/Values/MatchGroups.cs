using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads the named groups of a pattern's match.</summary>
internal static class MatchGroups
{
    public static bool Has(this Match match, string group) => match.Groups[group].Success;

    /// <summary>0 for a group that is absent or holds no number.</summary>
    public static int Integer(this Match match, string group) =>
        int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : 0;

    /// <summary>A number with a decimal point or comma; 0 for a group that is absent.</summary>
    public static double Number(this Match match, string group) =>
        match.Has(group) ? double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
}
