namespace Filmgate.Gateway;

/// <summary>The stylesheet hides what has this class, and the sources' numbers, while the page has a switch that is off.</summary>
internal static class SourcesSwitch
{
    public const string Behind = "behind-switch";

    public static string? BehindIf(bool isBehind) => isBehind ? Behind : null;

    /// <summary>For a section that would be a bare heading without these lines.</summary>
    public static string? BehindIfAll(IEnumerable<Fact> facts) => BehindIf(facts.All(fact => fact.IsBehindSwitch));
}
