using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

internal sealed record ComparedRow(string Label, List<string> Left, List<string> Right)
{
    public bool Differs => !Left.SequenceEqual(Right);
}

/// <summary>Two records, or two versions of one, laid out field by field.</summary>
internal sealed record SideBySide(string LeftName, string RightName, List<ComparedRow> Rows)
{
    /// <summary>Only the fields that differ.</summary>
    public static SideBySide Forms(string leftName, EntityForm left, string rightName, EntityForm right) =>
        new(leftName, rightName, Compare(Filled(left), Filled(right)).FindAll(row => row.Differs));

    /// <summary>Records of different sources, which put one fact on different levels: the levels are run together.</summary>
    public static SideBySide Works(string leftName, RecordDocument left, string rightName, RecordDocument right) =>
        new(leftName, rightName, [.. Compare(Gathered(left.Root), Gathered(right.Root)).OrderBy(row => Weight(row.Label))]);

    /// <summary>What tells two works apart comes first.</summary>
    private static int Weight(string label) =>
        label switch { "Title" => 0, "Date" => 1, "Made by" => 2, "Country" or "Duration" => 3, _ => 4 };

    private static List<ComparedRow> Compare(IEnumerable<LabelledValue> left, IEnumerable<LabelledValue> right)
    {
        var lefts = left.ToLookup(fact => fact.Label, fact => fact.Value);
        var rights = right.ToLookup(fact => fact.Label, fact => fact.Value);
        var labels = lefts.Concat(rights).Select(values => values.Key).Distinct();
        return [.. labels.Select(label => new ComparedRow(label, [.. lefts[label]], [.. rights[label]]))];
    }

    private static IEnumerable<LabelledValue> Filled(EntityForm form) =>
        form.Rows.Where(row => !row.IsBlank).Select(row => new LabelledValue(row.Group.Label, $"{row}"));

    private static IEnumerable<LabelledValue> Gathered(Entity work)
    {
        var levels = work.AndDescendants()
            .FindAll(entity => entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation);
        var said = levels.SelectMany(level => level.Statements).Where(statement => statement.Field is not Field.Detail)
            .OrderBy(statement => statement.Field);
        var credits = levels.SelectMany(level => level.All(EntityKind.Credit))
            .Select(credit => new LabelledValue(credit.Type is "creator" ? "Made by" : "Other credits", EntityView.NameOf(credit)));
        return said.Select(statement => new LabelledValue(EntityView.LabelOf(statement), Words.Cut(statement.Display, 400)))
            .Concat(credits).Distinct();
    }

    private sealed record LabelledValue(string Label, string Value);
}
