using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Makes again what the write path derives from stored documents, and never touches a document or an original. A record gets a new
/// sequence and datestamp only if what is published of it turns out to differ.
/// </summary>
internal sealed class RecordRemake(LedgerTurn turn, IEnumerable<IRecordSetRule> setRules)
{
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
        var records = await LoadAsync(ids, cancellation);
        foreach (var ofSource in records.GroupBy(record => record.SourceId))
        {
            await LayOutAsync(ofSource.Key, [.. ofSource], cancellation);
        }

        await SaveAsync(cancellation);
    }

    private Task<List<RecordRow>> LoadAsync(IReadOnlyList<long> ids, CancellationToken cancellation) =>
        turn.Db.Set<RecordRow>().AsTracking().Include(row => row.Source).Include(row => row.Content)
            .Where(row => ids.Contains(row.Id) && !row.IsDeleted).OrderBy(row => row.Id).ToListAsync(cancellation);

    private async Task LayOutAsync(int sourceId, List<RecordRow> records, CancellationToken cancellation)
    {
        var shared = new SharedEntities(turn, sourceId);
        var removal = new RowRemoval(turn);
        var relations = new RelationTargets(turn, sourceId);
        var inserts = new List<object>();
        var documents = records.ConvertAll(record => CatalogueXml.ReadStored(record.Content.Document));
        await shared.LoadAsync(arriving: [], documents, cancellation);
        foreach (var (record, document) in records.Zip(documents))
        {
            var view = Privacy.PublicView(document);
            if (ReplacePublicView(record, document, view))
            {
                // Agents and collections are public by their mentions. Visiting an unchanged one could only rename them.
                shared.Update(document, record.Id);
            }

            var rows = RowLayout.Of(record, document, view);
            removal.Add(record.Id, document);
            relations.Add(record, document, rows);
            inserts.AddRange(rows);
            Publish(record, view);
        }

        await removal.ApplyAsync(cancellation);
        await turn.InsertAsync(inserts, cancellation);
        await turn.Db.SaveChangesAsync(cancellation);
        await shared.HideUnmentionedAsync(removal.SharedIds, cancellation);
        await relations.ResolveAsync(cancellation);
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

    private void Publish(RecordRow record, RecordDocument? view)
    {
        var publication = view is { Root.Kind: EntityKind.Work }
            ? Publication.Of(record.Content, record.ServesOriginal, SpecsOf(record, view))
            : Publication.None(record);
        if (publication.Hash == record.PublishedHash)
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
}
