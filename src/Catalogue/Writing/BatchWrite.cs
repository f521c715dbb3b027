using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Writes a batch in which no record comes twice: decides what each change means, then applies them all set-wise.</summary>
internal sealed class BatchWrite(LedgerTurn turn, RecordBatch batch, IRecordSetRule[] rules)
{
    private readonly List<RecordRow> newRecords = [];
    private readonly List<object> inserts = [];
    private readonly List<long> replacedContents = [];
    private readonly SharedEntities shared = new(turn, batch.Source.Id, batch.Names ?? new KnownNames());
    private readonly RowRemoval removal = new(turn);
    private readonly RelationTargets relations = new(turn, batch.Source.Id);
    private readonly SetMembers sets = new(turn);
    private Dictionary<string, RecordRow> records = [];
    private Dictionary<long, RecordContentRow> contents = [];

    public async Task<List<RecordResult>> RunAsync(CancellationToken cancellation)
    {
        await LoadAsync(cancellation);
        var results = batch.Changes.Select(Decide).ToList();

        await removal.ApplyAsync(cancellation);
        await turn.ExecuteForAsync(replacedContents, ids => $"DELETE FROM \"RecordContents\" WHERE \"RecordId\" IN ({ids})", cancellation);
        inserts.AddRange(shared.NewRows);
        inserts.AddRange(await sets.ReplaceAsync(cancellation));
        await turn.InsertAsync(newRecords, cancellation);
        await turn.InsertWithParentsAsync(inserts, cancellation);
        await turn.Db.SaveChangesAsync(cancellation);
        if (batch.Run is { } run)
        {
            var ids = records.Values.Where(record => record.LastSeenRun != run).Select(record => record.Id);
            await turn.ExecuteForAsync(
                ids, some => $"UPDATE \"Records\" SET \"LastSeenRun\" = {run} WHERE \"Id\" IN ({some})", cancellation);
        }

        await shared.SettleAsync(removal.SharedIds, cancellation);
        var resolvedAny = await relations.ResolveAsync(cancellation);
        var written = batch.Changes.Where((_, i) => results[i].Outcome is not RecordOutcome.Unchanged).OfType<RecordUpsert>();
        await VariantCycles.RefuseAsync(turn.Db, [.. written], resolvedAny, cancellation);
        foreach (var entry in turn.Db.ChangeTracker.Entries().Where(entry => entry.Entity is RecordRow or EntityRow).ToList())
        {
            entry.State = EntityState.Detached;
        }

        return results;
    }

    private async Task LoadAsync(CancellationToken cancellation)
    {
        var sourceId = batch.Source.Id;
        var identifiers = batch.Changes.Select(change => change.Identifier).ToList();
        records = await turn.Db.Set<RecordRow>()
            .Where(row => row.SourceId == sourceId && identifiers.Contains(row.Identifier))
            .ToDictionaryAsync(row => row.Identifier, cancellation);
        var ids = batch.Changes.Where(change => change is not RecordSeen && records.ContainsKey(change.Identifier))
            .Select(change => records[change.Identifier].Id).ToList();
        if (ids.Count > 0)
        {
            contents = await turn.Db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId))
                .ToDictionaryAsync(row => row.RecordId, cancellation);
        }

        await shared.LoadAsync(batch.Changes.OfType<RecordUpsert>(), cancellation);
    }

    private RecordResult Decide(RecordChange change)
    {
        var record = records.GetValueOrDefault(change.Identifier);
        if (change.ExpectedVersion is { } expected && expected != (record?.Version ?? 0))
        {
            throw new EditConflictException(change.Identifier);
        }

        return change switch
        {
            RecordUpsert upsert => Upsert(upsert, record),
            RecordDeletion when record is { IsDeleted: false } => Delete(record),
            _ => new RecordResult(RecordOutcome.Unchanged, record?.Id ?? 0, record?.Version ?? 0),
        };
    }

    private RecordResult Upsert(RecordUpsert upsert, RecordRow? stored)
    {
        var old = stored is null ? null : contents[stored.Id];
        var previous = old is null ? null : CatalogueXml.ReadStored(old.Document);
        var record = stored ?? NewRecord(upsert.Identifier);
        if (stored is not null)
        {
            turn.Db.Entry(stored).State = EntityState.Unchanged;
        }

        shared.Identify(upsert, record.Id);
        new EntityIds(turn, previous, upsert.KeepsIds).Assign(upsert.Document, record.Id);
        var version = new RecordVersion(upsert, record, old, SpecsOf);
        record.ContentHash = upsert.ContentHash;
        if (version.IsUnchanged)
        {
            return new RecordResult(RecordOutcome.Unchanged, record.Id, record.Version);
        }

        var outcome = stored is { IsDeleted: false } ? RecordOutcome.Updated : RecordOutcome.Added;
        if (previous is not null)
        {
            replacedContents.Add(record.Id);
            removal.Add(record.Id, previous);
        }

        (record.Prefix, record.ServesOriginal) = (upsert.Prefix, upsert.ServesOriginal);
        (record.IsWork, record.IsDeleted, record.IsPublic) = (version.IsWork, false, version.IsPublic);
        inserts.Add(version.Content);
        inserts.AddRange(version.Rows);
        relations.Add(record, upsert.Document, version.Rows);
        var replacedOriginal = version.KeepsOriginal ? null : old?.Unrepaired ?? old?.Original;
        return Log(record, outcome, version.PublishedHash, version.Specs, old?.Document, replacedOriginal);
    }

    private RecordResult Delete(RecordRow record)
    {
        turn.Db.Entry(record).State = EntityState.Unchanged;
        removal.Add(record.Id, CatalogueXml.ReadStored(contents[record.Id].Document));
        (record.IsDeleted, record.IsPublic) = (true, false);
        return Log(record, RecordOutcome.Deleted, publishedHash: 0, record.Sets, previousDocument: null, previousOriginal: null);
    }

    private RecordRow NewRecord(string identifier)
    {
        var record = new RecordRow
        {
            Id = turn.NextId(),
            SourceId = batch.Source.Id,
            Identifier = identifier,
            Datestamp = turn.Now,
            LastSeenRun = batch.Run,
        };
        newRecords.Add(record);
        return record;
    }

    private RecordResult Log(
        RecordRow record, RecordOutcome outcome, long publishedHash, string specs, byte[]? previousDocument, byte[]? previousOriginal)
    {
        record.Version = turn.NextSequence();
        inserts.Add(new ChangeRow
        {
            Sequence = record.Version,
            RecordId = record.Id,
            Kind = outcome,
            At = turn.Now,
            Actor = batch.Actor,
            PreviousDocument = previousDocument,
            PreviousOriginal = previousOriginal,
        });
        if (publishedHash != record.PublishedHash)
        {
            sets.Leave(record);
            (record.PublishedHash, record.Sets, record.Stamp, record.Datestamp) = (publishedHash, specs, record.Version, turn.Now);
            record.FirstStamp ??= record.Stamp;
            sets.Join(record);
        }

        return new RecordResult(outcome, record.Id, record.Version);
    }

    private string SpecsOf(RecordDocument view) => string.Join(
        ' ',
        rules.SelectMany(rule => rule.SpecsOf(view)).Distinct().Order(StringComparer.Ordinal)
            .Prepend(SetSpecs.OfSource(batch.Source.Name)));
}
