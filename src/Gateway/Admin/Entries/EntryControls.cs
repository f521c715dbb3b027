using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>A cell of a profile's form, with the name that its controls start with.</summary>
/// <param name="Context">What tells it from the same cell of another row, for a screen reader.</param>
internal sealed record NamedCell(EntryCell Cell, string Name, string? Context)
{
    public ProfileColumn Column => Cell.Column;

    public string Label => Column.Label ?? Words.Capital(Column.Name.Replace('_', ' '));

    /// <summary>The control that its errors stand beside.</summary>
    public string First => $"{Name}-0";

    /// <summary>The cells in which a new row of the looked-up table is typed.</summary>
    public IEnumerable<NamedCell> NewRow => EntryControls.Cells(Cell.LookedUp, $"{Name}-new", $"{Context} New {Label}:".Trim());

    /// <summary>The rules speak of a column by its heading, which may be a database's name for it.</summary>
    public string InOwnWords(string message) => message
        .Replace($"{Column.Name} is ", $"{Label} is ", StringComparison.Ordinal)
        .Replace($" for {Column.Name}.", $" for {Label}.", StringComparison.Ordinal)
        .Replace($"changed {Column.Name} ", $"changed {Label} ", StringComparison.Ordinal);
}

/// <summary>Names the controls of a profile's form, and reads them back.</summary>
internal static class EntryControls
{
    public static string RowName(int number) => $"row{number}";

    /// <summary>Controls go by their columns' names, so that a form still fits after its profile has gained a column.</summary>
    public static IEnumerable<NamedCell> Cells(EntryRow? row, string name, string? context) =>
        (row?.Cells ?? []).Select(cell => new NamedCell(cell, $"{name}-{Wording.Fold(cell.Column.Name)}", context));

    public static ProfileEntry Posted(Profile profile, IFormCollection form)
    {
        var entry = new ProfileEntry(Posted(profile.Main, RowName(0), form), []);
        for (var number = 1; form.TryGetValue($"{RowName(number)}.table", out var name); number++)
        {
            if (profile.ChildTables.FirstOrDefault(table => table.Name == name) is { } table)
            {
                entry.Children.Add(Posted(table, RowName(number), form));
            }
        }

        entry.Children.RemoveAll(child => child.IsBlank);
        return entry;
    }

    /// <summary>The choices of a closed list, with the present value if it is none of them, so that saving never changes it.</summary>
    public static IEnumerable<Choice> Closed(IEnumerable<string> terms, string? present, string none = "") => terms
        .Append(present ?? "")
        .Select(term => new Choice(term, term))
        .Prepend(new Choice("", none))
        .DistinctBy(choice => choice.Value);

    public static IEnumerable<Choice> Types(ProfileColumn column, CellValue value) =>
        Closed(column.TypeList.Preferred, value.Type, none: "Choose a type");

    public static IEnumerable<Choice> Known(KnownRows known, EntryCell cell)
    {
        var rows = known.Of(cell.Column.Referenced!).Select(row => new Choice(row.Key.Text, Described(row)));
        var present = cell.LookedUp is { IsBlank: false } ? "" : cell.Text;
        return rows.Prepend(new Choice("", "Choose one, or add a new one"))
            .Append(new Choice(present, present))
            .DistinctBy(choice => choice.Value);
    }

    /// <summary>The list of <see cref="PickLists"/> that suggests values for a column which has no terms of its own.</summary>
    public static string? SuggestionsFor(ProfileColumn column) => column.Path switch
    {
        { Field: Field.Language } => PickLists.Languages,
        { Field: Field.Rights } => PickLists.Rights,
        { Field: Field.Name, EndKind: EntityKind.Agent } => PickLists.Agents,
        { Field: Field.Title, EndKind: EntityKind.Collection } => PickLists.Collections,
        _ => null,
    };

    private static string Described(EntryRow row)
    {
        var others = row.Cells.Where(cell => cell != row.Key && cell.Text.Length > 0).Select(cell => cell.Text);
        return Words.Cut($"{row.Key.Text}: {string.Join(", ", others)}".TrimEnd(':', ' '), 100);
    }

    private static EntryRow Posted(ProfileTable table, string name, IFormCollection form)
    {
        string Text(string control) => CellText.Clean(form[control].ToString());

        var row = new EntryRow(table) { IsRemoved = form.ContainsKey($"{name}.remove") };
        foreach (var (cell, control, _) in Cells(row, name, context: null))
        {
            cell.Was = Text($"{control}-was");
            for (var number = 0; form.ContainsKey($"{control}-{number}"); number++)
            {
                var type = Text($"{control}-{number}-type");
                cell.Values.Add(new CellValue(Text($"{control}-{number}"), type.Length > 0 ? type : null));
            }

            cell.Values.RemoveAll(value => value.Text.Length == 0 && !StandsAlone(value.Type, cell, form[$"{control}-was"].ToString()));
            if (cell.Column.IsLookUp)
            {
                cell.LookedUp = Posted(cell.Column.Referenced!, $"{control}-new", form);
            }
        }

        return row;
    }

    // "No dialogue" is chosen without a language, whereas the type beside a box that was emptied goes with its value.
    private static bool StandsAlone(string? type, EntryCell cell, string was) =>
        type is not null && !RepeatedValues.Split(was, cell.Column).Any(old => old != type && old.Contains(type, StringComparison.Ordinal));
}
