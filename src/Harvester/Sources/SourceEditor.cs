using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Adds, changes and removes sources. Whatever fails throws <see cref="FilmgateException"/> and changes nothing.</summary>
public sealed class SourceEditor(Intake intake, SourceList sources, PartnerProbe probe)
{
    public async Task<SourceInfo> AddAsync(string name, SourceChange settings, CancellationToken cancel)
    {
        var partner = SourceChange.Defaults();
        settings.ApplyTo(partner, intake.Now);
        await using (var db = intake.Store.Staff())
        {
            await EnsureFreeAsync(db, name, cancel);
        }

        await probe.SettleAsync(partner, cancel);
        partner.SourceId = (await intake.Writer.EnsureSourceAsync(name, cancel)).Id;
        await intake.Ledger.WriteAsync(
            async turn =>
            {
                await EnsureFreeAsync(turn.Db, name, cancel);
                turn.Db.Add(partner);
            },
            cancel);
        return await sources.GetAsync(name, cancel);
    }

    /// <summary>
    /// A running server follows the change without a restart. If other records are now wanted, the next harvest is a full one.
    /// </summary>
    public async Task<SourceInfo> EditAsync(string name, SourceChange change, CancellationToken cancel)
    {
        var source = (await sources.PartnerAsync(name, cancel)).Source;
        await using (var lease = change.ConcernsPartner ? await SourceLease.TakeAsync(intake, source, cancel) : null)
        {
            await using var db = intake.Store.Staff();
            var partner = await db.Set<PartnerRow>().AsTracking().SingleAsync(row => row.SourceId == source.Id, cancel);
            var before = Wanted(partner);
            change.ApplyTo(partner, intake.Now);
            if (change.ConcernsPartner)
            {
                await probe.SettleAsync(partner, cancel);
                partner.NotBefore = null;
            }

            if (Wanted(partner) != before)
            {
                (partner.HarvestedSince, partner.Checkpoint, partner.HeldDeletions) = (null, null, 0);
            }

            await db.SaveChangesAsync(cancel);
        }

        return await sources.GetAsync(name, cancel);
    }

    /// <summary>Stops harvesting a source and deletes its records, which leaves tombstones. The history of its runs stays.</summary>
    /// <param name="keepRecords">Only forget the partner.</param>
    /// <returns>How many records were deleted.</returns>
    public async Task<int> RemoveAsync(string name, bool keepRecords, string? actor, CancellationToken cancel)
    {
        var (source, partner) = await sources.RowsAsync(name, cancel);
        await using var lease = partner is null ? null : await SourceLease.TakeAsync(intake, source, cancel);
        await using var db = intake.Store.Staff();

        if (lease is not null)
        {
            // If this is cut short, a later harvest must bring back what was deleted.
            await lease.SaveAsync(db, set => set
                .SetProperty(row => row.HarvestedSince, (DateTime?)null)
                .SetProperty(row => row.Checkpoint, (string?)null));
        }

        var records = db.Set<RecordRow>();
        var doomed = keepRecords
            ? []
            : await records.Where(row => row.SourceId == source.Id && !row.IsDeleted).Select(row => row.Id).ToListAsync(cancel);
        foreach (var ids in doomed.InPieces(500))
        {
            var identifiers = await records.Where(row => ids.Contains(row.Id)).Select(row => row.Identifier).ToListAsync(cancel);
            await intake.Writer.WriteAsync(
                new RecordBatch(source, [.. identifiers.Select(identifier => new RecordDeletion(identifier))]) { Actor = actor }, cancel);
        }

        await WaitingRejections.RetireAsync(db, source.Id, keepRecords ? 0 : long.MaxValue, cancel);
        await db.Set<PartnerRow>().Where(row => row.SourceId == source.Id).ExecuteDeleteAsync(cancel);
        return doomed.Count;
    }

    /// <summary>The settings that decide which records a harvest brings, and how they are kept.</summary>
    private static (string, string, string, bool, bool) Wanted(PartnerRow row) =>
        (row.Url, row.Prefix, row.Sets, row.Rewrite, (row.Username ?? row.Secret) is null);

    /// <summary>
    /// A name that has only had saved responses of the partner imported under it, or was removed, can be given to a partner.
    /// </summary>
    private static async Task EnsureFreeAsync(CatalogueContext db, string name, CancellationToken cancel)
    {
        if (await db.Set<PartnerRow>().AnyAsync(row => row.Source.Name == name, cancel))
        {
            throw new FilmgateException(
                $"There is already a source named {name}. Choose another name, or change it with: filmgate source edit {name}");
        }

        if (name == SourceRow.Local
            || await db.Set<RecordRow>().AnyAsync(row => row.Source.Name == name && !row.IsDeleted && row.Content.Origin == null, cancel))
        {
            throw new FilmgateException(
                $"The source name {name} is in use for the archive's own records, which a harvest would sweep away. Choose another name.");
        }
    }
}
