namespace Filmgate.Harvester;

/// <summary>Gets one list in whichever way works: as it is, by the other verb, in windows of dates, or without its dates.</summary>
internal sealed class ListSearch(ListReader reader, ListQuery list)
{
    private readonly PartnerHabits habits = reader.Partner.Habits;
    private readonly WindowSearch windows = new(reader);

    /// <summary>An earlier harvest found no way to it, so it is not worth much patience, nor a list of everything.</summary>
    public bool HasFailedBefore { get; init; }

    /// <summary>The full retries have been spent once, which would have outlasted a passing fault.</summary>
    public bool HasBeenPatient { get; set; }

    /// <summary>Where the first way failed. If no other works either, the next run goes on from there.</summary>
    public ListCheckpoint? StuckAt { get; private set; }

    /// <returns>The first failure, if no way reached the end.</returns>
    /// <exception cref="PartnerException">The partner is down, or wants to be left alone.</exception>
    public async Task<PartnerException?> ReadAsync()
    {
        if (!list.IsDated || HasFailedBefore)
        {
            return await InAnyWayAsync(list);
        }

        if (reader.At.IsUndated || habits.FailsOnDates)
        {
            return await InAnyWayAsync(list.Undated());
        }

        if (await InAnyWayAsync(list) is not { } failure)
        {
            return null;
        }

        reader.At = reader.At.AtStartOfList() with { IsUndated = true };
        if (await InAnyWayAsync(list.Undated()) is not null)
        {
            return failure;
        }

        // It may only have been an outage that has ended. And one that fails on "until" can still be asked what has changed.
        habits.FailsOnDates = list.Until is null && await reader.PeekAsync(list) is null;
        reader.Notes.Warn($"A list with dates failed, so everything was asked for. {failure.Message}");
        return null;
    }

    private async Task<PartnerException?> InAnyWayAsync(ListQuery asked)
    {
        List<ListWalker> tried = [];
        foreach (var way in WaysTo(asked))
        {
            if (way != reader.At.Way)
            {
                reader.At = reader.At.AtStartOfList(way);
            }

            if (await TakeAsync(way, asked, tried))
            {
                Learn(way, tried);
                return null;
            }
        }

        if (tried.FindLast(attempt => attempt.Failure is null) is not { } longest)
        {
            return tried[0].Failure;
        }

        // No way found more, so the announced size was a guess, unless the list was broken off.
        reader.At = reader.At.AtStartOfList() with { InList = longest.Position.Count };
        reader.NoteShortList(longest.Size, longest.Position.Count);
        if (longest.IsBrokenOff)
        {
            reader.NoteUnread(asked, "The partner breaks the list off with noRecordsMatch.");
        }

        return null;
    }

    /// <summary>A list of changes is mostly short, and may well escape what spoils the whole list, so it is always tried.</summary>
    private List<ListWay> WaysTo(ListQuery asked)
    {
        bool IsHopeless(ListWay way) => way != ListWay.Windows && !asked.IsDated && habits.FailsOn(QueryOf(way, asked));

        var isUnderWay = reader.At.Token is not null || reader.At.Cuts.Length > 0;
        return [.. Enum.GetValues<ListWay>().OrderByDescending(way => isUnderWay && way == reader.At.Way).ThenBy(IsHopeless)];
    }

    private static ListQuery QueryOf(ListWay way, ListQuery asked) => way == ListWay.OtherVerb ? asked.ByOtherVerb() : asked;

    /// <returns>Whether it reached the end, with as much as was announced.</returns>
    private async Task<bool> TakeAsync(ListWay way, ListQuery asked, List<ListWalker> tried)
    {
        if (way == ListWay.Windows)
        {
            var isEmpty = tried.Exists(attempt => attempt is { Failure: null, IsShort: false, Position.Count: 0 });
            return !isEmpty && await windows.ReadAsync(asked, tried);
        }

        var query = QueryOf(way, asked);
        var isPatient = !HasBeenPatient && !HasFailedBefore && !habits.FailsOn(query);
        HasBeenPatient |= isPatient;
        var walker = await reader.TryAsync(query, isPatient ? Patience.Usual : Patience.Once);
        tried.Add(walker);
        if (walker.Failure is not null)
        {
            StuckAt ??= reader.At;
            return false;
        }

        habits.NoteSuccess(query);

        // Some say noRecordsMatch of a first page that they cannot make, and a source is not emptied on one word.
        if (tried.Count == 1 && walker.Position.Count == 0 && !query.IsDated && !query.IsOfHeaders)
        {
            return false;
        }

        // The other verb may announce no size, and be cut short just the same.
        var announced = tried.Max(attempt => attempt.Size);
        return !walker.IsShort && !(walker.Size is null && walker.Position.Count < announced);
    }

    private void Learn(ListWay way, List<ListWalker> tried)
    {
        var failed = tried.FindAll(attempt => attempt.Failure is not null);
        failed.ForEach(attempt => habits.NoteFailure(attempt.List));
        if (failed is [var first, ..])
        {
            var detour = way == ListWay.Windows ? "in windows of dates" : $"by {tried[^1].List.Verb}";
            reader.Notes.Warn($"A list failed, so the harvest went on {detour}. {first.Failure!.Message}");
        }
    }
}
