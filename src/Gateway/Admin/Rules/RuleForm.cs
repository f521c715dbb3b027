using Filmgate.Crosswalks;
using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway.Admin;

/// <summary>A rule as it is typed. It is read without model binding, which would take a separator that is a space for nothing.</summary>
internal sealed record RuleForm(RuleKind Kind)
{
    private const string LineBreak = @"\n";

    public string Field { get; init; } = "";

    public string Type { get; init; } = "";

    public RuleMatch Match { get; init; } = RuleMatch.Is;

    /// <summary>One to a line. In a map, each is followed by an equals sign or a tab, and its replacement.</summary>
    public string Values { get; init; } = "";

    public string Text { get; init; } = "";

    public string To { get; init; } = "";

    public string ToType { get; init; } = "";

    public bool OnlyIfMissing { get; init; }

    public RuleKindView View => RuleKinds.Of(Kind);

    /// <summary>The first line of a map that has nothing to part its two columns.</summary>
    public string? UnpartedLine => Lines().FirstOrDefault(line => Kind is RuleKind.Map && Columns(line).Length < 2);

    /// <param name="given">A posted form, or the query of a link that fills one in.</param>
    public static RuleForm Read(RuleKind kind, Func<string, StringValues> given) => new(kind)
    {
        Field = given(nameof(Field)).ToString(),
        Type = given(nameof(Type)).ToString(),
        Match = Enum.GetValues<RuleMatch>().FirstOrDefault(match => given(nameof(Match)) == $"{match}", RuleMatch.Is),
        Values = given(nameof(Values)).ToString(),
        Text = given(nameof(Text)).ToString(),
        To = given(nameof(To)).ToString(),
        ToType = given(nameof(ToType)).ToString(),
        OnlyIfMissing = given(nameof(OnlyIfMissing)) == "true",
    };

    public static RuleForm Of(Rule rule) => new(rule.Kind)
    {
        Field = rule.Field,
        Type = rule.Type ?? "",
        Match = rule.Match,
        Values = string.Join('\n', rule.Kind is RuleKind.Map ? rule.Values.Zip(rule.Replacements, MapLine) : rule.Values),
        Text = rule is { Kind: RuleKind.Split, Text: "\n" } ? LineBreak : rule.Text,
        To = rule.To ?? "",
        ToType = rule.ToType ?? "",
        OnlyIfMissing = rule.OnlyIfMissing,
    };

    public Rule ToRule()
    {
        var rule = new Rule(Kind, Field) { Type = Filled(Type) };
        return Kind switch
        {
            RuleKind.Split => rule with { Text = Text == LineBreak ? "\n" : Text },
            RuleKind.ReplaceText => rule with { Values = [.. Lines()], Text = Text },
            RuleKind.Map => WithTable(rule),
            RuleKind.Add => rule with { Text = Text.Trim(), OnlyIfMissing = OnlyIfMissing },
            RuleKind.Replace => WithCondition(rule) with { Text = Text.Trim() },
            RuleKind.Move => WithCondition(rule) with { To = To, ToType = Filled(ToType) },
            _ => WithCondition(rule),
        };
    }

    private static string? Filled(string text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private static string MapLine(string from, string to) =>
        from.Contains('=', StringComparison.Ordinal) ? $"{from}\t{to}" : $"{from} = {to}";

    private static string[] Columns(string line) =>
        line.Split(line.Contains('\t', StringComparison.Ordinal) ? '\t' : '=', 2, StringSplitOptions.TrimEntries);

    private IEnumerable<string> Lines() => Values.Split('\r', '\n').Where(line => !string.IsNullOrWhiteSpace(line));

    private Rule WithTable(Rule rule)
    {
        var rows = Lines().Select(Columns).ToList();
        return rule with { Values = rows.ConvertAll(row => row[0]), Replacements = rows.ConvertAll(row => row[^1]) };
    }

    private Rule WithCondition(Rule rule) =>
        Match is RuleMatch.Any ? rule : rule with { Match = Match, Values = [.. Lines().Select(line => line.Trim())] };
}
