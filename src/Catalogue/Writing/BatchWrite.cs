using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Writes a batch in which no record comes twice: decides what each change means, then applies them all set-wise.</summary>
internal sealed class BatchWrite(LedgerTurn turn, RecordBatch batch, IRecordSetRule[] rules)
{
    private readonly List<RecordRow> newRecords = [];
    private readonly List<object> inserts = [];
    private readonly List<long> replacedContents = [];
    private readonly List<RecordUpsert> written = [];
    private readonly SharedEntities shared = new(turn, batch.Source.Id);
    private readonly RowRemoval removal = new(turn);
    private readonly RelationTargets relations = new(turn, batch.Source.Id);
    private readonly SetMembers sets = new(turn);
    private readonly string sourceSet = SetSpecs.OfSource(batch.Source.Name);
    private Dictionary<string, RecordRow> records = [];
    private Dictionary<long, RecordContentRow> contents = [];

    public async Task<List<RecordResult>> RunAsync(CancellationToken cancellation)
    {
        await LoadAsync(cancellation);
        var results = batch.Changes.Select(Decide).ToList();
        await ReplaceRowsAsync(cancellation);
        await MarkSeenAsync(cancellation);
        await shared.HideUnmentionedAsync(removal.SharedIds, cancellation);
        var resolvedAny = await relations.ResolveAsync(cancellation);
        await VariantCycles.RefuseAsync(turn.Db, written, resolvedAny, cancellation);
        ForgetTrackedRows();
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

        await shared.LoadAsync([.. batch.Changes.OfType<RecordUpsert>()], cancellation);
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
            RecordDeletion when record is { IsDeleted: false } => Delete(Tracked(record)),
            _ => new RecordResult(RecordOutcome.Unchanged, record?.Id ?? 0, record?.Version ?? 0),
        };
    }

    private RecordResult Upsert(RecordUpsert upsert, RecordRow? stored)
    {
        var record = stored is null ? NewRecord(upsert.Identifier) : Tracked(stored);
        var old = contents.GetValueOrDefault(record.Id);
        var previous = old is null ? null : CatalogueXml.ReadStored(old.Document);
        shared.Identify(upsert, record.Id);
        new EntityIds(turn, previous, upsert.KeepsIds).Assign(upsert.Document, record.Id);

        var publicView = Privacy.PublicView(upsert.Document);
        var content = ContentOf(upsert, record.Id, publicView);
        var publication = publicView is { Root.Kind: EntityKind.Work }
            ? Publication.Of(content, upsert.ServesOriginal, SetsOf(publicView))
            : Publication.None(record);
        record.ContentHash = upsert.ContentHash;

        var keepsDocument = old is not null && content.Document.AsSpan().SequenceEqual(old.Document);
        var keepsOriginal = upsert.KeepsIds ? keepsDocument : old is not null && upsert.Original.AsSpan().SequenceEqual(old.Original);
        if (keepsDocument && keepsOriginal && !record.IsDeleted && publication.Hash == record.PublishedHash)
        {
            return new RecordResult(RecordOutcome.Unchanged, record.Id, record.Version);
        }

        if (previous is not null)
        {
            replacedContents.Add(record.Id);
            removal.Add(record.Id, previous);
        }

        var change = Log(record, stored is { IsDeleted: false } ? RecordOutcome.Updated : RecordOutcome.Added, publication);
        change.PreviousDocument = old?.Document;
        change.PreviousOriginal = keepsOriginal ? null : old?.Unrepaired ?? old?.Original;
        Store(upsert, record, content, publicView);
        return new RecordResult(change.Kind, record.Id, record.Version);
    }

    private static RecordContentRow ContentOf(RecordUpsert upsert, long recordId, RecordDocument? publicView) => new()
    {
        RecordId = recordId,
        Original = upsert.Original,
        Unrepaired = upsert.Unrepaired,
        Document = CatalogueXml.Write(upsert.Document),
        PublicDocument = publicView is null || publicView == upsert.Document ? null : CatalogueXml.Write(publicView),
        Origin = upsert.Origin?.ToJson(),
    };

    private void Store(RecordUpsert upsert, RecordRow record, RecordContentRow content, RecordDocument? publicView)
    {
        record.Prefix = upsert.Prefix;
        record.ServesOriginal = upsert.ServesOriginal;
        record.IsWork = upsert.Document.Root.Kind is EntityKind.Work;
        record.IsDeleted = false;
        record.IsPublic = publicView is not null;
        var rows = RowLayout.Of(record, upsert.Document, publicView);
        inserts.Add(content);
        inserts.AddRange(rows);
        relations.Add(record, upsert.Document, rows);
        written.Add(upsert);
    }

    private RecordResult Delete(RecordRow record)
    {
        removal.Add(record.Id, CatalogueXml.ReadStored(contents[record.Id].Document));
        record.IsDeleted = true;
        record.IsPublic = false;
        Log(record, RecordOutcome.Deleted, Publication.None(record));
        return new RecordResult(RecordOutcome.Deleted, record.Id, record.Version);
    }

    private RecordRow Tracked(RecordRow record)
    {
        turn.Db.Entry(record).State = EntityState.Unchanged;
        return record;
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

    private ChangeRow Log(RecordRow record, RecordOutcome outcome, Publication publication)
    {
        record.Version = turn.NextSequence();
        var change = new ChangeRow { Sequence = record.Version, RecordId = record.Id, Kind = outcome, At = turn.Now, Actor = batch.Actor };
        inserts.Add(change);
        if (publication.Hash != record.PublishedHash)
        {
            sets.Publish(record, publication);
        }

        return change;
    }

    private string SetsOf(RecordDocument publicView)
    {
        var specs = rules.SelectMany(rule => rule.SpecsOf(publicView)).Distinct().Order(StringComparer.Ordinal);
        return string.Join(' ', specs.Prepend(sourceSet));
    }

    private async Task ReplaceRowsAsync(CancellationToken cancellation)
    {
        await removal.ApplyAsync(cancellation);
        await turn.ExecuteForAsync(replacedContents, ids => $"DELETE FROM \"RecordContents\" WHERE \"RecordId\" IN ({ids})", cancellation);
        inserts.AddRange(shared.NewRows);
        inserts.AddRange(await sets.ReplaceAsync(cancellation));
        await turn.InsertAsync(newRecords, cancellation);
        await turn.InsertWithParentsAsync(inserts, cancellation);
        await turn.Db.SaveChangesAsync(cancellation);
    }

    private async Task MarkSeenAsync(CancellationToken cancellation)
    {
        if (batch.Run is { } run)
        {
            var unmarked = records.Values.Where(record => record.LastSeenRun != run).Select(record => record.Id);
            await turn.ExecuteForAsync(
                unmarked, ids => $"UPDATE \"Records\" SET \"LastSeenRun\" = {run} WHERE \"Id\" IN ({ids})", cancellation);
        }
    }

    /// <summary>A later batch of the same turn loads these rows again.</summary>
    private void ForgetTrackedRows()
    {
        foreach (var entry in turn.Db.ChangeTracker.Entries().Where(entry => entry.Entity is RecordRow or EntityRow).ToList())
        {
            entry.State = EntityState.Detached;
        }
    }
}
