using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>One harvest of one OAI-PMH partner: which passes it takes, and what each leaves behind for the next.</summary>
internal sealed class OaiHarvest(Intake intake, SourceLease lease, HarvestMode mode, RunWatcher watcher)
{
    private readonly PartnerRow row = lease.Partner;
    private readonly CancellationToken cancellation = lease.Cancellation;
    private RunJournal run = null!;
    private OaiRepository repository = null!;

    /// <summary>What the partner did, if that ended the run.</summary>
    public PartnerException? Failure { get; private set; }

    public async Task<RunReport> RunAsync()
    {
        var resumed = Resumable();
        var isFull = resumed?.Kind == PassKind.Full || mode != HarvestMode.Incremental || row.HarvestedSince is null;
        var kind = isFull ? RunKind.Full : RunKind.Incremental;
        run = await RunJournal.StartAsync(intake, row.Source, kind, lease, watcher, cancellation);
        return await run.CompleteAsync(() => HarvestAsync(resumed, isFull));
    }

    /// <summary>The unfinished pass, unless the mode asks for more than that would bring.</summary>
    private ListCheckpoint? Resumable()
    {
        var unfinished = ListCheckpoint.Parse(row.Checkpoint);
        var suffices = mode == HarvestMode.Incremental || (mode == HarvestMode.Full && unfinished?.Kind == PassKind.Full);
        return suffices ? unfinished : null;
    }

    private async Task HarvestAsync(ListCheckpoint? resumed, bool isFull)
    {
        try
        {
            await SitOutPauseAsync();
            using var client = new OaiClient(row.Address(), intake.Settings, intake.Clock) { OnRetry = OnRetryAsync };
            repository = await OaiRepository.IdentifyAsync(client, cancellation);
            run.Renames = PartnerNames.FinderFor(intake, run, repository, row);
            await PassesAsync(resumed, isFull);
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

    private async Task PassesAsync(ListCheckpoint? resumed, bool isFull)
    {
        if (resumed is not null)
        {
            run.Notes.Warn($"This run took up an unfinished one, after {resumed.InEarlierLists + resumed.InList} entries.");
        }

        var start = StartOfRecords(resumed, isFull);
        if (resumed is { Kind: PassKind.Sweep })
        {
            await SweepPassAsync(resumed);
            await PassAsync(start);
            return;
        }

        if (await PassAsync(start) != PassKind.Incremental)
        {
            return;
        }

        if (IsSweepDue())
        {
            await SweepPassAsync(new ListCheckpoint(PassKind.Sweep, run.Id));
        }
        else if (row.HeldDeletions > 0)
        {
            run.Notes.Warn(Sweep.HeldBack(row, row.HeldDeletions));
        }
    }

    private ListCheckpoint StartOfRecords(ListCheckpoint? resumed, bool isFull)
    {
        var isStatic = repository.StaticRepository is not null;
        if (!isStatic && resumed is { Kind: not PassKind.Sweep })
        {
            return resumed;
        }

        if (isStatic || isFull)
        {
            return new ListCheckpoint(PassKind.Full, run.Id);
        }

        return new ListCheckpoint(PassKind.Incremental, run.Id, row.HarvestedSince);
    }

    private bool IsSweepDue()
    {
        // Even a partner that keeps tombstones has no way to say that a record has left a set.
        var recordsMayVanish = !repository.KeepsDeletions || row.Sets.Length > 0;
        var wasSweptLately = row.SweptAt?.AddDays(row.SweepDays) > intake.Now;
        return recordsMayVanish && row.SweepDays > 0 && !wasSweptLately;
    }

    private async Task SweepPassAsync(ListCheckpoint start)
    {
        try
        {
            await PassAsync(start);
        }
        catch (PartnerException failure) when (failure.IsRefusal || failure.Status is 400 or 404 or 501)
        {
            run.Notes.Warn("The partner would not list its identifiers, so the sweep asked for whole records.");
            await PassAsync(new ListCheckpoint(PassKind.Full, run.Id));
        }
    }

    /// <returns>The kind of pass that it turned out to be.</returns>
    private async Task<PassKind> PassAsync(ListCheckpoint start)
    {
        var provider = new OaiProvider(intake, repository, row, start);
        try
        {
            await IngestLoop.RunAsync(intake, run, provider, cancellation);
        }
        catch (PartnerException failure) when (provider.Reached.Token is not null && failure is { RetryAfter: null, IsUnreachable: false })
        {
            var reached = provider.Reached;
            var next = failure.IsRefusal ? reached.AtStartOfList() : reached with { Failures = reached.Failures + 1 };
            await lease.SaveAsync(set => set.SetProperty(partner => partner.Checkpoint, next.ToJson()));
            throw;
        }

        await EndPassAsync(provider.Reached);
        return provider.Reached.Kind;
    }

    /// <summary>The date for the next harvest moves only here, when the whole pass is stored.</summary>
    private async Task EndPassAsync(ListCheckpoint end)
    {
        if (end.Kind != PassKind.Incremental)
        {
            row.HeldDeletions = await new OaiSweep(intake, run, repository, row).RunAsync(end, mode, cancellation);
            row.SweptAt = intake.Clock.UtcSecond();
        }

        if (end.Kind != PassKind.Sweep)
        {
            row.HarvestedSince = end.Began;
        }

        if (end.Kind == PassKind.Full)
        {
            run.Reclassify(RunKind.Full);
        }

        if (end is { Kind: PassKind.Full, HasGaps: false } && row.HeldDeletions == 0)
        {
            await WaitingRejections.RetireAsync(intake.Store, row.SourceId, end.FirstRun, cancellation);
        }

        await lease.SaveAsync(set => set
            .SetProperty(partner => partner.Checkpoint, (string?)null)
            .SetProperty(partner => partner.NotBefore, (DateTime?)null)
            .SetProperty(partner => partner.HarvestedSince, row.HarvestedSince)
            .SetProperty(partner => partner.SweptAt, row.SweptAt)
            .SetProperty(partner => partner.HeldDeletions, row.HeldDeletions));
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
