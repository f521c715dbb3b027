using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Deletes the records that a whole pass over the partner did not meet, unless they are suspiciously many.</summary>
internal sealed class Sweep(Intake intake, SourceLease lease, RunJournal journal, Partner partner)
{
    private readonly PartnerRow row = lease.Partner;
    private bool answersGetRecord = true;

    public static string HeldBack(PartnerRow row, int count) =>
        $"{count} records have vanished from the partner, more than {row.SweepPercent}% of the source, so their deletion is held back. "
        + $"To confirm it, run: filmgate harvest {row.Source.Name} --confirm-sweep";

    /// <param name="isConfirmed">Someone has agreed to the deletions last held back, and so to no more than that.</param>
    /// <returns>How many deletions are held back.</returns>
    public async Task<int> RunAsync(Checkpoint pass, bool isConfirmed)
    {
        await using var db = intake.Store.Staff();
        var live = db.Set<RecordRow>().Where(record => record.SourceId == row.SourceId && !record.IsDeleted);
        var vanished = await live.Where(record => (record.LastSeenRun ?? 0) < pass.FirstRun).Select(record => record.Id)
            .ToListAsync(lease.Cancellation);
        var isAgreed = isConfirmed && (row.HeldDeletions == 0 || vanished.Count <= row.HeldDeletions);
        if (vanished.Count > 0 && !isAgreed && vanished.Count * 100L > await live.LongCountAsync(lease.Cancellation) * row.SweepPercent)
        {
            journal.Notes.Warn(HeldBack(row, vanished.Count));
            return vanished.Count;
        }

        var unverified = 0;
        foreach (var ids in vanished.InPieces(500))
        {
            var batch = new ReadBatch();
            foreach (var identifier in await db.Set<RecordRow>().Where(record => ids.Contains(record.Id))
                .Select(record => record.Identifier).ToListAsync(lease.Cancellation))
            {
                var isGone = pass.HasGaps ? await IsGoneAsync(identifier) : true;
                unverified += isGone is null && !isAgreed ? 1 : 0;
                if (isGone ?? isAgreed)
                {
                    batch.Changes.Add(new PlannedChange(new RecordDeletion(identifier), RecordOutcome.Deleted));
                }
            }

            await journal.StoreAsync(batch, null, turn => lease.SaveAsync(turn.Db, _ => { }), lease.Cancellation);
        }

        if (unverified > 0)
        {
            journal.Notes.Warn(
                $"{unverified} records were missing from a list that may not have been whole, and GetRecord did not tell whether they are "
                + $"gone. They are kept. To delete them anyway, run: filmgate harvest {row.Source.Name} --confirm-sweep");
        }

        return 0;
    }

    /// <returns>Null where the partner does not say.</returns>
    private async Task<bool?> IsGoneAsync(string identifier)
    {
        var answer = !answersGetRecord ? null : await partner.TryAskAsync(
            [("verb", "GetRecord"), ("identifier", RecordParts.WholeOf(identifier)), ("metadataPrefix", row.Prefix)], lease.Cancellation);
        answersGetRecord = answer is { Error: null or { Code: not "badVerb" } };
        if (answer?.Records is [{ IsDeleted: false }])
        {
            journal.Notes.Warn("Some records were missing from the partner's list though it still has them. They are kept.");
            return false;
        }

        return answer is { Records: [{ IsDeleted: true }] }
            or { Error.Code: "idDoesNotExist" or "cannotDisseminateFormat" or "noRecordsMatch" }
            ? true
            : null;
    }
}
