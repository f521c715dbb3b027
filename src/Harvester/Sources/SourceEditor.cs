using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Adds, changes and removes sources. Whatever fails throws <see cref="FilmgateException"/> and changes nothing.</summary>
public sealed class SourceEditor(Intake intake, SourceList sources, PartnerProbe probe)
{
    public async Task<SourceInfo> AddAsync(string name, SourceChange settings, CancellationToken cancellation)
    {
        var partner = SourceChange.Defaults();
        settings.ApplyTo(partner, intake.Now);
        await using (var db = intake.Store.Staff())
        {
            await EnsureFreeAsync(db, name, cancellation);
        }

        await probe.SettleAsync(partner, cancellation);
        partner.SourceId = (await intake.Writer.EnsureSourceAsync(name, cancellation)).Id;
        await intake.Ledger.WriteAsync(
            async turn =>
            {
                await EnsureFreeAsync(turn.Db, name, cancellation);
                turn.Db.Add(partner);
            },
            cancellation);
        return await sources.GetAsync(name, cancellation);
    }

    /// <summary>
    /// A running server follows the change without a restart. If other records are now wanted, the next harvest is a full one.
    /// </summary>
    public async Task<SourceInfo> EditAsync(string name, SourceChange change, CancellationToken cancellation)
    {
        var source = (await sources.PartnerAsync(name, cancellation)).Source;
        await using (var lease = change.ConcernsPartner ? await SourceLease.TakeAsync(intake, source, cancellation) : null)
        {
            await using var db = intake.Store.Staff();
            var partner = await db.Set<PartnerRow>().AsTracking().SingleAsync(row => row.SourceId == source.Id, cancellation);
            var before = Wanted(partner);
            change.ApplyTo(partner, intake.Now);
            if (change.ConcernsPartner)
            {
                await probe.SettleAsync(partner, cancellation);
                partner.NotBefore = null;
            }

            if (Wanted(partner) != before)
            {
                partner.HarvestedSince = null;
                partner.Checkpoint = null;
                partner.HeldDeletions = 0;
                partner.ListedAt = null;
                partner.UnreadLists = null;
            }

            await db.SaveChangesAsync(cancellation);
        }

        return await sources.GetAsync(name, cancellation);
    }

    /// <summary>Stops harvesting a source and deletes its records, which leaves tombstones. The history of its runs stays.</summary>
    /// <param name="keepRecords">Only forget the partner.</param>
    /// <returns>How many records were deleted.</returns>
    public async Task<int> RemoveAsync(string name, bool keepRecords, string? actor, CancellationToken cancellation) =>
        (await RemoveAsRunAsync(name, keepRecords, actor, cancellation)).Deleted;

    /// <summary>The same, and tells the run by which it can be undone.</summary>
    internal async Task<RunRow> RemoveAsRunAsync(string name, bool keepRecords, string? actor, CancellationToken cancellation)
    {
        var source = await sources.RowAsync(name, cancellation);
        await using var lease = await SourceLease.TakeIfPartnerAsync(intake, source, cancellation);
        if (lease is not null)
        {
            // If this is cut short, a later harvest must bring back what was deleted.
            await lease.SaveAsync(set => set
                .SetProperty(row => row.HarvestedSince, (DateTime?)null)
                .SetProperty(row => row.Checkpoint, (string?)null));
        }

        var removal = new RunRow
        {
            SourceId = source.Id,
            Kind = RunKind.Removal,
            Actor = actor,
            RemovedPartner = lease is null ? null : RemovedPartner.ToJson(lease.Partner),
        };
        return await StaffRun.RunAsync(
            intake.Ledger,
            removal,
            async run =>
            {
                if (!keepRecords)
                {
                    await DeleteRecordsAsync(source, run, cancellation);
                }

                await Listings.ForgetAsync(intake.Ledger, source.Id, beforeRun: long.MaxValue, cancellation);
                await using var db = intake.Store.Staff();
                await db.Set<PartnerRow>().Where(row => row.SourceId == source.Id).ExecuteDeleteAsync(cancellation);
            },
            cancellation);
    }

    private async Task DeleteRecordsAsync(SourceRow source, StaffRun run, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var records = db.Set<RecordRow>();
        var live = await records.Where(row => row.SourceId == source.Id && (!row.IsDeleted || row.IsLeftOut)).Select(row => row.Id)
            .ToListAsync(cancellation);
        foreach (var ids in live.InPieces(500))
        {
            var identifiers = await records.Where(row => ids.Contains(row.Id)).Select(row => row.Identifier).ToListAsync(cancellation);
            var batch = run.Batch(source, identifiers.ConvertAll(identifier => new RecordDeletion(identifier)));
            await run.WriteAsync((turn, _) => intake.Writer.WriteAsync(turn, batch, cancellation), cancellation);
        }

        await WaitingRejections.RetireAsync(intake.Store, source.Id, beforeRun: long.MaxValue, cancellation);
    }

    /// <summary>The settings that decide which records a harvest brings, and how they are kept.</summary>
    private static (string, string, string, bool, bool) Wanted(PartnerRow row) =>
        (row.Url, row.Formats ?? row.Prefix, row.Sets, row.Rewrite, row.HasCredentials);

    /// <summary>
    /// A name that has only had saved responses of the partner imported under it, or was removed, can be given to a partner.
    /// </summary>
    private static async Task EnsureFreeAsync(CatalogueContext db, string name, CancellationToken cancellation)
    {
        if (await db.Set<PartnerRow>().AnyAsync(row => row.Source.Name == name, cancellation))
        {
            throw new FilmgateException(
                $"There is already a source named {name}. Choose another name, or change it with: filmgate source edit {name}");
        }

        if (name == SourceRow.Local
            || await db.Set<RecordRow>().AnyAsync(
                row => row.Source.Name == name && (!row.IsDeleted || row.IsLeftOut) && row.Content.Origin == null, cancellation))
        {
            throw new FilmgateException(
                $"The source name {name} is in use for the archive's own records, which a harvest would sweep away. Choose another name.");
        }
    }
}
