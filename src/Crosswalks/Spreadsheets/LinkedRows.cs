namespace Filmgate.Crosswalks;

/// <summary>The rows of a profile's tables, with their keys checked and their references followed. Keys match in any case.</summary>
internal sealed class LinkedRows
{
    private readonly Dictionary<ProfileTable, Dictionary<string, TableRow>> byKey;
    private readonly ILookup<TableRow?, TableRow> children;

    public LinkedRows(Profile profile, List<TableRow> rows)
    {
        byKey = profile.Tables.ToDictionary(table => table, _ => new Dictionary<string, TableRow>(StringComparer.OrdinalIgnoreCase));
        foreach (var row in rows.Where(row => row.Key.Length > 0))
        {
            if (!byKey[row.Table].TryAdd(row.Key, row))
            {
                var first = byKey[row.Table][row.Key].Source.Number;
                row.Complain(row.Table.KeyColumn, isError: true, $"The key {Wording.Quote(row.Key)} is already used in row {first}.");
            }
        }

        // Children last, so that each knows whether its parent gets in.
        foreach (var row in rows.OrderBy(row => row.Table.Parent is not null))
        {
            foreach (var column in row.Table.Columns.Where(column => column.Referenced is not null && row.TextOf(column).Length > 0))
            {
                Follow(row, column);
            }
        }

        children = rows.Where(row => row.Table.Parent is not null)
            .ToLookup(row => byKey[profile.Main].GetValueOrDefault(row.TextOf(row.Table.Parent!)));
        var used = rows.SelectMany(row => row.LookedUp.Values).ToHashSet();
        foreach (var row in rows.Where(row => row.Table != profile.Main && row.Table.Parent is null && row.IsGood && !used.Contains(row)))
        {
            row.Complain(row.Table.KeyColumn, isError: false, $"No row refers to {Wording.Quote(row.Key)}, so it is not in the catalogue.");
        }
    }

    public IEnumerable<TableRow> ChildrenOf(TableRow row) => children[row];

    private void Follow(TableRow row, ProfileColumn column)
    {
        var key = row.TextOf(column);
        var table = column.Referenced!;
        if (!byKey[table].TryGetValue(key, out var target))
        {
            var suggestion = Wording.Suggestion(key, byKey[table].Keys.Take(5000));
            row.Complain(column, isError: true, $"The table {table.Name} has no {Wording.Quote(key)}.{suggestion}");
        }
        else if (!target.IsGood)
        {
            var place = $"row {target.Source.Number} of {table.Name}";
            row.Complain(column, isError: true, $"{Wording.Quote(key)} is {place}, which has an error. Mend that first.");
        }
        else if (column.IsLookUp)
        {
            row.LookedUp[column] = target;
        }
        else
        {
            row.Values[column] = [new CellValue(target.Key)];
        }
    }
}
