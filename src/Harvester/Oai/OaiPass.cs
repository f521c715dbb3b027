namespace Filmgate.Harvester;

/// <summary>One pass over a partner: a list for each format and set, and then whatever those lists named but did not bring.</summary>
internal sealed class OaiPass
{
    /// <summary>Ends the warning about each list that is left unread. Alerts know such a run by it.</summary>
    public const string LeftUnread = "are missing, because the partner fails to list them. Each harvest tries again.";

    private const int MaxFailedSetsOfAFormat = 3;

    // A shorter list is read to its end sooner than guessed at.
    private const int LongList = 1000;

    private readonly PartnerVisit visit;
    private readonly Listings listings;
    private readonly ListQuery scope;
    private readonly ListReader reader;
    private readonly string[] prefixes;
    private readonly Dictionary<string, long> longestBySet = [];
    private readonly List<(ListQuery List, PartnerException Failure)> failed = [];
    private ListCheckpoint? stuckAt;
    private bool hasReadAList;

    public OaiPass(PartnerVisit visit, ListCheckpoint start, HarvestPeriod? period)
    {
        this.visit = visit;
        prefixes = start.Prefixes!;
        scope = new ListQuery(prefixes[0], From: period?.From ?? ChangesFrom(start.Since), Until: period?.Until);
        var seenSince = start.Kind == PassKind.Incremental ? 0 : start.FirstRun;
        listings = new Listings(visit.Intake.Store, visit.Row.SourceId, seenSince, visit.Cancellation);
        var pages = new ListPages(visit, listings, scope);
        reader = new ListReader(
            visit.Repository, visit.Run.Notes, start, walker => visit.StoreAsync(pages.BatchesAsync(reader!, walker)), visit.Cancellation);
    }

    /// <summary>Where it ended, or where a later run must go on.</summary>
    public ListCheckpoint Reached => reader.At;

    /// <exception cref="PartnerException">The partner is down, or not one of its lists could be read.</exception>
    public async Task RunAsync()
    {
        var retries = Reached.Kind == PassKind.Incremental ? ListQuery.ParseAll(visit.Row.UnreadLists) : [];
        var regular = ListsOf(prefixes);
        List<ListQuery> lists = [.. regular, .. retries, .. ListsOf(Reached.UnreadablePrefixes)];
        while (Reached.ListsDone < lists.Count)
        {
            var list = lists[Reached.ListsDone];
            var isOfHeaders = Reached.Kind == PassKind.Sweep || list.Prefix != prefixes[0];
            await ReadAsync(list with { IsOfHeaders = isOfHeaders }, isExtra: Reached.ListsDone >= regular.Count);
            await GoToNextListAsync(list);
        }

        if (!hasReadAList && failed is [var first, ..])
        {
            await SalvageAsync();
            reader.At = stuckAt!;
            throw first.Failure;
        }

        await new CatchUp(visit, listings, Reached).RunAsync();
        await ReportUnreadAsync();
    }

    /// <summary>A partner that counts in days may count them in its own time zone.</summary>
    private DateTime? ChangesFrom(DateTime? since)
    {
        if (visit.Repository.TellsSeconds)
        {
            return since?.AddTicks(-(since.Value.Ticks % TimeSpan.TicksPerSecond)).AddSeconds(-visit.Intake.Settings.OverlapSeconds);
        }

        return since?.AddDays(-1).Date;
    }

    private List<ListQuery> ListsOf(string[] formats) =>
        [.. formats.SelectMany(prefix => visit.Sets.Select(set => scope with { Prefix = prefix, Set = set }))];

    /// <param name="isExtra">An earlier harvest left it unread, or its format is only counted.</param>
    private async Task ReadAsync(ListQuery list, bool isExtra)
    {
        if (isExtra && failed.Count > 0 && !hasReadAList)
        {
            return;
        }

        if (await RepeatsEarlierListAsync(list))
        {
            return;
        }

        if (!prefixes.Contains(list.Prefix))
        {
            await reader.TryAsync(list, Patience.Once);
            return;
        }

        // While nothing at all works, a source of fifty sets must not try every way to each of them.
        var alike = failed.FindAll(earlier => earlier.List.Prefix == list.Prefix);
        if (!hasReadAList && alike.Count >= MaxFailedSetsOfAFormat)
        {
            reader.At = Reached.WithUnread(list);
            return;
        }

        var search = new ListSearch(reader, list) { HasFailedBefore = isExtra, HasBeenPatient = failed.Count > 0 };
        if (await search.ReadAsync() is { } failure)
        {
            await GoWithoutAsync(list, failure, search);
            return;
        }

        hasReadAList = true;
        var count = Reached.InEarlierWindows + Reached.InList;
        if (count == list.CappedAt && Reached.HasShortList)
        {
            reader.NoteCapped(list, count);
        }

        longestBySet[list.Set ?? ""] = Math.Max(count, longestBySet.GetValueOrDefault(list.Set ?? ""));
        if (count == 0 && list.Prefix == prefixes[0])
        {
            await WarnIfSetIsGoneAsync(list.Set);
        }
    }

    /// <summary>Most partners have every item in every format. The size and the first page of a long list are taken as proof.</summary>
    private async Task<bool> RepeatsEarlierListAsync(ListQuery list)
    {
        var longest = longestBySet.GetValueOrDefault(list.Set ?? "");
        if (list.Prefix == prefixes[0] || longest < LongList || await listings.AnyInAsync([list.Prefix])
            || await reader.PeekAsync(list) is not { } page)
        {
            return false;
        }

        var isOnlyCounted = !prefixes.Contains(list.Prefix);
        if (isOnlyCounted ? page.CompleteListSize > longest : page.CompleteListSize != longest)
        {
            return false;
        }

        var live = page.Records.Where(entry => !entry.IsDeleted).Select(entry => entry.Identifier).ToList();
        var known = await listings.FindAsync(live);
        return live.TrueForAll(identifier => known.GetValueOrDefault(identifier)?.SeenRun >= Reached.FirstRun);
    }

    /// <summary>One broken format or set does not keep the others out.</summary>
    private async Task GoWithoutAsync(ListQuery list, PartnerException failure, ListSearch search)
    {
        if (hasReadAList)
        {
            await visit.Repository.RuleOutOutageAsync(failure, Patience.Usual, visit.Cancellation);
        }

        if (!search.HasFailedBefore)
        {
            stuckAt ??= search.StuckAt;
            failed.Add((list, failure));
        }

        var isNotOffered = prefixes.Length > 1 && failure.Refusal?.Code == "cannotDisseminateFormat";
        reader.At = Reached.AtStartOfList() with { HasGaps = true };
        if (!isNotOffered)
        {
            reader.At = Reached.WithUnread(list);
        }
    }

    private async Task GoToNextListAsync(ListQuery done)
    {
        var count = done.Prefix == prefixes[0] ? Reached.InEarlierWindows + Reached.InList : 0;
        reader.At = Reached.AtNextList() with { InEarlierLists = Reached.InEarlierLists + count };
        if (hasReadAList && Reached.Kind != PassKind.Period)
        {
            var checkpoint = Reached.ToJson();
            await visit.Lease.SaveAsync(set => set.SetProperty(partner => partner.Checkpoint, checkpoint));
        }
    }

    /// <summary>A list of identifiers that failed half way has still named records that can be fetched.</summary>
    private async Task SalvageAsync()
    {
        try
        {
            await new CatchUp(visit, listings, Reached).RunAsync();
        }
        catch (PartnerException failure) when (failure.RetryAfter is null)
        {
            visit.Run.Notes.Warn(failure.Message);
        }
    }

    private async Task ReportUnreadAsync()
    {
        // No item is the poorer for a broken format in the middle, unless some item has come in a lesser one.
        for (var rank = 1; rank < prefixes.Length - 1; rank++)
        {
            var prefix = prefixes[rank];
            if (Array.Exists(Reached.Unread, list => list.Prefix == prefix) && !await listings.AnyInAsync(prefixes[(rank + 1)..]))
            {
                reader.At = Reached with { Unread = Array.FindAll(Reached.Unread, list => list.Prefix != prefix) };
            }
        }

        foreach (var (list, failure) in failed)
        {
            visit.Repository.Habits.NoteFailure(list);
            visit.Run.Notes.Warn($"The list of {list.Describe()} could not be read in any way. {failure.Message}");
        }

        foreach (var list in Reached.Unread)
        {
            visit.FallShort($"Some of {list.Describe()} {LeftUnread}");
        }

        visit.Run.HasLeftWorkUndone |= reader.HasLostRecords;
    }

    private async Task WarnIfSetIsGoneAsync(string? set)
    {
        var pages = Reached.IsWhole ? PartnerSets.AllPages : PartnerSets.FewPages;
        if (set is not null && await visit.Repository.Sets.HasAsync(set, pages, visit.Cancellation) == false)
        {
            visit.Run.Notes.Warn($"The partner no longer lists the set '{set}', and sent nothing for it.");
        }
    }
}
