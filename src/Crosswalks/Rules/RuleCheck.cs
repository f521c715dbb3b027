using System.Xml;

namespace Filmgate.Crosswalks;

/// <param name="Part">The property of the <see cref="Rule"/> that is at fault.</param>
internal sealed record RuleFault(string Part, string Message);

/// <summary>Finds what is wrong with a rule before it is stored, so that a stored rule cannot fail on any record.</summary>
internal static class RuleCheck
{
    public const int MostRules = 200;

    private const int MostValues = 5000;
    private const int LongestText = 2000;

    public static string TooMany => $"A source can have up to {MostRules} rules. One map can replace many values.";

    public static IEnumerable<RuleFault> FaultsOf(Rule rule) => OfFields(rule).Concat(OfValues(rule)).Concat(OfTexts(rule));

    private static IEnumerable<RuleFault> OfFields(Rule rule)
    {
        if (RuleField.Find(rule.Field) is null)
        {
            yield return new(nameof(Rule.Field), "Choose a field.");
        }

        if (rule.Kind is not RuleKind.Move)
        {
            yield break;
        }

        if (RuleField.Find(rule.To) is null)
        {
            yield return new(nameof(Rule.To), "Choose the field to move the values to.");
        }
        else if (rule.To == rule.Field && rule.ToType == rule.Type)
        {
            yield return new(nameof(Rule.To), "The values are in that field already. Choose another, or give them another type.");
        }
    }

    private static IEnumerable<RuleFault> OfValues(Rule rule)
    {
        var needsValues = rule.Match is not RuleMatch.Any || rule.Kind is RuleKind.Map or RuleKind.ReplaceText;
        if ((needsValues && rule.Values.Count == 0) || rule.Values.Contains(""))
        {
            yield return new(nameof(Rule.Values), "Say what to look for, one to a line.");
        }

        if (rule.Values.Count > MostValues)
        {
            yield return new(nameof(Rule.Values), $"A rule can have up to {MostValues} lines. Make several of this one.");
        }

        if (rule is { Kind: RuleKind.Split, Text: "" })
        {
            yield return new(nameof(Rule.Text), "Say what stands between the values, such as a comma.");
        }

        if (rule.Kind is RuleKind.Add && string.IsNullOrWhiteSpace(rule.Text))
        {
            yield return new(nameof(Rule.Text), "Give the value to add.");
        }
    }

    private static IEnumerable<RuleFault> OfTexts(Rule rule)
    {
        RuleFault?[] faults =
        [
            OfTexts(nameof(Rule.Values), [.. rule.Values, .. rule.Replacements]),
            OfTexts(nameof(Rule.Text), [rule.Text]),
            OfTexts(nameof(Rule.Type), [rule.Type ?? ""]),
            OfTexts(nameof(Rule.ToType), [rule.ToType ?? ""]),
        ];
        return faults.OfType<RuleFault>();
    }

    private static RuleFault? OfTexts(string part, List<string> texts)
    {
        if (texts.Exists(text => text.Length > LongestText))
        {
            return new(part, $"A text in a rule can have up to {LongestText} characters.");
        }

        try
        {
            texts.ForEach(text => XmlConvert.VerifyXmlChars(text));
            return null;
        }
        catch (XmlException)
        {
            return new(part, "It holds a control character, which records cannot carry. Type it afresh.");
        }
    }
}
