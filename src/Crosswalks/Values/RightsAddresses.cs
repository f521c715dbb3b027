using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Finds the addresses of rights statements, with whatever leads to a page, a language or the legal text left off.</summary>
internal static partial class RightsAddresses
{
    public static IEnumerable<RightsMention> In(string text) =>
        Address().Matches(text).Select(address => new RightsMention(StatementAt(address), address.Index, IsAddress: true));

    private static RightsStatement? StatementAt(Match address)
    {
        var name = address.Groups["name"].Value;
        var version = Optional(address.Groups["version"]);
        var port = Optional(address.Groups["port"]);

        // Where there are no ports, what stands in their place is the language of the page.
        var hasPorts = version is not "4.0" && address.Groups["licences"].Success;
        return RightsStatements.Find(name, version, hasPorts ? port : null);
    }

    private static string? Optional(Group group) => group.Success ? group.Value : null;

    [GeneratedRegex(
        """
        (?<![\w.-]) (?:www\.)?
        (?: rightsstatements\.org/+(?:vocab|page|data) | creativecommons\.org/+(?:publicdomain|(?<licences>licen[sc]es)) )
        /+(?<name>[a-z]+(?:-[a-z]+)*\+?)
        (?:/+(?<version>\d+(?:\.\d+)?))?
        (?:/+(?!deed|legalcode|rdf|index)(?<port>[a-z]+))?
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Address();
}
