using System.Text.RegularExpressions;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

/// <summary>The lists of the mapping step, in an archivist's words.</summary>
internal static partial class MappingChoices
{
    public static readonly Choice[] DateOrders =
    [
        new("", "Work it out"),
        new(nameof(DateOrder.DayFirst), "Day first: 31/12/1975"),
        new(nameof(DateOrder.MonthFirst), "Month first: 12/31/1975"),
    ];

    private static readonly Choice[] CommonSeparators =
    [
        new("", "Work it out"),
        new(ColumnChoice.NoSeparator, "Nothing: one value"),
        new(";", "Semicolon ;"),
        new(",", "Comma ,"),
        new("/", "Slash /"),
        new("|", "Bar |"),
        new("+", "Plus +"),
        new("&", "Ampersand &"),
        new(" - ", "Dash between spaces"),
    ];

    private static readonly Dictionary<string, string> Guards = new()
    {
        ["Hidden"] = "Hidden, if yes",
        ["Publish"] = "Publish, unless no",
        ["Access"] = "Access: hidden unless open",
        ["Status"] = "Status: hidden if restricted",
    };

    private static readonly string[] Qualifiers = ["type", "role", "scheme", "unit", "first name"];

    public static IEnumerable<Choice> Separators(string present) =>
        CommonSeparators.Append(new Choice(present, present)).DistinctBy(choice => choice.Value);

    /// <summary>What can be given one value for all rows.</summary>
    public static IEnumerable<Choice> Fields(SheetSurvey sheet, string present) => FieldsOf(sheet)
        .Where(choice => !Guards.ContainsKey(choice.Value))
        .Prepend(new Choice("", "Choose a field"))
        .Append(new Choice(present, present))
        .DistinctBy(choice => choice.Value);

    /// <summary>Where a column can go. It can also say something of the filled columns on either side.</summary>
    public static IEnumerable<Choice> Targets(SheetSurvey sheet, ColumnSurvey column, ColumnChoice choice)
    {
        var filled = sheet.Columns.Where(other => other.Cells > 0).ToList();
        var place = filled.IndexOf(column);
        var neighbours = filled.Where((_, index) => Math.Abs(index - place) == 1);
        var qualifiers = neighbours.SelectMany(other => Qualifiers.Select(what => $"{what} of {other.Heading}"));
        List<Choice> choices =
        [
            new(ColumnMapping.ToPrivate, "Private: staff only"),
            new(ColumnMapping.ToIgnore, "Ignore: leave it out"),
            .. FieldsOf(sheet),
            .. qualifiers.Append(choice.Typed.To).Select(to => new Choice(to, Words.Cut(Words.Capital(to), 60))),
        ];
        if (choice.Shown.To is ColumnChoice.NotUnderstood)
        {
            choices.Insert(0, new Choice(ColumnChoice.NotUnderstood, "Private, or choose…"));
        }

        return choices.DistinctBy(each => each.Value);
    }

    /// <summary>A message of the reader without its sentences about the command line.</summary>
    public static string WithoutCommands(string message) =>
        string.Join(' ', SentenceEnd().Split(message).Where(sentence => !Command().IsMatch(sentence)));

    private static IEnumerable<Choice> FieldsOf(SheetSurvey sheet) => sheet.Targets
        .Where(target => target is not (ColumnMapping.ToPrivate or ColumnMapping.ToIgnore))
        .Order(StringComparer.OrdinalIgnoreCase)
        .Select(target => new Choice(target, Guards.GetValueOrDefault(target, target)));

    [GeneratedRegex(@"(?<=[.?]) ")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(" --(map|heading-row|encoding|profile|save-profile)|`filmgate ")]
    private static partial Regex Command();
}
