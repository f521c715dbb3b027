using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Picks the values that a rule is about.</summary>
internal sealed class RuleCondition(Rule rule)
{
    private readonly HashSet<string> wanted = [.. rule.Values.Select(RuleText.Fold)];
    private readonly string? type = rule.Type is null ? null : RuleText.Fold(rule.Type);

    public bool HasType(Statement value) => type is null || Folded(value.Type, value.TypeCode).Contains(type);

    /// <summary>A value also goes by the term that it was understood as, so "moving image" finds "MovingImage" and "Video".</summary>
    public bool Picks(Statement value) => HasType(value) && rule.Match switch
    {
        RuleMatch.Is => Folded(value.Text, value.Label, value.Code).Any(wanted.Contains),
        RuleMatch.Contains => HasPart(value, (text, part) => text.Contains(part, StringComparison.Ordinal)),
        RuleMatch.StartsWith => HasPart(value, (text, part) => text.StartsWith(part, StringComparison.Ordinal)),
        _ => true,
    };

    private static IEnumerable<string> Folded(params string?[] texts) => texts.OfType<string>().Select(RuleText.Fold);

    private bool HasPart(Statement value, Func<string, string, bool> has)
    {
        var text = RuleText.Fold(value.Text);
        return wanted.Any(part => has(text, part));
    }
}
