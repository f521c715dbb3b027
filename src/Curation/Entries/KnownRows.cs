using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>
/// The rows of a profile's looked-up tables, such as interviewees and locations. The catalogue keeps no such tables, so each row is read
/// from the newest record of the source that has its key. Keys match in any case.
/// </summary>
internal sealed class KnownRows
{
    private const int MostOfATable = 1000;

    private readonly Dictionary<ProfileTable, SortedDictionary<string, EntryRow>> tables = [];

    public required int SourceId { get; init; }

    public static async Task<KnownRows> LoadAsync(CatalogueContext db, Profile profile, int sourceId, CancellationToken cancellation)
    {
        var ids = new HashSet<long>();
        var lookUps = profile.Tables.SelectMany(table => table.Columns).Where(column => column.IsLookUp);
        foreach (var table in lookUps.Select(column => column.Referenced!).Distinct())
        {
            var newest = NewestForEachKey(db, table.KeyColumn.Path, sourceId).OrderByDescending(id => id).Take(MostOfATable);
            ids.UnionWith(await newest.ToListAsync(cancellation));
        }

        var known = new KnownRows { SourceId = sourceId };
        foreach (var some in ids.Order().Chunk(Mentions.RecordsAtOnce))
        {
            var records = await StoredRecord.LoadAsync(db, [.. some], cancellation);
            foreach (var entry in records.Where(record => !record.IsDeleted).Select(record => ProfileEntry.Of(profile, record.Document)))
            {
                known.AddFrom(entry);
            }
        }

        return known;
    }

    public IEnumerable<EntryRow> Of(ProfileTable table) => RowsOf(table).Values;

    public EntryRow? Find(ProfileTable table, string key) => RowsOf(table).GetValueOrDefault(key);

    public void Add(EntryRow row) => RowsOf(row.Table)[row.Key.Text] = row;

    public void AddFrom(ProfileEntry? entry)
    {
        var lookedUp = (entry?.Rows ?? []).SelectMany(row => row.Cells).Select(cell => cell.LookedUp).OfType<EntryRow>();
        foreach (var row in lookedUp.Where(row => row.Key.Text.Length > 0))
        {
            Add(row);
        }
    }

    private static IQueryable<long> NewestForEachKey(CatalogueContext db, ModelPath key, int sourceId)
    {
        if (key.Field is { } keyField)
        {
            return keyField switch
            {
                Field.Identifier => Stating<IdentifierRow>(),
                Field.Title => Stating<TitleRow>(),
                Field.Name when key.EndKind is EntityKind.Agent => Crediting(db.Set<AgentRow>()),
                _ => Stating<DetailRow>(),
            };
        }

        if (key.EndKind is EntityKind.Agent)
        {
            return Crediting(db.Set<AgentRow>().Where(agent => agent.Key != null));
        }

        var kind = key.EndKind.XmlName();
        return db.Set<EntityRow>().Where(row => row.SourceId == sourceId && row.Kind == kind && row.Key != null && row.RecordId != null)
            .GroupBy(row => row.Key)
            .Select(same => same.Max(row => row.RecordId!.Value));

        IQueryable<long> Crediting(IQueryable<AgentRow> agents) => db.Set<CreditRow>()
            .Where(credit => credit.SourceId == sourceId && agents.Any(agent => agent.Id == credit.AgentId))
            .GroupBy(credit => credit.AgentId)
            .Select(same => same.Max(credit => credit.RecordId!.Value));

        IQueryable<long> Stating<T>()
            where T : StatementRow
        {
            var name = key.Field!.Value.XmlName();
            var type = key.Filters.GetValueOrDefault("type");
            return db.Set<T>().Where(said => said.Field == name && (type == null || said.Type == type) && said.Entity!.SourceId == sourceId)
                .GroupBy(said => said.Text)
                .Select(same => same.Max(said => said.RecordId));
        }
    }

    private SortedDictionary<string, EntryRow> RowsOf(ProfileTable table)
    {
        tables.TryAdd(table, new(StringComparer.OrdinalIgnoreCase));
        return tables[table];
    }
}
