using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Takes the passes of one harvest, and saves what each leaves behind for the next.</summary>
internal sealed class PartnerPasses(PartnerVisit visit, HarvestMode mode)
{
    private const int MaxFailuresAtOnePlace = 3;

    private readonly PartnerRow row = visit.Row;
    private readonly RunJournal run = visit.Run;
    private readonly Intake intake = visit.Intake;

    /// <summary>The source's place, its checkpoint and the records outside the period stay as they are.</summary>
    public Task OfPeriodAsync(HarvestPeriod period) =>
        new OaiPass(visit, new ListCheckpoint(PassKind.Period, run.Id) { Prefixes = row.Prefixes() }, period).RunAsync();

    public async Task RunAsync(ListCheckpoint? resumed, bool isFull)
    {
        if (visit.Repository.StaticRepository is not null)
        {
            await BeginAsync(PassKind.Full);
            return;
        }

        if (resumed is not null)
        {
            await ResumeAsync(resumed);
        }

        if (resumed is null or { Kind: PassKind.Sweep } && await BeginAsync(isFull ? PassKind.Full : PassKind.Incremental) == PassKind.Full)
        {
            return;
        }

        if (mode == HarvestMode.Sweep || IsSweepDue())
        {
            await BeginAsync(PassKind.Sweep);
        }
        else if (row.HeldDeletions > 0)
        {
            run.Notes.Warn(Sweep.HeldBack(row, row.HeldDeletions));
        }
    }

    /// <summary>Any partner may put a record into its index after its datestamp has passed, so all are swept.</summary>
    private bool IsSweepDue() => row.SweepDays > 0 && !(row.SweptAt?.AddDays(row.SweepDays) > intake.Now);

    private Task<PassKind> ResumeAsync(ListCheckpoint at)
    {
        run.Notes.Warn($"This run took up an unfinished one, after {at.InEarlierLists + at.InEarlierWindows + at.InList} entries.");

        // A token that has failed run after run has expired, whatever the partner answers to it.
        if (at.Failures >= MaxFailuresAtOnePlace)
        {
            at = at.AtStartOfList() with { ListsDone = 0, InEarlierLists = 0, IsUndated = false, Unread = [], Failures = 0 };
        }

        // Where a token is an offset, deletions during the pause have shifted records back past it.
        return TakeAsync(at with
        {
            HasGaps = at.HasGaps || at.Token is not null,
            LacksListings = at.LacksListings || at.Prefixes is null,
            Prefixes = at.Prefixes ?? [row.Prefix],
        });
    }

    /// <returns>The kind of pass that it turned out to be.</returns>
    private async Task<PassKind> BeginAsync(PassKind kind)
    {
        var start = new ListCheckpoint(kind, run.Id, kind == PassKind.Incremental ? row.HarvestedSince : null);
        var unread = ListQuery.ParseAll(row.UnreadLists).Select(list => list.Prefix);
        var tried = row.Prefixes().Except(unread).ToList();
        if (start.IsWhole && row.Formats is not null)
        {
            start = start with { UnreadablePrefixes = await RenewFormatsAsync() };
        }

        return await TakeAsync(start with { Prefixes = row.Prefixes(), UntriedPrefixes = [.. row.Prefixes().Except(tried)] });
    }

    /// <returns>The prefixes of the formats that cannot be read.</returns>
    private async Task<string[]> RenewFormatsAsync()
    {
        var offered = await OfferedFormats.OfAsync(visit.Repository, intake.Crosswalks, visit.Cancellation);
        if (offered.Prefixes(areReadable: true) is [var richest, ..] readable)
        {
            row.Prefix = richest;
            row.Formats = string.Join('\n', readable);
            await visit.Lease.SaveAsync(set => set
                .SetProperty(partner => partner.Prefix, row.Prefix)
                .SetProperty(partner => partner.Formats, row.Formats));
        }

        return [.. offered.Prefixes(areReadable: false).Except(row.Prefixes())];
    }

    private async Task<PassKind> TakeAsync(ListCheckpoint start)
    {
        var pass = new OaiPass(visit, start, period: null);
        try
        {
            await pass.RunAsync();
        }
        catch (PartnerException failure) when (failure is { RetryAfter: null, IsUnreachable: false } && pass.Reached.Began is not null)
        {
            var checkpoint = (pass.Reached with { Failures = pass.Reached.Failures + 1 }).ToJson();
            await visit.Lease.SaveAsync(set => set.SetProperty(partner => partner.Checkpoint, checkpoint));
            throw;
        }

        var end = pass.Reached;
        if (end.Began < end.Since?.AddSeconds(-intake.Settings.OverlapSeconds))
        {
            run.Notes.Warn("The partner's clock has gone back since the last harvest, so everything was asked for again.");
            return await BeginAsync(PassKind.Full);
        }

        if (end.IsWhole)
        {
            await SweepAsync(end);
        }

        await EndAsync(end);
        await new FixedFormatCheck(visit, end).RunAsync();
        return end.Kind;
    }

    private async Task SweepAsync(ListCheckpoint end)
    {
        row.SweptAt = intake.Clock.UtcSecond();
        row.ListedAt = end.LacksListings ? null : row.SweptAt;
        var habits = visit.Repository.Habits;
        habits.ListsTooFew = end is { HasShortList: true, Unread: [] };
        if (end.Unread.Length > 0 && mode != HarvestMode.ConfirmSweep)
        {
            run.Notes.Warn("Nothing was deleted for being absent, because a part of the partner's list could not be read.");
            return;
        }

        var sweep = new OaiSweep(visit, end);
        row.HeldDeletions = await sweep.RunAsync(mode);
        habits.ListsTooFew |= sweep.HasFoundGaps;
        await Listings.ForgetAsync(intake.Ledger, row.SourceId, end.FirstRun, visit.Cancellation);
        if (end is { Kind: PassKind.Full, HasGaps: false } && !sweep.HasFoundGaps && row.HeldDeletions == 0)
        {
            await WaitingRejections.RetireAsync(intake.Store, row.SourceId, end.FirstRun, visit.Cancellation);
        }
    }

    /// <summary>The date for the next harvest moves only here, when the whole pass is stored and what it lacks is noted.</summary>
    private async Task EndAsync(ListCheckpoint end)
    {
        if (end.Kind != PassKind.Sweep)
        {
            row.HarvestedSince = end.Began;
        }

        if (end.Kind == PassKind.Full)
        {
            run.Reclassify(RunKind.Full);
        }

        if (end.Kind == PassKind.Full || row.FullAt is null)
        {
            row.FullAt = intake.Clock.UtcSecond();
        }

        row.UnreadLists = ListQuery.ToJson(end.Unread);
        await visit.Lease.SaveAsync(set => set
            .SetProperty(partner => partner.Checkpoint, (string?)null)
            .SetProperty(partner => partner.NotBefore, (DateTime?)null)
            .SetProperty(partner => partner.HarvestedSince, row.HarvestedSince)
            .SetProperty(partner => partner.SweptAt, row.SweptAt)
            .SetProperty(partner => partner.FullAt, row.FullAt)
            .SetProperty(partner => partner.ListedAt, row.ListedAt)
            .SetProperty(partner => partner.UnreadLists, row.UnreadLists)
            .SetProperty(partner => partner.HeldDeletions, row.HeldDeletions));
    }
}
