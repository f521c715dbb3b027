using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Writes a batch in which no record comes twice: decides what each change means, then applies them all set-wise.</summary>
internal sealed class BatchWrite(LedgerTurn turn, RecordBatch batch, IRecordSetRule[] rules, Func<string, SourceRuling>? readRules)
{
    private readonly List<RecordRow> newRecords = [];
    private readonly List<object> inserts = [];
    private readonly List<long> replacedContents = [];
    private readonly List<WrittenRecord> written = [];
    private readonly SharedEntities shared = new(turn, batch.Source.Id);
    private readonly RowRemoval removal = new(turn);
    private readonly RelationTargets relations = new(turn, batch.Source);
    private readonly WithheldTargets targets = new(turn, batch.Source);
    private readonly WithheldStills stills = new(turn, batch.Source.Id);
    private readonly TargetTitles titles = new(turn);
    private readonly SetMembers sets = new(turn);
    private readonly Tally tally = new(turn, batch.Source.Id);
    private readonly string sourceSet = SetSpecs.OfSource(batch.Source.Name);
    private Dictionary<string, RecordRow> records = [];
    private Dictionary<long, RecordContentRow> contents = [];
    private Dictionary<long, RecordLayers> layers = [];
    private List<RecordContentRow> recovered = [];

    public async Task<List<RecordResult>> RunAsync(CancellationToken cancellation)
    {
        var results = await DecideAsync(cancellation);
        await titles.FindFormerPointersAsync(cancellation);
        await ReplaceRowsAsync(cancellation);
        await tally.SaveAsync(cancellation);
        await MarkSeenAsync(cancellation);
        await shared.HideUnmentionedAsync(removal.SharedIds, cancellation);
        var resolvedAny = await relations.ResolveAsync(cancellation);
        await VariantCycles.RefuseAsync(turn.Db, written, resolvedAny, cancellation);
        ForgetTrackedRows();
        var outdated = await titles.OutdatedRecordsAsync(cancellation);
        outdated.UnionWith(await targets.OutdatedRecordsAsync(cancellation));
        outdated.UnionWith(await stills.OutdatedRecordsAsync(cancellation));
        if (outdated.Count > 0)
        {
            await new RecordRemake(turn, rules).TargetsAsync([.. outdated.Order()], cancellation);
            ForgetTrackedRows();
        }

        return results;
    }

    /// <summary>Only reads the database. What it decides waits in memory and in the context's change tracker.</summary>
    public async Task<List<RecordResult>> DecideAsync(CancellationToken cancellation)
    {
        await LoadRecordsAsync(cancellation);
        var ruleLayer = await RuleLayer.LoadAsync(turn.Db, batch, readRules, cancellation);
        var changes = batch.Changes.Select(change => ruleLayer.Apply(Amended(change), LayersOf(change))).ToList();
        var arriving = changes.OfType<RecordUpsert>().Select(upsert => upsert.Document);
        await shared.LoadAsync(arriving, [.. changes.SelectMany(DocumentsWithIds)], cancellation);
        await targets.LoadAsync(changes.SelectMany(OwnDocuments), cancellation);
        var known = layers.Values.Select(stored => stored.Document).Concat(changes.SelectMany(DocumentsWithIds));
        await stills.LoadAsync(arriving.Concat(known), cancellation);
        await titles.LoadAsync(layers.Values.Select(stored => stored.Document), cancellation);
        return changes.ConvertAll(Decide);
    }

    private static bool SaysTheSame(RecordContentRow one, RecordContentRow other) =>
        one.Document.AsSpan().SequenceEqual(other.Document)
        && one.Original.AsSpan().SequenceEqual(other.Original)
        && one.Received.AsSpan().SequenceEqual(other.Received)
        && one.BeforeRules.AsSpan().SequenceEqual(other.BeforeRules)
        && one.Decisions == other.Decisions;

    private static RecordOutcome OutcomeOf(RecordLayers? old, RecordLayers next) => (old is { IsDeleted: false }, next.IsDeleted) switch
    {
        (true, false) => RecordOutcome.Updated,
        (true, true) => RecordOutcome.Deleted,
        (false, false) => RecordOutcome.Added,
        (false, true) => RecordOutcome.Unchanged,
    };

    /// <summary>The log has an entry also where the record is out of the catalogue both before and after.</summary>
    private static RecordOutcome KindOfChange(RecordLayers? old, RecordOutcome outcome)
    {
        if (old is null)
        {
            return RecordOutcome.Added;
        }

        return outcome is RecordOutcome.Unchanged ? RecordOutcome.Updated : outcome;
    }

    private static bool IsOvertaken(RecordChange change, RecordRow? stored)
    {
        if (change.ExpectedContentHash is { } hash)
        {
            return stored is null or { IsDeleted: true, IsLeftOut: false } || stored.ContentHash != hash;
        }

        return change.ExpectedVersion is { } version && version != (stored?.Version ?? 0);
    }

    private static RecordDocument? ShownOf(RecordLayers? stored) =>
        stored is { IsDeleted: false } ? Privacy.PublicView(stored.Document) : null;

    private async Task LoadRecordsAsync(CancellationToken cancellation)
    {
        var sourceId = batch.Source.Id;
        var identifiers = batch.Changes.Select(change => change.Identifier).ToList();
        records = await turn.Db.Set<RecordRow>()
            .Where(row => row.SourceId == sourceId && identifiers.Contains(row.Identifier))
            .ToDictionaryAsync(row => row.Identifier, cancellation);
        await FormerNames.AddRenamedAsync(turn.Db, batch, records, cancellation);
        var changing = batch.Changes.Where(change => change is not RecordSeen)
            .Select(change => records.GetValueOrDefault(change.Identifier))
            .OfType<RecordRow>()
            .ToList();
        if (changing.Count == 0)
        {
            return;
        }

        var ids = changing.ConvertAll(record => record.Id);
        contents = await turn.Db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId))
            .ToDictionaryAsync(row => row.RecordId, cancellation);

        // The upgrade that does this for all records may not have come to these yet.
        recovered = await EditsBeforeLayers.RecoverAsync(turn.Db, changing.ConvertAll(Tracked), contents, cancellation);
        layers = changing.ToDictionary(record => record.Id, record => StoredLayers.Read(record, contents[record.Id]));
    }

    private RecordLayers? LayersOf(RecordChange change) =>
        records.TryGetValue(change.Identifier, out var record) ? layers.GetValueOrDefault(record.Id) : null;

    private RecordChange Amended(RecordChange change)
    {
        if (change is not RecordUpsert upsert || LayersOf(change) is not { } old)
        {
            return change;
        }

        if (upsert is { SparesPrivate: true, Amend: null })
        {
            upsert = upsert.Sparing(RuleLayer.LastWord(old));
        }

        return Layering.Amends(upsert, old) ? upsert.Amending(RuleLayer.LastWord(old)) : change;
    }

    private IEnumerable<RecordDocument> DocumentsWithIds(RecordChange change)
    {
        if (change is RecordUpsert { KeepsIds: true } upsert)
        {
            yield return upsert.Document;
        }

        if (change is RecordRestoration restoration)
        {
            yield return restoration.Layers.Document;
        }

        if (change is RecordUpsert && LayersOf(change) is { } old && (old.HasStaffWork || change is RecordUpsert { Export: not null }))
        {
            yield return old.Document;
            yield return old.SourceDocument;
        }
    }

    /// <summary>What the record may be made from after the change, unless it is a harvested one.</summary>
    private IEnumerable<RecordDocument> OwnDocuments(RecordChange change) => change switch
    {
        RecordUpsert { Origin: null } upsert => DocumentsWithIds(change).Append(upsert.Document),
        RecordRestoration => DocumentsWithIds(change),
        _ => [],
    };

    private RecordResult Decide(RecordChange change)
    {
        var stored = records.GetValueOrDefault(change.Identifier);
        if (IsOvertaken(change, stored))
        {
            throw new EditConflictException(change.Identifier);
        }

        var old = LayersOf(change);
        if (change is RecordSeen || (old is null && change is not RecordUpsert))
        {
            var unchanged = new RecordResult(RecordOutcome.Unchanged, stored?.Id ?? 0, stored?.Version ?? 0);
            return unchanged with { IsLeftOut = stored is { IsLeftOut: true } };
        }

        var record = stored ?? NewRecord(change.Identifier);
        var layering = new Layering(turn, shared, record.Id, old);
        var next = layering.After(change);
        var isRenamed = record.Identifier != change.Identifier;
        if (isRenamed)
        {
            inserts.Add(FormerNames.Rename(record, change.Identifier, turn.ComingSequence));
        }

        // The caller learns the record's id from the document that it sent, and not from what the rules made of it.
        (change as RecordUpsert)?.BeforeRules?.Root.Id = next.Document.Root.Id;
        var outcome = Store(record, old, next, isRenamed);
        var result = new RecordResult(outcome, record.Id, record.Version) { IsLeftOut = next.IsLeftOut, IsRenamed = isRenamed };
        batch.Observer?.Invoke(new RecordEffect(change, result, old, next, layering.Conflicts));
        return result;
    }

    private RecordOutcome Store(RecordRow record, RecordLayers? old, RecordLayers next, bool isRenamed)
    {
        if (!next.IsDeleted)
        {
            shared.Update(next.Document, record.Id);
        }

        var isHarvested = next.Original.Origin is not null;
        var publicView = titles.AddTo(targets.PublicView(next.Document, isHarvested, stills.Keys));
        var content = StoredLayers.ContentOf(next, record.Id, publicView);
        var publication = publicView is { Root.Kind: EntityKind.Work } && !next.IsDeleted
            ? Publication.Of(content, next.ServesOriginal, SetsOf(publicView))
            : Publication.None(record);
        var oldContent = contents.GetValueOrDefault(record.Id);
        var keepsContent = oldContent is not null && SaysTheSame(oldContent, content);
        var keepsDeletion = next.IsDeleted == record.IsDeleted
            && next.IsDeletedByStaff == record.IsDeletedByStaff
            && next.IsLeftOut == record.IsLeftOut;
        if (keepsContent && keepsDeletion && !isRenamed && publication.Hash == record.PublishedHash)
        {
            record.ContentHash = next.Original.ContentHash;
            return RecordOutcome.Unchanged;
        }

        var outcome = OutcomeOf(old, next);
        var change = Log(record, KindOfChange(old, outcome));

        // The provenance names the partner's identifier, so a new one is news to harvesters.
        if (publication.Hash != record.PublishedHash || (isRenamed && publication.Hash != 0))
        {
            sets.Publish(record, publication);
        }

        if (oldContent is not null)
        {
            Replace(record, old!, oldContent, content, change);
        }

        if (isHarvested)
        {
            targets.NoteHarvestedChange(old?.Document, next.Document);
            stills.NoteChange(old, next);
        }
        else
        {
            targets.NoteChange(record, old?.Document, next.Document);
        }

        titles.NoteChange(ShownOf(old), next.IsDeleted ? null : publicView);
        tally.NoteChange(old, next);
        StoredLayers.Describe(record, next);
        inserts.Add(content);
        if (!next.IsDeleted)
        {
            LayOut(record, next.Document, publicView);
        }

        return outcome;
    }

    /// <summary>Moves what is replaced into the change log.</summary>
    private void Replace(RecordRow record, RecordLayers old, RecordContentRow oldContent, RecordContentRow content, ChangeRow change)
    {
        change.PreviousState = StoredLayers.StateOf(record, oldContent);
        if (change.Kind is not RecordOutcome.Deleted || !content.Document.AsSpan().SequenceEqual(oldContent.Document))
        {
            change.PreviousDocument = oldContent.Document;
        }

        var arrived = oldContent.Unrepaired ?? oldContent.Original;
        if (!arrived.AsSpan().SequenceEqual(content.Unrepaired ?? content.Original))
        {
            change.PreviousOriginal = arrived;
        }

        replacedContents.Add(record.Id);
        removal.Add(record.Id, old.Document);
    }

    private void LayOut(RecordRow record, RecordDocument document, RecordDocument? publicView)
    {
        var rows = RowLayout.Of(record, document, publicView);
        inserts.AddRange(rows);
        relations.Add(record, document, rows);
        titles.NoteRows(rows);
        written.Add(new WrittenRecord(record.Identifier, document));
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

    private ChangeRow Log(RecordRow record, RecordOutcome outcome)
    {
        record.Version = turn.NextSequence();
        var change = new ChangeRow
        {
            Sequence = record.Version,
            RecordId = record.Id,
            Kind = outcome,
            At = turn.Now,
            Actor = batch.Actor,
            RunId = batch.PartOfRun,
        };
        inserts.Add(change);
        return change;
    }

    private string SetsOf(RecordDocument publicView)
    {
        var specs = rules.SelectMany(rule => rule.SpecsOf(publicView)).Distinct().Order(StringComparer.Ordinal);
        return string.Join(' ', specs.Prepend(sourceSet));
    }

    private async Task ReplaceRowsAsync(CancellationToken cancellation)
    {
        turn.Db.UpdateRange(recovered.Where(content => !replacedContents.Contains(content.RecordId)));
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
        var entries = turn.Db.ChangeTracker.Entries().Where(entry => entry.Entity is RecordRow or RecordContentRow or EntityRow);
        foreach (var entry in entries.ToList())
        {
            entry.State = EntityState.Detached;
        }
    }
}
