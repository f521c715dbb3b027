namespace Filmgate.Catalogue;

/// <summary>A source's rules as they are stored: a line for each, which the catalogue compares and does not read.</summary>
internal static class RuleLines
{
    public static List<string> Of(string? stored) => [.. (stored ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries)];

    public static string Join(IEnumerable<string> lines) => string.Join('\n', lines);

    /// <summary>The present rules without what a run did to them. Rules that others have added or removed since stay so.</summary>
    public static string Without(RunRow run, string? present)
    {
        if ((present ?? "") == run.RulesAfter)
        {
            return run.RulesBefore ?? "";
        }

        var before = Of(run.RulesBefore);
        var after = Of(run.RulesAfter);
        var lines = Of(present);
        lines.RemoveAll(line => after.Contains(line) && !before.Contains(line));
        foreach (var removed in before.Except(after).Except(lines).ToList())
        {
            lines.Insert(Math.Min(before.IndexOf(removed), lines.Count), removed);
        }

        return Join(lines);
    }
}
