using Filmgate.Crosswalks;
using Microsoft.AspNetCore.WebUtilities;

namespace Filmgate.Gateway.Admin;

/// <summary>Addresses of the form for a new rule, with what is known filled in.</summary>
internal static class RuleLinks
{
    // An address has only so much room, and so much of a value tells it from others.
    private const int LongestValue = 200;

    private static readonly string[] Separators = [";", "|", " / ", ","];

    public static string New(int sourceId, RuleKind kind) => $"~/admin/sources/{sourceId}/rules/edit?kind={kind}";

    /// <summary>The rules that could mend a value which was not understood.</summary>
    public static IEnumerable<(string Label, string Address)> For(int sourceId, UnparsedValue odd)
    {
        var value = RuleText.OneLine(odd.Value);
        var start = string.Concat(value.EnumerateRunes().Take(LongestValue));
        var about = new Dictionary<string, string?>
        {
            [nameof(RuleForm.Field)] = odd.Field,
            [nameof(RuleForm.Match)] = $"{(start == value ? RuleMatch.Is : RuleMatch.StartsWith)}",
            [nameof(RuleForm.Values)] = start,
        };
        yield return ("Replace", QueryHelpers.AddQueryString(New(sourceId, RuleKind.Replace), about));
        yield return ("Move", QueryHelpers.AddQueryString(New(sourceId, RuleKind.Move), about));
        if (Array.Find(Separators, separator => value.Contains(separator, StringComparison.Ordinal)) is { } found)
        {
            var split = new Dictionary<string, string?> { [nameof(RuleForm.Field)] = odd.Field, [nameof(RuleForm.Text)] = found };
            yield return ("Split", QueryHelpers.AddQueryString(New(sourceId, RuleKind.Split), split));
        }
    }
}
