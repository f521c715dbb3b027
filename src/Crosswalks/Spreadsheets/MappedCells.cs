using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One value of a row before it is checked.</summary>
/// <param name="Index">The place of its cell; -1 for a constant.</param>
internal readonly record struct TypedValue(ProfileColumn Column, Cell Cell, int Index, ValueMarks? Marks = null);

/// <summary>The values of one row as its sheet's mapping has them: replaced, parted, and marked by the cells beside them.</summary>
internal sealed class MappedCells(SheetHeader header, SheetRow row)
{
    private readonly HashSet<int> usedQualifiers = [];

    /// <summary>Whether a column that may mean "do not publish" does so for this row.</summary>
    public bool IsWithheld => header.Plans.Index().Any(place => place.Item?.Withholds?.Invoke(header.TextAt(row, place.Index)) is true);

    /// <summary>Whether a cell that goes to no field is kept as a detail. Ask once the values have been taken.</summary>
    public bool IsDetail(int index) => header.PlanAt(index)?.Use is not ColumnUse.Ignore && !usedQualifiers.Contains(index);

    public IEnumerable<TypedValue> ValuesAt(int index, ProfileColumn column)
    {
        var cell = row[index];
        var plan = header.PlanAt(index);
        if (plan is null && !header.Qualifiers.Contains(index))
        {
            var plain = RepeatedValues.Split(cell.Text, column, cell.Separator);
            return plain.Select(text => new TypedValue(column, cell with { Text = text }, index));
        }

        if (header.TextAt(row, index) is var replaced && replaced != cell.Text)
        {
            cell = cell with { Text = CellText.Clean(replaced), Kind = CellKind.Text };
        }

        // In "Ann Example, director" the comma parts no list.
        var separator = plan?.SplitRole is not null && cell.Separator is "," ? null : cell.Separator;
        cell = cell with { Separator = plan?.Mapping.Separator ?? separator };
        var texts = Parted(cell, column, plan).Where(text => text.Length > 0).ToList();
        var values = new List<TypedValue>();
        foreach (var (place, text) in texts.Index())
        {
            var mended = text == replaced ? text : CellText.Clean(plan?.Mapping.Replaced(text) ?? text);
            var value = new TypedValue(column, cell with { Text = mended, Meaning = mended == cell.Text ? cell.Meaning : null }, index);
            values.Add(Marked(value, plan, use => Beside(index, use, place, texts.Count)));
        }

        return values;
    }

    private static IEnumerable<string> Parted(Cell cell, ProfileColumn column, ColumnPlan? plan)
    {
        if (cell.Separator is "")
        {
            return [cell.Text];
        }

        if (cell.Separator is not null && !column.Repeatable)
        {
            return RepeatedValues.Outside(cell.Text, cell.Separator);
        }

        if (plan?.Diversions is [_, ..])
        {
            return cell.Text.Split('\n', StringSplitOptions.TrimEntries);
        }

        return RepeatedValues.Split(cell.Text, column, cell.Separator);
    }

    private static TypedValue Marked(TypedValue value, ColumnPlan? plan, Func<ColumnUse, string?> beside)
    {
        if (value.Cell.Text.Length == 0)
        {
            return value;
        }

        var (text, role) = plan?.SplitRole?.Invoke(value.Cell.Text) ?? new(value.Cell.Text, null);
        text = $"{beside(ColumnUse.FirstName)} {text} {UnitFor(text, beside)}".Trim();
        var column = plan?.Diversions.FirstOrDefault(diversion => diversion.Takes(text))?.Column ?? value.Column;
        var type = beside(ColumnUse.Type) ?? plan?.Mapping.Type;
        var marks = new ValueMarks { Scheme = beside(ColumnUse.Scheme), IsPrivate = plan?.Mapping.Private is true };
        marks = column.Path.Field switch
        {
            Field.Name => WithRoles(marks, beside(ColumnUse.Role) ?? role ?? type, plan),
            Field.Identifier => marks with { Scheme = marks.Scheme ?? type },
            _ => marks with { Type = type },
        };
        var cell = text == value.Cell.Text ? value.Cell : value.Cell with { Text = text, Meaning = null };
        return new TypedValue(column, cell, value.Index, marks == new ValueMarks() ? null : marks);
    }

    private static string? UnitFor(string text, Func<ColumnUse, string?> beside) => char.IsDigit(text[^1]) ? beside(ColumnUse.Unit) : null;

    private static ValueMarks WithRoles(ValueMarks marks, string? roles, ColumnPlan? plan) =>
        marks with { Roles = roles, CreditType = plan?.KindOfCredit?.Invoke(roles?.Split('\n') ?? []) };

    /// <summary>
    /// What the cell beside a column says of one of its values. A list as long as the values goes with them one by one, and a single
    /// word goes with each. Lists that do not pair up say nothing, except that one name may have several roles.
    /// </summary>
    private string? Beside(int owner, ColumnUse use, int place, int count)
    {
        var index = header.Qualifiers[owner].FirstOrDefault(qualifier => header.PlanAt(qualifier)!.Use == use, -1);
        if (index < 0)
        {
            return null;
        }

        var parts = header.TextAt(row, index).Split([';', '|', '\n'], StringSplitOptions.TrimEntries);
        var said = parts switch
        {
            _ when parts.Length == count => parts[place],
            [var only] => only,
            _ when use is ColumnUse.Role && count == 1 => string.Join('\n', parts.Where(part => part.Length > 0)),
            _ => "",
        };
        if (said.Length == 0)
        {
            return null;
        }

        usedQualifiers.Add(index);
        return said;
    }
}
