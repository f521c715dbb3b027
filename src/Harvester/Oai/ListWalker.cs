using System.Runtime.CompilerServices;

namespace Filmgate.Harvester;

/// <summary>One page of a list, and where the pass stands once it is stored.</summary>
internal sealed record ListPage(OaiResponse Response, ListCheckpoint After, long? Expected);

/// <summary>Follows a partner's lists, one for each set, from a checkpoint to their end.</summary>
internal sealed class ListWalker(
    OaiRepository partner, string prefix, IReadOnlyList<string> sets, RunNotes notes, HarvestSettings settings, TimeProvider time)
{
    private const int MaxRestarts = 3;
    private const int MaxFailuresOnOneToken = 3;

    private bool tokenNeedsPrefix;

    public async IAsyncEnumerable<ListPage> PagesAsync(ListCheckpoint at, [EnumeratorCancellation] CancellationToken cancellation)
    {
        if (partner.StaticRepository is { } repository)
        {
            repository.Records.RemoveAll(record => record.Prefix != prefix);
            yield return new ListPage(
                repository, at with { Began = time.GetUtcNow().UtcDateTime, InEarlierLists = repository.Records.Count }, null);
            yield break;
        }

        // A token that has failed run after run has expired, whatever the partner answers to it.
        if (at.Failures >= MaxFailuresOnOneToken)
        {
            at = at.AtStartOfList();
        }

        // Where a token is an offset, deletions during the pause have shifted records back past it.
        at = at with { HasGaps = at.HasGaps || at.Token is not null };
        while (at.ListsDone < Math.Max(sets.Count, 1))
        {
            await foreach (var page in ListAsync(at, sets.ElementAtOrDefault(at.ListsDone), cancellation))
            {
                at = page.After;
                yield return page;
            }
        }
    }

    /// <summary>The pages of one list, to its end.</summary>
    private async IAsyncEnumerable<ListPage> ListAsync(
        ListCheckpoint at, string? set, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var list = at.ListsDone;
        var guard = new LoopGuard();
        var restarts = 0;
        long? size = null;
        while (at.ListsDone == list)
        {
            var isFirst = at.Token is null;
            var response = isFirst ? await FirstAsync(at, set, cancellation) : await NextAsync(at, cancellation);

            // Some answer an expired token with noRecordsMatch, and others end every list so. Starting again, once, tells which.
            var mayBeEnd = isFirst || restarts > 0 || at.InList >= size;
            if (response.Error is { } error && !(error.Code == "noRecordsMatch" && mayBeEnd))
            {
                if (isFirst || ++restarts > MaxRestarts)
                {
                    throw Refusal(error, at, set);
                }

                notes.Warn($"The partner refused its own resumption token with {error}, so the list was started again.");
                at = at.AtStartOfList();
                guard = new LoopGuard();
                continue;
            }

            if (response is { Error: null, Verb: not ("ListRecords" or "ListIdentifiers") })
            {
                throw new PartnerException($"{partner.Url} answered {Verb(at).Value} with {response.Verb}. Check the address.");
            }

            if (at.Began is null && Datestamps.Parse(response.ResponseDate) < at.Since?.AddSeconds(-settings.OverlapSeconds))
            {
                notes.Warn("The partner's clock has gone back since the last harvest, so everything was asked for again.");
                at = at with { Kind = PassKind.Full, Since = null };
                continue;
            }

            var isEmpty = isFirst && response is { Records.Count: 0, Token: null };
            if (isEmpty && set is not null && await partner.LacksSetAsync(set, cancellation))
            {
                notes.Warn($"The partner no longer lists the set '{set}', and sent nothing for it.");
            }

            size = isFirst ? response.CompleteListSize : response.CompleteListSize ?? size;
            var expected = at.InEarlierLists + size;
            at = Advance(at, response, size);
            if (response.Token is { } token && guard.Check(response.Records.ConvertAll(record => record.Identifier), token) is { } loop)
            {
                yield return new ListPage(response, at.AtStartOfList(), expected);
                throw new PartnerException($"The list of {partner.Url} is in a loop: {loop}. The records received so far are kept.");
            }

            yield return new ListPage(response, at, expected);
        }
    }

    private ListCheckpoint Advance(ListCheckpoint at, OaiResponse response, long? size)
    {
        var count = at.InList + response.Records.Count;
        at = at with
        {
            // Without the partner's own time, a day's margin on ours covers any time zone that it may mistake for UTC.
            Began = at.Began ?? Datestamps.Parse(response.ResponseDate) ?? time.GetUtcNow().UtcDateTime.AddDays(-1),
            HasGaps = at.HasGaps || response.Records.Exists(record => record.Identifier.Length == 0),
        };
        if (response.Token is not null)
        {
            return at with { Token = response.Token, InList = count, Failures = 0 };
        }

        if (count < size)
        {
            notes.Warn($"The partner announced {size} records and sent {count}.");
        }

        var endedInError = at.Token is not null && response.Error is not null && size is null;
        at = at with { HasGaps = at.HasGaps || count < size || endedInError };
        return at.AtStartOfList() with { ListsDone = at.ListsDone + 1, InEarlierLists = at.InEarlierLists + count };
    }

    /// <summary>Tries the date as Identify says it should be, then the other way, and at last goes without.</summary>
    private async Task<OaiResponse> FirstAsync(ListCheckpoint at, string? set, CancellationToken cancellation)
    {
        if (at.Since is { } since)
        {
            var seconds = (Date: Datestamps.Seconds(since.AddSeconds(-settings.OverlapSeconds)), Unit: "second");
            var day = (Date: Datestamps.Day(since.AddDays(-1)), Unit: "day");
            foreach (var (from, unit) in partner.TellsSeconds ? [seconds, day] : new[] { day, seconds })
            {
                var response = await AskLenientlyAsync([Verb(at), ("metadataPrefix", prefix), ("from", from), ("set", set)], cancellation);
                if (response.Error?.Code is null or "noRecordsMatch" or "cannotDisseminateFormat" or "noSetHierarchy")
                {
                    return response;
                }

                notes.Warn($"The partner refused a date given to the {unit}, so it was asked in another way.");
            }
        }

        return await partner.Client.AskAsync([Verb(at), ("metadataPrefix", prefix), ("set", set)], cancellation);
    }

    private async Task<OaiResponse> NextAsync(ListCheckpoint at, CancellationToken cancellation)
    {
        Task<OaiResponse> Ask(bool withPrefix) =>
            AskLenientlyAsync([Verb(at), ("resumptionToken", at.Token), ("metadataPrefix", withPrefix ? prefix : null)], cancellation);

        var response = await Ask(tokenNeedsPrefix);
        if (!tokenNeedsPrefix && response.Error is { Code: "badArgument" or "cannotDisseminateFormat" }
            && await Ask(true) is { Error: null } second)
        {
            notes.Warn("The partner wants the metadata prefix beside each resumption token, against the protocol.");
            tokenNeedsPrefix = true;
            return second;
        }

        return response;
    }

    /// <summary>Some frameworks turn down an argument with a bare HTTP status before the OAI-PMH code sees it.</summary>
    private async Task<OaiResponse> AskLenientlyAsync((string, string?)[] arguments, CancellationToken cancellation)
    {
        try
        {
            return await partner.Client.AskAsync(arguments, cancellation);
        }
        catch (PartnerException failure) when (failure.Status is 400 or 410 or 422)
        {
            return new OaiResponse { Error = new OaiError("badArgument", $"HTTP {failure.Status}") };
        }
    }

    private static (string Name, string? Value) Verb(ListCheckpoint at) =>
        ("verb", at.Kind == PassKind.Sweep ? "ListIdentifiers" : "ListRecords");

    private PartnerException Refusal(OaiError error, ListCheckpoint at, string? set) => new(error.Code switch
    {
        _ when at.Token is not null => $"{partner.Url} still refuses its own resumption tokens after {MaxRestarts} fresh starts: {error}.",
        "cannotDisseminateFormat" => $"{partner.Url} does not offer the format '{prefix}': {error}.",
        "noSetHierarchy" => $"{partner.Url} has no sets, so the set '{set}' cannot be harvested: {error}.",
        _ => $"{partner.Url} answered {Verb(at).Value} with the error {error}.",
    })
    { IsRefusal = true };
}
