using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <param name="Actor">The user or key; null for a harvest or the command line.</param>
/// <param name="Differences">Against the version before; none for the first version and for a deletion.</param>
internal sealed record HistoryEntry(long Version, DateTime At, string? Actor, RecordOutcome Kind, IReadOnlyList<Difference> Differences)
{
    /// <summary>The run that it was part of.</summary>
    public RunRow? Run { get; init; }
}

/// <summary>Who changed what in a record, and the way back. The change log holds the document that each change replaced.</summary>
internal sealed class RecordHistory(CatalogueStore store, RecordEditor editor)
{
    public const int PageSize = 50;

    /// <summary>The latest changes, newest first.</summary>
    /// <param name="before">The last version of the previous page.</param>
    public async Task<List<HistoryEntry>> ListAsync(long recordId, CancellationToken cancellation, long before = long.MaxValue)
    {
        await using var db = store.Staff();
        var changes = await db.Set<ChangeRow>().Where(change => change.RecordId == recordId && change.Sequence < before)
            .OrderByDescending(change => change.Sequence)
            .Select(change => new { change.Sequence, change.At, change.Actor, change.Kind, change.RunId, change.PreviousDocument })
            .Take(PageSize)
            .ToListAsync(cancellation);
        if (changes.Count == 0)
        {
            return [];
        }

        var runIds = changes.Select(change => change.RunId).OfType<long>().Distinct().ToList();
        var runs = await db.Set<RunRow>().Where(run => runIds.Contains(run.Id)).ToDictionaryAsync(run => run.Id, cancellation);
        var entries = new List<HistoryEntry>();
        var later = (await DocumentAsync(db, recordId, changes[0].Sequence, cancellation))!;
        foreach (var change in changes)
        {
            List<Difference> differences = [];
            if (change.PreviousDocument is not null)
            {
                var earlier = CatalogueXml.ReadStored(change.PreviousDocument);
                differences = Differences.Between(earlier, later);
                later = earlier;
            }

            var run = runs.GetValueOrDefault(change.RunId ?? 0);
            entries.Add(new(change.Sequence, change.At, change.Actor, change.Kind, differences) { Run = run });
        }

        return entries;
    }

    /// <summary>The document as a change left it; null if the record has no such version.</summary>
    public async Task<RecordDocument?> DocumentAsync(long recordId, long version, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await DocumentAsync(db, recordId, version, cancellation);
    }

    /// <summary>
    /// Makes an earlier version the present one, as a new change, also for a deleted record. A record that is unpublished stays so, and
    /// the agents and collections that it mentions keep their present names, and stay private if they were made so. Erased files
    /// stay out.
    /// </summary>
    public Task<RecordResult> RestoreAsync(
        long recordId, long version, long? expectedVersion, string actor, CancellationToken cancellation) => editor.EditAsync(
        actor,
        async edit =>
        {
            var record = await edit.OpenAsync(recordId, expectedVersion, evenDeleted: true);
            var document = await DocumentAsync(edit.Db, recordId, version, cancellation)
                ?? throw new FilmgateException($"The record has no version {version}.");
            foreach (var mention in document.Root.AndDescendants().Skip(1).Where(entity => entity.Kind.IsShared()))
            {
                if (await edit.FindAsync(mention.Id) is { } row)
                {
                    Mentions.Name(mention, row.GetHeading());
                    mention.Type = row.Type;
                    mention.IsPrivate |= await Mentions.IsKeptPrivateAsync(edit, row);
                }
            }

            var erased = await edit.Db.Set<FileRow>().Where(file => file.RecordId == recordId && file.IsErased).ToListAsync(cancellation);
            document.Root.Statements.RemoveAll(said => erased.Exists(file => file.Address == said.Text));
            document.IsPublished &= record.Document.IsPublished;
            document.Root.IsPrivate |= record.Document.Root.IsPrivate;
            record.Document = document;
            record.Revives = true;
            return await edit.SaveAsync(record);
        },
        cancellation);

    private static async Task<RecordDocument?> DocumentAsync(
        CatalogueContext db, long recordId, long version, CancellationToken cancellation)
    {
        var changes = db.Set<ChangeRow>().Where(change => change.RecordId == recordId);
        if (!await changes.AnyAsync(change => change.Sequence == version, cancellation))
        {
            return null;
        }

        var replaced = changes.Where(change => change.Sequence > version && change.PreviousDocument != null)
            .OrderBy(change => change.Sequence).Select(change => change.PreviousDocument);
        var present = db.Set<RecordContentRow>().Where(content => content.RecordId == recordId).Select(content => content.Document);
        var xml = await replaced.FirstOrDefaultAsync(cancellation) ?? await present.SingleAsync(cancellation);
        return CatalogueXml.ReadStored(xml);
    }
}
