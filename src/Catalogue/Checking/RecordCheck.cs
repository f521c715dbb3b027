using System.Xml;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Reads every record's documents, and compares the tables with what those are laid out as. Writers may go on meanwhile.</summary>
internal sealed class RecordCheck(CatalogueContext db, CheckReport report)
{
    private const int PageSize = 500;

    private readonly RowCheck rows = new(db, report);
    private readonly FileCheck files = new(db, report);

    /// <param name="pageDone">Is given the ids of the page's records whose rows are wrong.</param>
    public static async Task RunAsync(
        CatalogueStore store, CheckReport report, Action<IReadOnlyCollection<long>> pageDone, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        db.Database.SetCommandTimeout(0);
        await store.Engine.BeginSnapshotAsync(db, cancellation);
        await new RecordCheck(db, report).RunAsync(pageDone, cancellation);
    }

    private async Task RunAsync(Action<IReadOnlyCollection<long>> pageDone, CancellationToken cancellation)
    {
        await CheckCountersAsync(cancellation);
        var after = 0L;
        while (await PageAsync(after, cancellation) is [.., var last] page)
        {
            await CheckPageAsync(page, cancellation);
            await files.CompareAsync(cancellation);
            report.Records += page.Count;
            pageDone(await rows.CompareAsync(cancellation));
            after = last.Id;
        }

        if (report.IsSound)
        {
            await rows.FindStrayRowsAsync(cancellation);
        }

        await files.ReadAllAsync(cancellation);
    }

    private Task<List<RecordRow>> PageAsync(long after, CancellationToken cancellation) =>
        db.Set<RecordRow>().Where(row => row.Id > after).OrderBy(row => row.Id).Take(PageSize).ToListAsync(cancellation);

    private async Task CheckCountersAsync(CancellationToken cancellation)
    {
        var ledger = await db.Set<LedgerRow>().SingleAsync(cancellation);
        var hasLaterId = await db.Set<RecordRow>().AnyAsync(row => row.Id > ledger.LastId, cancellation);
        var hasLaterSequence = await db.Set<ChangeRow>().AnyAsync(row => row.Sequence > ledger.LastSequence, cancellation);
        if (hasLaterId || hasLaterSequence)
        {
            report.Add(CheckedPart.Database, "The ledger is behind the records, so it would give out numbers that are in use.");
        }
    }

    private async Task CheckPageAsync(List<RecordRow> page, CancellationToken cancellation)
    {
        var first = page[0].Id;
        var last = page[^1].Id;
        var contents = await db.Set<RecordContentRow>().Where(row => row.RecordId >= first && row.RecordId <= last)
            .ToDictionaryAsync(row => row.RecordId, cancellation);
        foreach (var record in page)
        {
            if (!contents.TryGetValue(record.Id, out var content))
            {
                report.Add(CheckedPart.Documents, $"The record {record.Identifier} has lost its document and its original.", record.Id);
                continue;
            }

            try
            {
                Check(record, content);
            }
            catch (Exception e) when (e is FilmgateException or XmlException or FormatException)
            {
                report.Add(CheckedPart.Documents, $"A document of the record {record.Identifier} cannot be read: {e.Message}", record.Id);
            }
        }
    }

    private void Check(RecordRow record, RecordContentRow content)
    {
        var document = CatalogueXml.ReadStored(content.Document);
        foreach (var layer in new[] { content.Received, content.BeforeRules }.OfType<byte[]>())
        {
            CatalogueXml.ReadStored(layer);
        }

        if (record.IsDeleted)
        {
            return;
        }

        var view = content.PublicDocument is { } shown ? CatalogueXml.ReadStored(shown) : document;
        var isPublished = record is { IsPublic: true, IsWork: true };
        if (isPublished && Publication.Of(content, record.ServesOriginal, record.Sets).Hash != record.PublishedHash)
        {
            report.Add(CheckedPart.Documents, $"The record {record.Identifier} is no longer what was published.", record.Id);
            return;
        }

        files.Expect(record, document);
        rows.Expect(record, document, record.IsPublic ? view : null);
    }
}
