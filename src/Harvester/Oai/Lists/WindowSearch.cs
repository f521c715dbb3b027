namespace Filmgate.Harvester;

/// <summary>Reads a list in windows of dates, oldest first, and cuts each window that fails until it works or cannot be cut.</summary>
internal sealed class WindowSearch(ListReader reader)
{
    private const int MaxCuts = 2000;
    private const int MaxUnread = 30;
    private const int MaxUnreadWithoutRecords = 3;
    private const int MaxSets = 100;
    private const int FailuresBetweenOutageChecks = 8;

    private readonly OaiRepository partner = reader.Partner;
    private readonly List<ListWalker> shortWindows = [];
    private WindowCuts cutter = null!;
    private bool hasFailedOnDates;
    private long? cap;
    private DateTime? sample;
    private int failuresInARow;
    private int unread;

    /// <param name="tried">The attempts at the whole list.</param>
    /// <returns>Whether the partner can be read in this way. The checkpoint then names the windows that are missing.</returns>
    public async Task<bool> ReadAsync(ListQuery list, List<ListWalker> tried)
    {
        cutter = new WindowCuts(partner, partner.Now ?? reader.At.Began ?? DateTime.UtcNow);
        if (await InVerbThatTakesDatesAsync(list) is not { } asked)
        {
            return false;
        }

        var before = reader.At.Unread;
        cap = tried.Where(attempt => attempt.Failure is null).Min(attempt => (long?)attempt.Position.Count);
        Begin(asked, tried);
        var isRead = await ReadWindowsAsync(asked);
        if (isRead && await StopsBeforeUntilAsync(asked))
        {
            partner.Habits.StopsBeforeUntil = true;
            reader.At = reader.At with { WindowsDone = 0, InEarlierWindows = 0, Unread = before };
            isRead = await ReadWindowsAsync(asked);
        }

        // A whole list that fails, while all of its windows are empty, has not been understood.
        if (!isRead || (!list.IsDated && reader.At.InEarlierWindows == 0))
        {
            reader.At = reader.At with { Unread = before };
            return false;
        }

        End(list, tried);
        return true;
    }

    /// <summary>Narrower windows can only help if the narrowest is answered, and with nothing from outside it.</summary>
    private async Task<ListQuery?> InVerbThatTakesDatesAsync(ListQuery list)
    {
        var latest = list with { From = cutter.Ceiling - partner.DateUnit, Until = cutter.Ceiling.AddSeconds(-1) };
        var earliest = list with { From = cutter.Floor, Until = partner.EndOfUnit(cutter.Floor) };
        foreach (var trial in new[] { latest, earliest, latest.ByOtherVerb() }.Where(_ => !hasFailedOnDates))
        {
            if (await reader.PeekAsync(trial) is { } page)
            {
                var nearby = trial with { From = trial.From?.AddDays(-2), Until = trial.Until?.AddDays(2) };
                hasFailedOnDates = !page.Records.TrueForAll(record => nearby.Spans(Datestamps.Parse(record.Datestamp)));
                return hasFailedOnDates ? null : list with { IsOfHeaders = trial.IsOfHeaders };
            }
        }

        hasFailedOnDates = true;
        return null;
    }

    private void Begin(ListQuery list, List<ListWalker> tried)
    {
        var cuts = reader.At.Cuts;
        if (cuts.Length == 0)
        {
            cuts = WindowCuts.Within(list, partner.Habits.Cuts.GetValueOrDefault(list.Prefix, []));
        }

        if (cuts.Length == 0 && tried is [var whole, ..])
        {
            cuts = cutter.Of(list, whole.MiddleDatestamp);
        }

        sample = tried.Max(attempt => attempt.MiddleDatestamp);
        reader.At = reader.At with { Cuts = cuts, HasGaps = true };
    }

    private async Task<bool> ReadWindowsAsync(ListQuery list)
    {
        unread = 0;
        shortWindows.Clear();
        while (reader.At.WindowsDone <= reader.At.Cuts.Length)
        {
            var window = WindowCuts.WindowOf(list, reader.At.Cuts, reader.At.WindowsDone);
            if (reader.At.Cuts.Length > MaxCuts || unread > MaxUnread)
            {
                reader.NoteUnread(window with { Until = list.Until }, "One harvest has asked the partner often enough.");
                return true;
            }

            await ReadWindowAsync(window);
            if (unread >= MaxUnreadWithoutRecords && reader.At.InEarlierWindows == 0)
            {
                return false;
            }
        }

        return true;
    }

    private async Task ReadWindowAsync(ListQuery window)
    {
        var attempt = await TryAsync(window);
        var isCapped = attempt.IsShort && attempt.Position.Count >= cap;
        if ((attempt.HasFailed || isCapped) && cutter.Of(window, attempt.MiddleDatestamp) is [_, ..] cuts)
        {
            reader.At = reader.At.AtStartOfWindow() with { Cuts = [.. reader.At.Cuts.Concat(cuts).Order()] };
            return;
        }

        if (attempt is { IsShort: true, HasFailed: false })
        {
            shortWindows.Add(attempt);
        }

        var count = attempt.HasFailed ? await ReadNarrowestAsync(attempt) : attempt.Position.Count;
        var at = reader.At.AtStartOfWindow();
        reader.At = at with { WindowsDone = at.WindowsDone + 1, InEarlierWindows = at.InEarlierWindows + count };
    }

    /// <returns>How many of its entries came.</returns>
    private async Task<long> ReadNarrowestAsync(ListWalker failed)
    {
        var window = failed.List;
        if (failed.Failure is { } failure)
        {
            await partner.RuleOutOutageAsync(failure, Patience.Usual, reader.Cancellation);
        }

        foreach (var another in new[] { window.ByOtherVerb(), window })
        {
            if (await TryAsync(another) is { HasFailed: false } attempt)
            {
                return attempt.Position.Count;
            }
        }

        // Some partners refuse an open window, or dates outside their own.
        if (cutter.IsMargin(window) && failed.Position.Count == 0)
        {
            return 0;
        }

        unread++;
        reader.NoteUnread(window, failed.Failure?.Message ?? "The partner breaks the list off with noRecordsMatch.");
        return Math.Max(failed.Position.Count, await ReadBySetsAsync(window));
    }

    /// <summary>Sets part what dates cannot. They need not cover the repository, so the window still counts as unread.</summary>
    private async Task<long> ReadBySetsAsync(ListQuery window)
    {
        if (window.Set is not null || unread > MaxUnreadWithoutRecords)
        {
            return 0;
        }

        await partner.Sets.ReadAsync(PartnerSets.FewPages, reader.Cancellation);
        long count = 0;
        foreach (var set in partner.Sets.Known.Take(MaxSets))
        {
            count += (await TryAsync(window with { Set = set.Spec })).Position.Count;
        }

        return count;
    }

    private async Task<ListWalker> TryAsync(ListQuery window)
    {
        reader.At = reader.At.AtStartOfWindow();
        var attempt = await reader.TryAsync(window, Patience.Once);
        sample = attempt.MiddleDatestamp ?? sample;
        failuresInARow = attempt.Failure is null ? 0 : failuresInARow + 1;
        if (attempt.Failure is { IsTransient: true } failure && failuresInARow % FailuresBetweenOutageChecks == 0)
        {
            await partner.RuleOutOutageAsync(failure, Patience.Usual, reader.Cancellation);
        }

        return attempt;
    }

    /// <summary>A partner that takes "until" for "before" would lose the records at the end of each window without a word.</summary>
    private async Task<bool> StopsBeforeUntilAsync(ListQuery list)
    {
        if (partner.Habits.StopsBeforeUntil || sample is not { } date)
        {
            return false;
        }

        return await reader.PeekAsync(list with { From = partner.StartOfUnit(date), Until = partner.EndOfUnit(date) })
            is { Records.Count: 0, Token: null };
    }

    private void End(ListQuery list, List<ListWalker> tried)
    {
        var at = reader.At;
        var announced = tried.Max(attempt => attempt.Size);
        if (at.InEarlierWindows < announced)
        {
            reader.NoteShortList(announced, at.InEarlierWindows);
            reader.HasLostRecords |= tried.Exists(attempt => attempt.HasFailed);
            NoteShortWindows();
        }

        if (!list.IsDated && (at.InEarlierWindows > cap || cap is null))
        {
            partner.Habits.Cuts[list.Prefix] = [.. at.Cuts.Take(MaxCuts / 2)];
        }
    }

    /// <summary>Only windows that bring more than the whole list show that a partner caps its lists, rather than miscounts.</summary>
    private void NoteShortWindows()
    {
        if (cap is null || reader.At.InEarlierWindows <= cap)
        {
            return;
        }

        reader.HasLostRecords |= shortWindows.Count > 0;
        foreach (var window in shortWindows.Where(window => window.Position.Count >= cap))
        {
            reader.NoteCapped(window.List, window.Position.Count);
        }
    }
}
