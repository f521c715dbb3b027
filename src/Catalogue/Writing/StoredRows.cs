using System.Data.Common;
using System.Globalization;
using System.Text;

namespace Filmgate.Catalogue;

/// <param name="IsLacking">The table lacks one of the record's rows. Otherwise it has one too many.</param>
internal sealed record RowDifference(string Table, long RecordId, bool IsLacking);

/// <summary>Compares the entity and statement tables with the rows that some records are laid out as. It needs a transaction.</summary>
internal sealed class StoredRows(CatalogueContext db)
{
    /// <summary>The ids of a record lie close together, so ranges cost less than a look-up of each in every table.</summary>
    private const int WidestGap = 20;

    private const int RangesAtOnce = 100;

    /// <summary>It is filled in after the layout, from other records.</summary>
    private const string FilledLater = nameof(RelationRow.TargetId);

    private readonly Dictionary<object, long> expected = [];
    private readonly HashSet<long> recordIds = [];
    private readonly SortedSet<long> entityIds = [];

    /// <summary>By the id of each entity that is not shared, that of its record.</summary>
    private readonly Dictionary<long, long> owners = [];
    private readonly StringBuilder text = new();

    public IEnumerable<object> Expected => expected.Keys;

    public void Expect(long recordId, List<object> rows)
    {
        recordIds.Add(recordId);
        foreach (var row in rows)
        {
            expected[row] = recordId;
            if (row is EntityRow entity)
            {
                owners[entity.Id] = recordId;
                entityIds.Add(entity.Id);
            }
            else if (row is StatementRow statement && !owners.ContainsKey(statement.EntityId))
            {
                entityIds.Add(statement.EntityId);
            }
            else if (row is MembershipRow membership && owners.TryAdd(membership.EntityId, recordId))
            {
                entityIds.Add(membership.EntityId);
            }
        }
    }

    /// <summary>Parents' tables first.</summary>
    public async Task<List<RowDifference>> CompareAsync(CancellationToken cancellation)
    {
        var differences = new List<RowDifference>();
        if (entityIds.Count == 0)
        {
            return differences;
        }

        var ranges = Ranges();
        var byTable = BulkTable.Sort(db.Model, expected.Keys).ToDictionary(laidOut => laidOut.Table, laidOut => laidOut.Rows);
        foreach (var table in BulkTable.Named(db.Model, [.. RowRemoval.LaidOutTables, "Entities"]))
        {
            var stored = await ReadAsync(table, ranges, cancellation);
            var lacking = byTable.GetValueOrDefault(table, [])
                .FindAll(row => !stored.Remove(TextOf(table, at => table.Columns[at].ValueOf(row))));
            differences.AddRange(lacking.Select(row => new RowDifference(table.Name, expected[row], IsLacking: true)));
            differences.AddRange(stored.Values.Select(recordId => new RowDifference(table.Name, recordId, IsLacking: false)));
        }

        return differences;
    }

    private static int PlaceOf(BulkTable table, string name) => Array.FindIndex(table.Columns, column => column.Name == name);

    private List<(long First, long Last)> Ranges()
    {
        var ranges = new List<(long First, long Last)>();
        foreach (var id in entityIds)
        {
            if (ranges.Count > 0 && id - ranges[^1].Last <= WidestGap)
            {
                ranges[^1] = (ranges[^1].First, id);
            }
            else
            {
                ranges.Add((id, id));
            }
        }

        return ranges;
    }

    /// <returns>By the text of each row that belongs to one of the records, that record's id.</returns>
    private async Task<Dictionary<string, long>> ReadAsync(
        BulkTable table, List<(long First, long Last)> ranges, CancellationToken cancellation)
    {
        var stored = new Dictionary<string, long>();
        var key = PlaceOf(table, "Id") >= 0 ? "Id" : "EntityId";
        var hasStatements = StatementTables.Names.Contains(table.Name);
        var ownerAt = PlaceOf(table, hasStatements ? "RecordId" : key);

        // An agent has statements from every record that describes it.
        var ofTheseRecords = hasStatements ? $" AND \"RecordId\" BETWEEN {recordIds.Min()} AND {recordIds.Max()}" : "";
        foreach (var some in ranges.Chunk(RangesAtOnce))
        {
            var within = string.Join(" OR ", some.Select(range => $"\"{key}\" BETWEEN {range.First} AND {range.Last}"));
            await foreach (var row in table.ReadAsync(db, $" WHERE ({within}){ofTheseRecords}", cancellation))
            {
                if (OwnerOf(row) is var recordId && recordIds.Contains(recordId))
                {
                    stored[TextOf(table, row.GetValue)] = recordId;
                }
            }
        }

        return stored;

        long OwnerOf(DbDataReader row) => hasStatements ? row.GetInt64(ownerAt) : owners.GetValueOrDefault(row.GetInt64(ownerAt));
    }

    /// <summary>The same text for a row as it is laid out and as each database gives it back.</summary>
    private string TextOf(BulkTable table, Func<int, object?> valueAt)
    {
        text.Clear();
        for (var at = 0; at < table.Columns.Length; at++)
        {
            var value = table.Columns[at].Name is FilledLater ? null : valueAt(at);
            Append(value);
            text.Append('\0');
        }

        return text.ToString();
    }

    private StringBuilder Append(object? value) => value switch
    {
        null or DBNull => text,
        string words => text.Append('=').Append(words),
        long number => text.Append('=').Append(number),
        int number => text.Append('=').Append(number),
        bool flag => text.Append(flag ? "=1" : "=0"),
        _ => text.Append('=').Append(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };
}
