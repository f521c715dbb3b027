namespace Filmgate.Gateway;

/// <summary>One line of a description: a label and its values.</summary>
internal sealed record Fact(string Label, IReadOnlyList<FactValue> Values)
{
    /// <summary>Whether the values are short enough to run on in one line.</summary>
    public bool RunsOn => Values.All(value => value.Remark is null && value.Text.Length <= 40);

    /// <summary>Whether the values need the whole width of a phone.</summary>
    public bool IsWordy => Values.Sum(value => value.Text.Length + (value.Remark?.Length ?? 0)) > 70;

    public bool IsBehindSwitch => Values.All(value => value.IsBehindSwitch);

    public string Text => string.Join(", ", Values.Select(value => value.Text));

    /// <summary>Gathers values under their labels, in order of first appearance, each once. Hidden ones get a line apart.</summary>
    public static List<Fact> Group(IEnumerable<(string Label, FactValue Value)> lines) =>
    [
        .. lines.GroupBy(line => line.Label, line => line.Value, StringComparer.OrdinalIgnoreCase)
            .SelectMany(fact => Once(fact).GroupBy(value => value.IsBehindSwitch).Select(values => new Fact(fact.Key, [.. values]))),
    ];

    private static FactValue[] Once(IEnumerable<FactValue> values) =>
    [
        .. values.GroupBy(value => (value.Text, value.Remark, value.Href))
            .Select(same => same.First() with { Cites = [.. same.SelectMany(value => value.Cites).Distinct()] }),
    ];
}

internal sealed record FactValue(string Text)
{
    /// <summary>An address within the site, from "~/", or one that <see cref="SafeMarkup.WebAddress"/> passed.</summary>
    public string? Href { get; init; }

    public string? Language { get; init; }

    public string? Remark { get; init; }

    /// <summary>It is for machines, or the page has said it already.</summary>
    public bool IsBehindSwitch { get; init; }

    /// <summary>Who says so; empty where there is only one source.</summary>
    public IReadOnlyList<Cite> Cites { get; init; } = [];
}

/// <summary>A source, under the number by which a page refers to it.</summary>
internal sealed record Cite(int Number, string Title);
