using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Curation;

/// <summary>Staff name what they are looking at in another tab by pasting its address.</summary>
internal static partial class PageAddresses
{
    /// <summary>The id of what a page of the site or the console shows, or of the box that the address leads to on it.</summary>
    public static long? IdIn(string text)
    {
        var address = Address().Match(text.Trim());
        return address.Success ? long.Parse(address.Groups["id"].Value, CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(@"^\S*/(?:works|agents|collections|events|records)/(?<id>[0-9]{1,18})(?:\?[^#\s]*)?(?:#[a-z-]+(?<id>[0-9]{1,18})?)?$")]
    private static partial Regex Address();
}
