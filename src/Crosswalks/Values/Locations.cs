using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells a public location from a private one. Whatever is not plainly a web address or an institution stays private.</summary>
internal static partial class Locations
{
    public static Field Classify(string text, Vocabulary words)
    {
        if (text.StartsWith("http", StringComparison.OrdinalIgnoreCase) && Uri.TryCreate(text, UriKind.Absolute, out var url))
        {
            var isOnTheWeb = url is { HostNameType: UriHostNameType.Dns, UserInfo: "" } && !InnerHost().IsMatch(url.Host);
            return isOnTheWeb ? Field.Link : Field.Storage;
        }

        if (words.Find(text) is { Code: "holder" } || CallSign().IsMatch(text))
        {
            return Field.Holder;
        }

        // "Archive" alone is as likely to be a room as an institution.
        var isName = text.Contains(' ', StringComparison.Ordinal) && !ShelfMark().IsMatch(text);
        if (isName && words.Mentions(text) is { Count: > 0 } found && found.All(term => term.Code != "storage"))
        {
            return Field.Holder;
        }

        return Field.Storage;
    }

    [GeneratedRegex(@"^[^.]*$|\.(?:local|localhost|lan|internal|intranet|home|corp)$")]
    private static partial Regex InnerHost();

    [GeneratedRegex("^[KW][A-Z]{3}(?:-(?:TV|FM|AM))?$")]
    private static partial Regex CallSign();

    [GeneratedRegex(@"[\d/\\_#:>]")]
    private static partial Regex ShelfMark();
}
