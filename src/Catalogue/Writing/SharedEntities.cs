using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Finds or makes the agents and collections that a batch mentions: one per source and key, else per source and name.</summary>
internal sealed class SharedEntities(LedgerTurn turn, int sourceId)
{
    private readonly Dictionary<long, EntityRow> byId = [];
    private readonly Dictionary<SharedName, EntityRow> byName = [];
    private readonly HashSet<EntityRow> created = [];
    private readonly NameDecisions decisions = new();

    public IEnumerable<EntityRow> NewRows => created;

    /// <param name="arriving">Documents whose mentions are told by their names.</param>
    /// <param name="stored">Documents whose mentions have ids.</param>
    public async Task LoadAsync(IEnumerable<RecordDocument> arriving, List<RecordDocument> stored, CancellationToken cancellation)
    {
        var mentioned = arriving.Concat(stored).SelectMany(SharedIn).Select(SharedName.Of).Distinct().ToList();
        await decisions.LoadAsync(turn.Db, sourceId, mentioned, cancellation);
        var names = mentioned.ToLookup(name => (name.Kind, name.IsKey), name => name.Text);
        var keptIds = stored.SelectMany(SharedIn).ToLookup(entity => entity.Kind, entity => entity.Id);
        await LoadAsync<AgentRow>(EntityKind.Agent, (rows, texts) => rows.Where(row => texts.Contains(row.Name)));
        await LoadAsync<CollectionRow>(EntityKind.Collection, (rows, texts) => rows.Where(row => texts.Contains(row.Title)));

        async Task LoadAsync<T>(EntityKind kind, Func<IQueryable<T>, List<string>, IQueryable<T>> withHeading)
            where T : EntityRow
        {
            var rows = turn.Db.Set<T>().Where(row => row.SourceId == sourceId);
            var byKeys = names[(kind, true)].InPieces().Select(keys => rows.Where(row => row.Key != null && keys.Contains(row.Key)));
            var byHeadings = names[(kind, false)].InPieces().Select(headings => withHeading(rows, headings));
            var byIds = keptIds[kind].Union(decisions.EntityIds).InPieces().Select(ids => rows.Where(row => ids.Contains(row.Id)));
            foreach (var query in byKeys.Concat(byHeadings).Concat(byIds))
            {
                var found = await query.OrderBy(row => row.Id).ToListAsync(cancellation);
                found.ForEach(Remember);
            }
        }
    }

    /// <summary>Gives each agent and collection in the document its id.</summary>
    /// <param name="earlier">A name that this version of the record has means what it meant there, whatever staff have done since.</param>
    public void Identify(RecordDocument document, bool keepsIds, RecordDocument? earlier = null)
    {
        var known = earlier is null ? null : SharedName.IdsIn(earlier);
        foreach (var entity in SharedIn(document))
        {
            entity.Id = known is not null && known.TryGetValue(SharedName.Of(entity), out var id) ? id : RowOf(entity, keepsIds).Id;
        }
    }

    /// <inheritdoc cref="NameDecisions.Apply(RecordDocument, IReadOnlyDictionary{long, EntityRow})"/>
    public RecordDocument AsDecided(RecordDocument document) => decisions.Apply(document, byId);

    /// <summary>Brings the rows of a stored document's agents and collections in line with what it says of them.</summary>
    public void Update(RecordDocument document, long recordId) => Update(document.Root, hidden: !document.IsPublished, recordId);

    /// <summary>Hides those of the given entities that no public record mentions or describes any more.</summary>
    public async Task HideUnmentionedAsync(IReadOnlyCollection<long> ids, CancellationToken cancellation)
    {
        var db = turn.Db;
        foreach (var some in ids.InPieces())
        {
            var unmentioned = await db.Set<EntityRow>()
                .Where(row => some.Contains(row.Id) && !row.IsPrivate)
                .Where(row => !db.Set<CreditRow>().Any(credit => credit.AgentId == row.Id && !credit.IsPrivate))
                .Where(row => !db.Set<MembershipRow>().Any(member => member.CollectionId == row.Id && !member.IsPrivate))
                .Where(row => !db.Set<RecordRow>().Any(record => record.Id == row.RecordId && record.IsPublic))
                .Select(row => row.Id)
                .ToListAsync(cancellation);
            if (unmentioned.Count > 0)
            {
                var statement = $"UPDATE \"Entities\" SET \"IsPrivate\" = {{0}} WHERE \"Id\" IN ({string.Join(',', unmentioned)})";
                await db.Database.ExecuteSqlRawAsync(statement, [true], cancellation);
            }
        }
    }

    private static IEnumerable<Entity> SharedIn(RecordDocument document) =>
        document.Root.AndDescendants().Where(entity => entity.Kind.IsShared());

    private void Remember(EntityRow row)
    {
        if (byId.TryAdd(row.Id, row))
        {
            byName.TryAdd(SharedName.Of(row), row);
        }
    }

    /// <param name="describedBy">The record, if the entity is its root.</param>
    private void Update(Entity entity, bool hidden, long? describedBy)
    {
        hidden |= Privacy.Hides(entity);
        if (entity.Kind.IsShared())
        {
            var row = RowOf(entity, keepsId: true);
            entity.Id = row.Id;
            Update(row, entity, hidden, describedBy);
        }

        foreach (var child in entity.Children)
        {
            Update(child, hidden, describedBy: null);
        }
    }

    private EntityRow RowOf(Entity entity, bool keepsId)
    {
        if (keepsId && byId.TryGetValue(entity.Id, out var kept) && kept.Kind == entity.Kind.XmlName())
        {
            return kept;
        }

        var name = SharedName.Of(entity);
        if (decisions.EntityCalled(name) is { } id && byId.TryGetValue(id, out var decided))
        {
            return decided;
        }

        return byName.GetValueOrDefault(name) ?? Create(name);
    }

    /// <summary>The row starts private, until a public mention brings it out.</summary>
    private EntityRow Create(SharedName name)
    {
        EntityRow row = name.Kind is EntityKind.Agent ? new AgentRow() : new CollectionRow();
        row.Id = turn.NextId();
        row.Kind = name.Kind.XmlName();
        row.SourceId = sourceId;
        row.IsPrivate = true;
        if (name.IsKey)
        {
            row.Key = name.Text;
        }
        else
        {
            row.SetHeading(name.Text);
        }

        created.Add(row);
        Remember(row);
        return row;
    }

    /// <summary>
    /// The record that describes an entity names it. Failing that the latest mention does, but a private one never renames a public entity.
    /// </summary>
    private void Update(EntityRow row, Entity entity, bool hidden, long? describedBy)
    {
        var mentioned = IndexText.Of(entity.Heading()?.Text);
        var turnsPublic = row.IsPrivate && !hidden;
        var mayRename = row.IsPrivate || (!hidden && (describedBy is not null || row.RecordId is null));
        var heading = row.GetHeading();
        var type = row.Type;
        if (turnsPublic)
        {
            // Nothing that only private mentions have said may come out.
            heading = mentioned ?? "";
            type = entity.Type;
        }
        else if (mayRename)
        {
            heading = mentioned ?? heading;
            type = entity.Type ?? type;
        }

        var recordId = describedBy ?? row.RecordId;
        if (!turnsPublic && heading == row.GetHeading() && type == row.Type && recordId == row.RecordId)
        {
            return;
        }

        Track(row);
        row.SetHeading(heading);
        row.Type = type;
        row.IsPrivate &= hidden;
        row.RecordId = recordId;
    }

    private void Track(EntityRow row)
    {
        if (!created.Contains(row) && turn.Db.Entry(row) is { State: EntityState.Detached } entry)
        {
            entry.State = EntityState.Unchanged;
        }
    }
}
