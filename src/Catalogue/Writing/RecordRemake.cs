using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Makes again what the write path derives from stored documents, and never touches a document or an original. A record gets a new
/// sequence and datestamp only if what is published of it turns out to differ.
/// </summary>
internal sealed class RecordRemake(LedgerTurn turn, IEnumerable<IRecordSetRule> setRules)
{
    private const int BatchSize = 500;

    private readonly IRecordSetRule[] rules = [new CollectionSets(), .. setRules];
    private readonly HashSet<string> undecided = new(setRules.SelectMany(rule => rule.Undecided), StringComparer.OrdinalIgnoreCase);
    private readonly SetMembers members = new(turn);
    private readonly List<ChangeRow> changes = [];

    public async Task SetsAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        foreach (var record in await LoadAsync(ids, cancellation))
        {
            if (record.IsPublic && record.IsWork)
            {
                Publish(record, CatalogueXml.ReadStored(record.Content.PublicDocument ?? record.Content.Document));
            }
        }

        await SaveAsync(cancellation);
    }

    public async Task RowsAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var outdated = await LayOutAsync(ids, mayChangeNames: true, cancellation);
        await TargetsAsync(outdated, cancellation);
    }

    /// <summary>For records whose relations' targets have been hidden or brought out; see <see cref="WithheldTargets"/>.</summary>
    public async Task TargetsAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        foreach (var some in ids.InPieces(BatchSize))
        {
            await new RecordRemake(turn, setRules).LayOutAsync(some, mayChangeNames: false, cancellation);
        }
    }

    /// <summary>Release 0.1.0 stored a partner's address whole, and published it in the provenance.</summary>
    /// <returns>Whether there was anything to remove.</returns>
    private static bool RemoveSecretsFromOrigin(RecordRow record)
    {
        if (RecordOrigin.AsStored(record.Content.Origin) is not { } origin || origin == origin.WithoutSecrets())
        {
            return false;
        }

        // What a partner shows only to those with a key may hold things that the public must not see.
        record.ServesOriginal &= record.Content.PublicDocument is null || !AddressSecrets.AreIn(origin.BaseUrl);
        record.Content.Origin = origin.ToJson();
        return true;
    }

    /// <param name="mayChangeNames">False if what is public of the records' own keys, agents and collections stays as it is.</param>
    /// <returns>The records whose targets are out of date because of it.</returns>
    private async Task<List<long>> LayOutAsync(IReadOnlyList<long> ids, bool mayChangeNames, CancellationToken cancellation)
    {
        var outdated = new List<long>();
        var records = await LoadAsync(ids, cancellation);
        foreach (var ofSource in records.GroupBy(record => record.SourceId))
        {
            outdated.AddRange(await LayOutAsync(ofSource.Key, [.. ofSource], mayChangeNames, cancellation));
        }

        await SaveAsync(cancellation);
        return outdated;
    }

    private Task<List<RecordRow>> LoadAsync(IReadOnlyList<long> ids, CancellationToken cancellation) =>
        turn.Db.Set<RecordRow>().AsTracking().Include(row => row.Source).Include(row => row.Content)
            .Where(row => ids.Contains(row.Id) && !row.IsDeleted).OrderBy(row => row.Id).ToListAsync(cancellation);

    private async Task<List<long>> LayOutAsync(int sourceId, List<RecordRow> records, bool mayChangeNames, CancellationToken cancellation)
    {
        var targets = new WithheldTargets(turn, records[0].Source);
        var relations = new RelationTargets(turn, records[0].Source);
        var layouts = await PublishAsync(sourceId, records, targets, cancellation);
        var outdated = mayChangeNames ? await OutdatedAsync(layouts, cancellation) : layouts;
        var shared = new SharedEntities(turn, sourceId);
        var removal = new RowRemoval(turn);
        await shared.LoadAsync(arriving: [], outdated.ConvertAll(layout => layout.Document), cancellation);
        foreach (var (record, document, _, hasNewView) in outdated)
        {
            removal.Add(record.Id, document);
            if (hasNewView && mayChangeNames)
            {
                targets.NoteChange(record, document, document);

                // Agents and collections are public by their mentions. Visiting an unchanged one could only rename them.
                shared.Update(document, record.Id);
            }
        }

        // A relation that waits may find its target under the present rules, even if its row stays.
        foreach (var layout in outdated.Union(layouts.Where(layout => layout.Rows.Exists(row => row is RelationRow))))
        {
            relations.Add(layout.Record, layout.Document, layout.Rows);
        }

        await removal.ApplyAsync(cancellation);
        await turn.InsertAsync(outdated.SelectMany(layout => layout.Rows), cancellation);
        await turn.Db.SaveChangesAsync(cancellation);
        await shared.HideUnmentionedAsync(removal.SharedIds, cancellation);
        await relations.ResolveAsync(cancellation);
        return await targets.OutdatedRecordsAsync(cancellation);
    }

    /// <summary>Gives each record its present public view.</summary>
    private async Task<List<Layout>> PublishAsync(
        int sourceId, List<RecordRow> records, WithheldTargets targets, CancellationToken cancellation)
    {
        var stills = new WithheldStills(turn, sourceId);
        var titles = new TargetTitles(turn);
        var documents = records.ConvertAll(record => CatalogueXml.ReadStored(record.Content.Document));
        await targets.LoadAsync(documents.Where((_, at) => records[at].Content.Origin is null), cancellation);
        await stills.LoadAsync(documents, cancellation);
        await titles.LoadAsync(documents, cancellation);
        var layouts = new List<Layout>();
        foreach (var (record, document) in records.Zip(documents))
        {
            var view = titles.AddTo(targets.PublicView(document, isHarvested: record.Content.Origin is not null, stills.Keys));
            layouts.Add(new Layout(record, document, RowLayout.Of(record, document, view), ReplacePublicView(record, document, view)));
            Publish(record, view, hasNewProvenance: RemoveSecretsFromOrigin(record));
        }

        return layouts;
    }

    /// <summary>New rules leave most rows as they are, and reading them costs much less than replacing them.</summary>
    private async Task<List<Layout>> OutdatedAsync(List<Layout> layouts, CancellationToken cancellation)
    {
        var stored = new StoredRows(turn.Db);
        foreach (var layout in layouts.Where(layout => !layout.HasNewView))
        {
            stored.Expect(layout.Record.Id, layout.Rows);
        }

        var differing = (await stored.CompareAsync(cancellation)).Select(difference => difference.RecordId).ToHashSet();
        return layouts.FindAll(layout => layout.HasNewView || differing.Contains(layout.Record.Id));
    }

    /// <returns>Whether it differs from the stored one.</returns>
    private static bool ReplacePublicView(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        var isPublic = view is not null;
        var xml = view is null || view == document ? null : CatalogueXml.Write(view);
        if (isPublic == record.IsPublic && xml.AsSpan().SequenceEqual(record.Content.PublicDocument))
        {
            return false;
        }

        record.IsPublic = isPublic;
        record.Content.PublicDocument = xml;
        return true;
    }

    private void Publish(RecordRow record, RecordDocument? view, bool hasNewProvenance = false)
    {
        var publication = view is { Root.Kind: EntityKind.Work }
            ? Publication.Of(record.Content, record.ServesOriginal, SpecsOf(record, view))
            : Publication.None(record);
        var isPublished = publication.Hash != 0;
        if (publication.Hash == record.PublishedHash && !(isPublished && hasNewProvenance))
        {
            return;
        }

        record.Version = turn.NextSequence();
        changes.Add(new ChangeRow { Sequence = record.Version, RecordId = record.Id, Kind = RecordOutcome.Updated, At = turn.Now });
        members.Publish(record, publication);
    }

    private string SpecsOf(RecordRow record, RecordDocument view)
    {
        var judged = rules.SelectMany(rule => rule.SpecsOf(view)).Where(spec => !undecided.Contains(spec));
        var kept = record.Sets.Split(' ').Where(undecided.Contains);
        return string.Join(' ', judged.Union(kept).Order(StringComparer.Ordinal).Prepend(SetSpecs.OfSource(record.Source.Name)));
    }

    private async Task SaveAsync(CancellationToken cancellation)
    {
        var memberRows = await members.ReplaceAsync(cancellation);
        await turn.InsertAsync([.. changes, .. memberRows], cancellation);
    }

    private sealed record Layout(RecordRow Record, RecordDocument Document, List<object> Rows, bool HasNewView);
}
