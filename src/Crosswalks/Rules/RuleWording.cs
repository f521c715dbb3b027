namespace Filmgate.Crosswalks;

/// <summary>A rule as a sentence.</summary>
internal static class RuleWording
{
    private const int MostQuoted = 5;
    private const int LongestQuote = 80;

    public static string Describe(this Rule rule)
    {
        var field = FieldOf(rule.Field, rule.Type);
        return rule.Kind switch
        {
            RuleKind.Keep => $"Keep only records whose {field} {ConditionOf(rule)}",
            RuleKind.LeaveOut => $"Leave out records whose {field} {ConditionOf(rule)}",
            RuleKind.Split when rule.Text == "\n" => $"Split each {field} at line breaks",
            RuleKind.Split => $"Split each {field} at {Quote(rule.Text)}",
            RuleKind.Replace when rule.Text.Length == 0 => $"Remove each {Picked(rule)}",
            RuleKind.Replace => $"Replace each {Picked(rule)} with {Quote(rule.Text)}",
            RuleKind.ReplaceText when rule.Text.Length == 0 => $"Within each {field}, remove {Alternatives(rule)}",
            RuleKind.ReplaceText => $"Within each {field}, replace {Alternatives(rule)} with {Quote(rule.Text)}",
            RuleKind.Map => $"Map each {field}: {Some([.. rule.Values.Zip(rule.Replacements, Mapping)], ", ")}",
            RuleKind.Move => $"Move each {Picked(rule)} to {FieldOf(rule.To, rule.ToType)}",
            _ when rule.OnlyIfMissing => $"Add the {field} {Quote(rule.Text)} where there is none",
            _ => $"Add the {field} {Quote(rule.Text)}",
        };
    }

    private static string FieldOf(string? name, string? type)
    {
        var label = RuleField.Find(name)?.Label ?? $"{name}";
        return type is null ? label : $"{label} ({type})";
    }

    private static string Picked(Rule rule)
    {
        var field = FieldOf(rule.Field, rule.Type);
        return rule.Match is RuleMatch.Any ? field : $"{field} that {ConditionOf(rule)}";
    }

    private static string ConditionOf(Rule rule) => rule.Match switch
    {
        RuleMatch.Is => $"is {Alternatives(rule)}",
        RuleMatch.Contains => $"contains {Alternatives(rule)}",
        RuleMatch.StartsWith => $"starts with {Alternatives(rule)}",
        _ => "is filled in",
    };

    private static string Mapping(string from, string to) => to.Length == 0 ? $"{Quote(from)} is removed" : $"{Quote(from)} to {Quote(to)}";

    private static string Alternatives(Rule rule) => Some([.. rule.Values.Select(Quote)], " or ");

    private static string Some(List<string> items, string separator)
    {
        var shown = string.Join(separator, items.Take(MostQuoted));
        return items.Count <= MostQuoted ? shown : $"{shown}{separator}{items.Count - MostQuoted} more";
    }

    private static string Quote(string text)
    {
        var start = string.Concat(text.ReplaceLineEndings(" ").EnumerateRunes().Take(LongestQuote + 1));
        return start.Length <= LongestQuote ? $"“{start}”" : $"“{start}…”";
    }
}
