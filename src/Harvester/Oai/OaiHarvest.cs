using System.Runtime.CompilerServices;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>One harvest of one source: a pass with fetching, crosswalking and storing overlapped, and any sweep that is due.</summary>
internal sealed class HarvestRun(Intake intake, SourceLease lease, HarvestMode mode, RunWatcher watcher)
{
    private readonly PartnerRow row = lease.Partner;
    private readonly CancellationToken cancellation = lease.Cancellation;
    private readonly string ownPrefix = $"oai:{intake.Settings.RepositoryIdentifier}:";
    private RunJournal journal = null!;
    private bool isSweepHeld;

    /// <summary>What the partner did, if that ended the run.</summary>
    public PartnerException? Failure { get; private set; }

    public async Task<RunReport> RunAsync()
    {
        var unfinished = Checkpoint.Parse(row.Checkpoint);
        var resumed = mode == HarvestMode.Incremental || (mode == HarvestMode.Full && unfinished?.Kind == PassKind.Full)
            ? unfinished
            : null;
        var isFull = resumed?.Kind == PassKind.Full || mode != HarvestMode.Incremental || row.HarvestedSince is null;
        var kind = isFull ? RunKind.Full : RunKind.Incremental;
        journal = await RunJournal.StartAsync(intake, row.Source, kind, lease, watcher, cancellation);
        return await journal.CompleteAsync(async () =>
        {
            try
            {
                await SitOutPauseAsync();
                using var client = new OaiClient(row.Address(), intake.Settings, intake.Clock) { OnRetry = OnRetryAsync };
                await PassesAsync(await Partner.IdentifyAsync(client, cancellation), resumed, isFull);
                return isSweepHeld;
            }
            catch (PartnerException failure)
            {
                Failure = failure;
                throw failure.RetryAfter is { } wait ? Paused(failure.Message, await RememberPauseAsync(wait)) : failure;
            }
        });
    }

    private async Task PassesAsync(Partner partner, Checkpoint? resumed, bool isFull)
    {
        if (resumed is not null)
        {
            journal.Notes.Warn($"This run took up an unfinished one, after {resumed.InEarlierLists + resumed.InList} entries.");
        }

        var first = partner.StaticRepository is null && resumed is { Kind: not PassKind.Sweep } ? resumed
            : isFull || partner.StaticRepository is not null ? new Checkpoint(PassKind.Full, journal.Id)
            : new Checkpoint(PassKind.Incremental, journal.Id, row.HarvestedSince);
        if (resumed is { Kind: PassKind.Sweep })
        {
            await SweepPassAsync(partner, resumed);
        }

        // Even a partner that keeps tombstones has no way to say that a record has left a set.
        if (await PassAsync(partner, first) == PassKind.Incremental && resumed?.Kind != PassKind.Sweep)
        {
            if ((!partner.KeepsDeletions || row.Sets.Length > 0) && row.SweepDays > 0
                && !(row.SweptAt?.AddDays(row.SweepDays) > intake.Now))
            {
                await SweepPassAsync(partner, new Checkpoint(PassKind.Sweep, journal.Id));
            }
            else if (row.HeldDeletions > 0)
            {
                journal.Notes.Warn(Sweep.HeldBack(row, row.HeldDeletions));
            }
        }
    }

    private async Task SweepPassAsync(Partner partner, Checkpoint start)
    {
        try
        {
            await PassAsync(partner, start);
        }
        catch (PartnerException failure) when (failure.IsRefusal || failure.Status is 400 or 404 or 501)
        {
            journal.Notes.Warn("The partner would not list its identifiers, so the sweep asked for whole records.");
            await PassAsync(partner, new Checkpoint(PassKind.Full, journal.Id));
        }
    }

    /// <returns>The kind of pass that it turned out to be.</returns>
    private async Task<PassKind> PassAsync(Partner partner, Checkpoint at)
    {
        var pages = new ListWalker(partner, row.Prefix, row.SetSpecs(), journal.Notes, intake.Settings, intake.Clock)
            .PagesAsync(at, cancellation);
        try
        {
            await foreach (var (batch, after, expected) in ReadAsync(pages.Ahead(cancellation), cancellation).Ahead(cancellation))
            {
                await journal.StoreAsync(
                    batch,
                    (after.InEarlierLists + after.InList, expected),
                    turn => lease.SaveAsync(turn.Db, set => set.SetProperty(partner => partner.Checkpoint, after.ToJson())),
                    cancellation);
                at = after;
            }
        }
        catch (PartnerException failure) when (at.Token is not null && failure is { RetryAfter: null, IsUnreachable: false })
        {
            var next = failure.IsRefusal ? at.AtStartOfList() : at with { Failures = at.Failures + 1 };
            await lease.SaveAsync(set => set.SetProperty(partner => partner.Checkpoint, next.ToJson()));
            throw;
        }

        await EndPassAsync(partner, at);
        return at.Kind;
    }

    private async IAsyncEnumerable<(ReadBatch, Checkpoint, long?)> ReadAsync(
        IAsyncEnumerable<ListPage> pages, [EnumeratorCancellation] CancellationToken stop)
    {
        var reader = new BatchReader(new ArrivalReader(intake.Crosswalks, row), intake.Store, intake.Writer, journal);
        var ownInChain = Encoding.UTF8.GetBytes(ownPrefix);
        await foreach (var (response, after, expected) in pages.WithCancellation(stop))
        {
            journal.Notes.Count(response.Repairs);
            var delivery = Delivery.Of(response, row.Url, row.Prefix, intake.Now);
            var arrivals = response.Records
                .Where(record => !record.Identifier.StartsWith(ownPrefix, StringComparison.Ordinal)
                    && record.Provenance.AsSpan().IndexOf(ownInChain) < 0)
                .Select(record => Arrival.Of(record, delivery) with { IsOnlyListed = after.Kind == PassKind.Sweep }).ToList();
            var batch = await reader.ReadAsync(arrivals, stop);
            batch.Skipped = after.Kind == PassKind.Sweep ? 0 : response.Records.Count - arrivals.Count;
            yield return (batch, after, expected);
        }
    }

    /// <summary>The date for the next harvest moves only here, when the whole pass is stored.</summary>
    private async Task EndPassAsync(Partner partner, Checkpoint end)
    {
        var sweeps = end.Kind != PassKind.Incremental;
        var held = sweeps
            ? await new Sweep(intake, lease, journal, partner).RunAsync(end, mode == HarvestMode.ConfirmSweep)
            : row.HeldDeletions;
        isSweepHeld |= sweeps && held > 0;
        (row.HeldDeletions, row.SweptAt) = (held, sweeps ? intake.Clock.UtcSecond() : row.SweptAt);
        row.HarvestedSince = end.Kind == PassKind.Sweep ? row.HarvestedSince : end.Began;
        await using var db = intake.Store.Staff();
        if (end.Kind == PassKind.Full)
        {
            journal.Reclassify(RunKind.Full);
            await WaitingRejections.RetireAsync(db, row.SourceId, end.HasGaps || held > 0 ? 0 : end.FirstRun, cancellation);
        }

        await lease.SaveAsync(db, set => set
            .SetProperty(partner => partner.Checkpoint, (string?)null)
            .SetProperty(partner => partner.NotBefore, (DateTime?)null)
            .SetProperty(partner => partner.HarvestedSince, row.HarvestedSince)
            .SetProperty(partner => partner.SweptAt, row.SweptAt)
            .SetProperty(partner => partner.HeldDeletions, held));
    }

    private async Task SitOutPauseAsync()
    {
        if (row.NotBefore - intake.Now is { Ticks: > 0 } wait)
        {
            if (wait.TotalSeconds > intake.Settings.MaxWaitSeconds)
            {
                throw Paused($"{row.Url} has asked, by Retry-After, to be left alone.", row.NotBefore!.Value);
            }

            watcher.Notice?.Invoke($"Waiting {wait.TotalSeconds:0} s more, as the partner has asked.");
            await Task.Delay(wait, intake.Clock, cancellation);
        }
    }

    private async Task OnRetryAsync(PartnerException failure, TimeSpan pause)
    {
        watcher.Notice?.Invoke($"{failure.Message} Trying again in {pause.TotalSeconds:0.#} s.");
        journal.Notes.Count("requests sent again");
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
