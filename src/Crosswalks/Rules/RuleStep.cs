using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One rule, ready to be applied to many records.</summary>
internal sealed class RuleStep(Rule rule, ValueParser parser)
{
    // Rules that each put more text in the place of some would otherwise multiply a value without end.
    private const int LongestGrown = 100_000;

    private readonly RuleField target = RuleField.Get(rule.Field);
    private readonly RuleCondition condition = new(rule);
    private readonly Dictionary<string, string> map = rule.Values.Select(RuleText.Fold).Zip(rule.Replacements)
        .DistinctBy(pair => pair.First)
        .ToDictionary(pair => pair.First, pair => pair.Second);

    /// <summary>Records that only describe a person or a collection are always kept, and gain nothing.</summary>
    /// <returns>False if the record is left out.</returns>
    public bool ApplyTo(Entity root)
    {
        var isWork = root.Kind is EntityKind.Work;
        switch (rule.Kind)
        {
            case RuleKind.Keep:
                return !isWork || Picked(root).Count > 0;
            case RuleKind.LeaveOut:
                return !isWork || Picked(root).Count == 0;
            case RuleKind.Add when isWork:
                target.Add(root, root, NewValue(target, rule.Text, rule.Type), rule.OnlyIfMissing);
                return true;
            case RuleKind.Move when isWork:
                Picked(root).ForEach(placed => Move(root, placed));
                return true;
            case RuleKind.Add or RuleKind.Move:
                return true;
            default:
                Rewrite(root);
                return true;
        }
    }

    private List<PlacedValue> Picked(Entity root) => [.. target.ValuesIn(root).Where(placed => condition.Picks(placed.Value))];

    private Statement NewValue(RuleField field, string text, string? type) =>
        parser.Parse(new Statement(field.Holds, text) { Type = type });

    private void Move(Entity root, PlacedValue placed)
    {
        var to = RuleField.Get(rule.To);
        var value = NewValue(to, placed.Value.Text, rule.ToType) with { Language = placed.Value.Language, IsPrivate = placed.IsHidden };
        target.Replace(placed, []);
        to.Add(root, placed.Owner, value, onlyIfMissing: false);
    }

    private void Rewrite(Entity root)
    {
        HashSet<Entity> changed = [];
        foreach (var placed in Picked(root))
        {
            var value = placed.Value;
            var texts = TextsFor(value.Text).Select(text => text.Trim()).Where(text => text.Length > 0).ToList();
            if (texts is not [var only] || only != value.Text.Trim())
            {
                target.Replace(placed, texts.ConvertAll(text => Retyped(value, text)));
                changed.Add(placed.Owner);
            }
        }

        // Not before all are done, since a map may give one value the text that another is about to lose.
        foreach (var owner in changed)
        {
            target.RemoveRepeats(owner);
        }
    }

    private Statement Retyped(Statement value, string text) =>
        parser.Parse(value with { Text = text }) with { TypeCode = value.TypeCode };

    private string[] TextsFor(string text) => rule.Kind switch
    {
        RuleKind.Split => text.Split(rule.Text),
        RuleKind.Map => [map.GetValueOrDefault(RuleText.Fold(text), text)],
        RuleKind.ReplaceText => [rule.Values.Aggregate(text, WithPartReplaced)],
        _ => [rule.Text],
    };

    private string WithPartReplaced(string text, string part)
    {
        var growth = (long)text.AsSpan().Count(part) * (rule.Text.Length - part.Length);
        if (growth > 0 && text.Length + growth > LongestGrown)
        {
            return text;
        }

        return text.Replace(part, rule.Text, StringComparison.Ordinal);
    }
}
