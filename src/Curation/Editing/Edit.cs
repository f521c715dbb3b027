using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>One transaction of editing: open records, change their documents, save. After saving, open them afresh.</summary>
internal sealed class Edit(
    LedgerTurn turn, CatalogueWriter writer, ValueParser values, SourceRow? local, string? actor, CancellationToken cancellation)
{
    private readonly Dictionary<long, StoredRecord> opened = [];
    private readonly Dictionary<long, SharedDraft> shared = [];
    private readonly List<(SourceRow Source, RecordDocument Document)> added = [];

    /// <summary>For reading. Only the write path writes records and their rows.</summary>
    public CatalogueContext Db => turn.Db;

    public LedgerTurn Turn => turn;

    /// <summary>The run with which these changes are undone, if they are part of one.</summary>
    public long? RunId { get; init; }

    public SourceRow Local => local ?? throw new InvalidOperationException("This edit adds no records.");

    public ValueParser Values => values;

    public CancellationToken Cancellation => cancellation;

    /// <summary>A record that may be changed.</summary>
    public async Task<StoredRecord> OpenAsync(long recordId, long? expectedVersion = null, bool evenDeleted = false)
    {
        var record = (await OpenAsync([recordId])).SingleOrDefault() ?? throw new MissingEntityException(recordId);
        if (expectedVersion is not null && expectedVersion != record.Version)
        {
            throw new EditConflictException($"\"{record.Document.Root.DisplayTitle()}\"");
        }

        if (record.IsDeleted && !evenDeleted)
        {
            throw new MissingEntityException(recordId);
        }

        return record;
    }

    public async Task<List<StoredRecord>> OpenAsync(IReadOnlyCollection<long> recordIds)
    {
        foreach (var some in recordIds.Except(opened.Keys).ToList().Chunk(Mentions.RecordsAtOnce))
        {
            var records = await StoredRecord.LoadAsync(Db, [.. some], cancellation);
            records.ForEach(record => opened[record.Id] = record);
        }

        return [.. recordIds.Select(id => opened.GetValueOrDefault(id)).OfType<StoredRecord>()];
    }

    public Task<EntityRow?> FindAsync(long entityId) =>
        Db.Set<EntityRow>().Include(row => row.Source).SingleOrDefaultAsync(row => row.Id == entityId, cancellation);

    /// <summary>An entity of any kind, to be changed in place.</summary>
    public async Task<EditedEntity> EntityAsync(long id)
    {
        var row = await FindAsync(id) ?? throw new MissingEntityException(id);
        if (row is AgentRow or CollectionRow)
        {
            var draft = await SharedAsync(row);
            return new(draft.Entity, draft.Source, Document: null, row);
        }

        var record = await OpenAsync(row.RecordId!.Value);
        var entity = record.Document.Root.AndDescendants().Find(entity => entity.Id == id) ?? throw new MissingEntityException(id);
        return new(entity, record.Source, record.Document, row);
    }

    /// <summary>An agent or a collection that may be changed.</summary>
    public async Task<SharedDraft> SharedAsync(EntityRow row)
    {
        if (!shared.TryGetValue(row.Id, out var draft))
        {
            draft = await SharedDraft.GatherAsync(Db, row, OpenAsync, cancellation);
            shared.Add(row.Id, draft);
        }

        return draft;
    }

    /// <summary>Adds a record, to the local source unless another is given.</summary>
    public void Add(RecordDocument document, SourceRow? source = null) => added.Add((source ?? Local, document));

    public async Task<RecordResult> DeleteAsync(StoredRecord record)
    {
        opened.Remove(record.Id);
        var deletion = new RecordDeletion(record.Identifier) { ExpectedVersion = record.Version, IsByStaff = true };
        var results = await WriteAsync([(record.Source, deletion)]);
        return results[0];
    }

    /// <summary>Saves everything, and tells what became of one of the opened records.</summary>
    public async Task<RecordResult> SaveAsync(StoredRecord record)
    {
        var results = await SaveAsync();
        var unchanged = new RecordResult(RecordOutcome.Unchanged, record.Id, record.Version);
        return results.FirstOrDefault(result => result.Id == record.Id, unchanged);
    }

    /// <summary>
    /// Parses what was typed, writes the records that changed, and carries new names of agents and collections to all others.
    /// </summary>
    public async Task<List<RecordResult>> SaveAsync()
    {
        var renamings = shared.Values.Select(draft => draft.Distribute(this)).OfType<Renaming>().ToList();
        var changes = new List<(SourceRow, RecordChange)>();
        foreach (var (source, document) in added)
        {
            await PrepareAsync(source, document, stored: null);
            var identifier = Guid.CreateVersion7(turn.Now).ToString();
            changes.Add((source, RecordUpsert.Edited(identifier, document)));
        }

        foreach (var record in opened.Values.Where(record => record.ToUpsert() is not null))
        {
            var stored = record.AsStored();
            await PrepareAsync(record.Source, record.Document, stored);
            var describesShared = stored.Root.Kind.IsShared() && !shared.ContainsKey(stored.Root.Id);
            if (describesShared && Renaming.Between(stored.Root, record.Document.Root) is { } renaming)
            {
                renamings.Add(renaming);
            }

            if (record.ToUpsert() is { } upsert)
            {
                changes.Add((record.Source, upsert));
            }
        }

        opened.Clear();
        shared.Clear();
        added.Clear();
        var results = await WriteAsync(changes);
        foreach (var renaming in renamings)
        {
            await renaming.ApplyAsync(this);
        }

        return results;
    }

    /// <summary>Writes changes as they are.</summary>
    public async Task<List<RecordResult>> WriteAsync(IEnumerable<(SourceRow Source, RecordChange Change)> changes)
    {
        var results = new List<RecordResult>();
        foreach (var ofSource in changes.GroupBy(change => change.Source.Id))
        {
            var batch = new RecordBatch(ofSource.First().Source, [.. ofSource.Select(change => change.Change)])
            {
                Actor = actor,
                PartOfRun = RunId,
            };
            results.AddRange(await writer.WriteAsync(turn, batch, cancellation));
        }

        return results;
    }

    /// <summary>Parses what was typed, and ties new names to their entities. It only reads.</summary>
    public async Task PrepareAsync(SourceRow source, RecordDocument document, RecordDocument? stored)
    {
        EditedValues.Parse(values, document, stored);
        await Mentions.ResolveAsync(this, source, document, stored);
    }
}
