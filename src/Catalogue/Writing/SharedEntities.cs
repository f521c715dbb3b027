using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Finds or makes the agents and collections that a batch mentions: one per source and key, else per source and name.</summary>
internal sealed class SharedEntities(LedgerTurn turn, int sourceId, KnownNames known)
{
    private readonly Dictionary<long, EntityRow> byId = known.ById;
    private readonly Dictionary<(string Kind, bool IsKey, string Text), EntityRow> byName = known.ByName;
    private readonly HashSet<EntityRow> created = [];
    private bool hasAltered;

    public IEnumerable<EntityRow> NewRows => created;

    public async Task LoadAsync(IEnumerable<RecordUpsert> upserts, CancellationToken cancellation)
    {
        known.Begin(turn, sourceId);
        var (agents, collections) = (new Mentions(), new Mentions());
        foreach (var upsert in upserts)
        {
            foreach (var entity in upsert.Document.Root.AndDescendants())
            {
                if (entity.Kind.IsShared() && (upsert.KeepsIds || !byName.ContainsKey(NameOf(entity))))
                {
                    (entity.Kind is EntityKind.Agent ? agents : collections).Add(entity, upsert.KeepsIds);
                }
            }
        }

        await LoadAsync<AgentRow>(agents, (rows, names) => rows.Where(row => names.Contains(row.Name)), cancellation);
        await LoadAsync<CollectionRow>(collections, (rows, titles) => rows.Where(row => titles.Contains(row.Title)), cancellation);
    }

    /// <summary>Gives each agent and collection in the document its id.</summary>
    public void Identify(RecordUpsert upsert, long recordId) =>
        Visit(upsert.Document.Root, !upsert.Document.IsPublished, upsert, recordId);

    /// <summary>Ends the batch, and hides those of the given entities that no public record mentions or describes any more.</summary>
    public async Task SettleAsync(IReadOnlyCollection<long> ids, CancellationToken cancellation)
    {
        var db = turn.Db;
        foreach (var some in ids.InPieces())
        {
            var shown = db.Set<EntityRow>().Where(row => some.Contains(row.Id) && !row.IsPrivate);
            var orphans = await shown
                .Where(row => !db.Set<CreditRow>().Any(credit => credit.AgentId == row.Id && !credit.IsPrivate))
                .Where(row => !db.Set<MembershipRow>().Any(member => member.CollectionId == row.Id && !member.IsPrivate))
                .Where(row => !db.Set<RecordRow>().Any(record => record.Id == row.RecordId && record.IsPublic))
                .Select(row => row.Id)
                .ToListAsync(cancellation);
            if (orphans.Count > 0)
            {
                var statement = $"UPDATE \"Entities\" SET \"IsPrivate\" = {{0}} WHERE \"Id\" IN ({string.Join(',', orphans)})";
                await db.Database.ExecuteSqlRawAsync(statement, [true], cancellation);
                hasAltered = true;
            }
        }

        if (!hasAltered)
        {
            known.Keep(turn, sourceId);
        }
    }

    private async Task LoadAsync<T>(
        Mentions mentions, Func<IQueryable<T>, List<string>, IQueryable<T>> named, CancellationToken cancellation)
        where T : EntityRow
    {
        var rows = turn.Db.Set<T>().Where(row => row.SourceId == sourceId);
        var queries = mentions.Keys.InPieces().Select(keys => rows.Where(row => row.Key != null && keys.Contains(row.Key)))
            .Concat(mentions.Headings.InPieces().Select(headings => named(rows, headings)))
            .Concat(mentions.Ids.InPieces().Select(ids => rows.Where(row => ids.Contains(row.Id))));
        foreach (var query in queries)
        {
            foreach (var row in await query.OrderBy(row => row.Id).ToListAsync(cancellation))
            {
                if (byId.TryAdd(row.Id, row))
                {
                    byName.TryAdd((row.Kind, row.Key is not null, row.Key ?? HeadingOf(row)), row);
                }
            }
        }
    }

    private void Visit(Entity entity, bool hidden, RecordUpsert upsert, long recordId)
    {
        hidden |= Privacy.Hides(entity);
        if (entity.Kind.IsShared())
        {
            var row = (upsert.KeepsIds && byId.TryGetValue(entity.Id, out var kept) && kept.Kind == entity.Kind.XmlName() ? kept : null)
                ?? byName.GetValueOrDefault(NameOf(entity))
                ?? Create(entity);
            entity.Id = row.Id;
            Mention(row, entity, hidden, describedBy: entity == upsert.Document.Root ? recordId : null);
        }

        foreach (var child in entity.Children)
        {
            Visit(child, hidden, upsert, recordId);
        }
    }

    private EntityRow Create(Entity entity)
    {
        var name = NameOf(entity);
        var heading = name.IsKey ? "" : name.Text;
        EntityRow row = entity.Kind is EntityKind.Agent ? new AgentRow { Name = heading } : new CollectionRow { Title = heading };
        (row.Id, row.Kind, row.SourceId, row.Key, row.IsPrivate) =
            (turn.NextId(), name.Kind, sourceId, name.IsKey ? name.Text : null, true);
        created.Add(row);
        return byName[name] = byId[row.Id] = row;
    }

    /// <summary>
    /// The record that describes an entity names it. Failing that the latest mention does, but a private one never renames a public entity.
    /// </summary>
    private void Mention(EntityRow row, Entity entity, bool hidden, long? describedBy)
    {
        var names = (!hidden || row.IsPrivate) && (describedBy is not null || row.RecordId is null || row.IsPrivate);
        var turnsPublic = row.IsPrivate && !hidden;
        var said = entity.Heading() is { } statement ? RecordRows.Indexable(statement.Text) : null;
        var heading = names && (said is not null || turnsPublic) ? said ?? "" : HeadingOf(row);
        var type = turnsPublic ? entity.Type : names ? entity.Type ?? row.Type : row.Type;
        if (heading == HeadingOf(row) && type == row.Type && !turnsPublic && (describedBy ?? row.RecordId) == row.RecordId)
        {
            return;
        }

        if (!created.Contains(row) && turn.Db.Entry(row) is { State: EntityState.Detached } entry)
        {
            entry.State = EntityState.Unchanged;
            hasAltered = true;
        }

        (row.Type, row.IsPrivate, row.RecordId) = (type, row.IsPrivate && hidden, describedBy ?? row.RecordId);
        if (row is AgentRow agent)
        {
            agent.Name = heading;
        }
        else
        {
            ((CollectionRow)row).Title = heading;
        }
    }

    private static (string Kind, bool IsKey, string Text) NameOf(Entity entity) =>
        (entity.Kind.XmlName(), entity.Key is not null, RecordRows.Indexable(entity.Key ?? entity.Heading()?.Text ?? ""));

    private static string HeadingOf(EntityRow row) => row is AgentRow agent ? agent.Name : ((CollectionRow)row).Title;

    /// <summary>What to look for, of one kind.</summary>
    private sealed class Mentions
    {
        public HashSet<string> Keys { get; } = [];

        public HashSet<string> Headings { get; } = [];

        public HashSet<long> Ids { get; } = [];

        public void Add(Entity entity, bool keepsId)
        {
            var name = NameOf(entity);
            (name.IsKey ? Keys : Headings).Add(name.Text);
            if (keepsId && entity.Id != 0)
            {
                Ids.Add(entity.Id);
            }
        }
    }
}
