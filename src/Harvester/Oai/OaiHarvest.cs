using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>One harvest of one OAI-PMH partner, as a run.</summary>
internal sealed class OaiHarvest(Intake intake, SourceLease lease, HarvestMode mode, RunWatcher watcher)
{
    private readonly PartnerRow row = lease.Partner;
    private readonly CancellationToken cancellation = lease.Cancellation;
    private RunJournal run = null!;

    /// <summary>If set, only these datestamps are harvested.</summary>
    public HarvestPeriod? Period { get; init; }

    /// <summary>What the partner did, if that ended the run.</summary>
    public PartnerException? Failure { get; private set; }

    public async Task<RunReport> RunAsync()
    {
        var resumed = Resumable();
        var isFull = Period is null && IsFull(resumed);
        var kind = isFull ? RunKind.Full : RunKind.Incremental;
        run = await RunJournal.StartAsync(intake, row.Source, kind, lease, watcher, cancellation);
        return await run.CompleteAsync(() => HarvestAsync(resumed, isFull));
    }

    /// <summary>The unfinished pass, unless the mode asks for more than that would bring.</summary>
    private ListCheckpoint? Resumable()
    {
        var unfinished = ListCheckpoint.Parse(row.Checkpoint);
        var suffices = mode switch
        {
            // A sweep that keeps failing must not stand in the way of the changes. It is still due after them.
            HarvestMode.Incremental => unfinished is not { Kind: PassKind.Sweep, Failures: > 0 },
            HarvestMode.Full => unfinished?.Kind == PassKind.Full,
            HarvestMode.Sweep => unfinished?.Kind != PassKind.Sweep,
            _ => false,
        };
        return suffices ? unfinished : null;
    }

    private bool IsFull(ListCheckpoint? resumed)
    {
        if (mode is not (HarvestMode.Incremental or HarvestMode.Sweep) || row.HarvestedSince is null)
        {
            return true;
        }

        if (resumed is not null)
        {
            return resumed.Kind == PassKind.Full;
        }

        return row.FullDays > 0 && row.FullAt?.AddDays(row.FullDays) <= intake.Now;
    }

    private async Task HarvestAsync(ListCheckpoint? resumed, bool isFull)
    {
        try
        {
            await SitOutPauseAsync();
            await VisitAsync(resumed, isFull);
        }
        catch (PartnerException failure)
        {
            Failure = failure;
            if (failure.RetryAfter is { } wait)
            {
                throw Paused(failure.Message, await RememberPauseAsync(wait));
            }

            throw;
        }
    }

    private async Task VisitAsync(ListCheckpoint? resumed, bool isFull)
    {
        var habits = PartnerHabits.Recall(mode == HarvestMode.Restart ? null : row.Habits, intake.Now);
        using var client = new OaiClient(row.AddressToVisit(), intake.Settings, intake.Clock) { OnRetry = OnRetryAsync };
        var repository = await new FirstContact(client, habits, cancellation).MakeAsync();
        run.Renames = PartnerNames.FinderFor(intake, run, repository, row);
        var passes = new PartnerPasses(new PartnerVisit(intake, run, lease, repository), mode);
        if (Period is { } period)
        {
            run.Describe($"Only {new ListQuery(row.Prefix, From: period.From, Until: period.Until).DescribeDates().Trim()}");
            await passes.OfPeriodAsync(period);
        }
        else
        {
            await passes.RunAsync(resumed, isFull);
        }

        // What a run that failed seems to have learnt may be no more than its outage.
        habits.WantsPost = client.Posts;
        var learnt = habits.ToJson();
        if (learnt != row.Habits || repository.Contact != row.Contact)
        {
            await lease.SaveAsync(set => set
                .SetProperty(partner => partner.Habits, learnt)
                .SetProperty(partner => partner.Contact, repository.Contact));
        }
    }

    private async Task SitOutPauseAsync()
    {
        if (row.NotBefore - intake.Now is not { Ticks: > 0 } wait)
        {
            return;
        }

        if (wait.TotalSeconds > intake.Settings.MaxWaitSeconds)
        {
            throw Paused($"{row.MaskedUrl()} has asked, by Retry-After, to be left alone.", row.NotBefore!.Value);
        }

        watcher.Notice?.Invoke($"Waiting {wait.TotalSeconds:0} s more, as the partner has asked.");
        await Task.Delay(wait, intake.Clock, cancellation);
    }

    private async Task OnRetryAsync(PartnerException failure, TimeSpan pause)
    {
        watcher.Notice?.Invoke($"{failure.Message} Trying again in {pause.TotalSeconds:0.#} s.");
        run.Notes.Count("requests sent again");
        if (failure.RetryAfter is not null)
        {
            await RememberPauseAsync(pause);
        }
    }

    private async Task<DateTime> RememberPauseAsync(TimeSpan pause)
    {
        var until = intake.Now + pause;
        await lease.SaveAsync(set => set.SetProperty(partner => partner.NotBefore, until));
        return until;
    }

    private static FilmgateException Paused(string why, DateTime until) =>
        new($"{why} It will not be asked again before {Datestamps.Seconds(until)}.");
}
