namespace Filmgate.Crosswalks;

/// <summary>A format that takes an element of this name for one of its records, if it passes the rule's test.</summary>
internal sealed record RootClaim(Crosswalk Format, RootRule Rule, RootFit Fit)
{
    /// <summary>Those that name the namespace come first, and otherwise the formats keep their order.</summary>
    public static List<RootClaim> On(string name, string ns, IEnumerable<Crosswalk> formats) =>
    [
        .. formats
            .SelectMany(format => format.Manifest.RulesFor(name, ns).Select(match => new RootClaim(format, match.Rule, match.Fit)))
            .OrderByDescending(claim => claim.Fit),
    ];
}
