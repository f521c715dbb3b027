using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

/// <summary>How a kind of rule appears in the console.</summary>
/// <param name="TextLabel">That of the box for <see cref="Rule.Text"/>; null if it has none.</param>
internal sealed record RuleKindView(RuleKind Kind, string Title, string Example, string? TextLabel = null, string? TextHint = null)
{
    /// <summary>It is about some of a field's values.</summary>
    public bool HasCondition => Kind is RuleKind.Keep or RuleKind.LeaveOut or RuleKind.Replace or RuleKind.Move;
}

internal static class RuleKinds
{
    public static readonly RuleKindView[] All =
    [
        new(RuleKind.Keep, "Keep only some records", "Only moving images, or only one collection."),
        new(RuleKind.LeaveOut, "Leave out some records", "Test records, or those with a certain rights statement."),
        new(RuleKind.Split, "Split a field", "“Ships, Harbours” becomes two subjects.", "Separator", "Type \\n for a line break."),
        new(RuleKind.Replace, "Replace or remove values", "“b/n” becomes “black and white”.", "Replace with", "Empty removes them."),
        new(RuleKind.Map, "Map values by a table", "A partner's codes become your terms."),
        new(RuleKind.ReplaceText, "Replace text within values", "“[video]” goes from titles.", "Replace with", "Empty removes it."),
        new(RuleKind.Move, "Move values to another field", "Genres that were sent as subjects."),
        new(RuleKind.Add, "Add a constant", "The holder, or a rights statement.", "Value"),
    ];

    public static readonly Choice[] Fields =
    [
        new("", "Choose…"),
        .. RuleField.All.Select(field => new Choice(field.Name, Words.Capital(field.Label)))
            .OrderBy(choice => choice.Label, StringComparer.Ordinal),
    ];

    public static readonly Choice[] Matches =
    [
        new($"{RuleMatch.Is}", "is one of these"),
        new($"{RuleMatch.Contains}", "contains one of these"),
        new($"{RuleMatch.StartsWith}", "starts with one of these"),
        new($"{RuleMatch.Any}", "is anything at all"),
    ];

    public static RuleKindView Of(RuleKind kind) => Array.Find(All, view => view.Kind == kind)!;
}
