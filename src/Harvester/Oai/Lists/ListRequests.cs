namespace Filmgate.Harvester;

/// <summary>Asks for the pages of one list, in the spelling that the partner takes.</summary>
internal sealed class ListRequests(OaiRepository partner, ListQuery list, Patience patience, RunNotes notes)
{
    private bool tokenNeedsPrefix;

    private bool SpellsSeconds => partner.Habits.Spelling == DateSpelling.SecondsOnly || (partner.TellsSeconds && !list.IsOfWholeDays);

    /// <summary>An empty list is an answer too.</summary>
    public static bool IsAnswer(OaiResponse? response) => response is { Error: null or { Code: "noRecordsMatch" } };

    public async Task<OaiResponse> FirstAsync(CancellationToken cancellation)
    {
        try
        {
            var response = await AskAsync(FirstArguments(list, SpellsSeconds), patience, cancellation);
            if (!IsAnswer(response))
            {
                return await InOtherWordsAsync(isRefused: true, cancellation) ?? response;
            }

            partner.HasTakenDates |= list.IsDated && SpellsSeconds == partner.TellsSeconds;
            return response;
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            if (await InOtherWordsAsync(!failure.IsTransient, cancellation) is { } answer)
            {
                return answer;
            }

            throw;
        }
    }

    public async Task<OaiResponse> NextAsync(string token, CancellationToken cancellation)
    {
        var response = await AskForTokenAsync(token, tokenNeedsPrefix, cancellation);
        if (!tokenNeedsPrefix && response.Error is { Code: "badArgument" or "cannotDisseminateFormat" }
            && await AskForTokenAsync(token, withPrefix: true, cancellation) is { Error: null } second)
        {
            notes.Warn("The partner wants the metadata prefix beside each resumption token, against the protocol.");
            tokenNeedsPrefix = true;
            return second;
        }

        return response;
    }

    private static string? Spell(DateTime? date, bool inSeconds)
    {
        if (date is not { } given)
        {
            return null;
        }

        return inSeconds ? Datestamps.Seconds(given) : Datestamps.Day(given);
    }

    private (string, string?)[] FirstArguments(ListQuery asked, bool inSeconds)
    {
        var until = partner.Habits.StopsBeforeUntil ? asked.Until + partner.DateUnit : asked.Until;
        return
        [
            ("verb", asked.Verb), ("metadataPrefix", asked.Prefix),
            ("from", Spell(asked.From, inSeconds)), ("until", Spell(until, inSeconds)), ("set", asked.Set),
        ];
    }

    private async Task<OaiResponse?> InOtherWordsAsync(bool isRefused, CancellationToken cancellation)
    {
        // A partner that declares seconds must take days too, so their failure is not one of spelling unless it says so.
        var mayBeMisspelt = list.IsDated && !partner.HasTakenDates && (SpellsSeconds || isRefused || !partner.TellsSeconds);
        if (mayBeMisspelt && await InOtherGranularityAsync(cancellation) is { } respelt)
        {
            return respelt;
        }

        if (isRefused && patience == Patience.Usual && !partner.Client.Posts)
        {
            return await ByPostAsync(cancellation);
        }

        return null;
    }

    /// <summary>Identify does not always tell the truth about granularity.</summary>
    private async Task<OaiResponse?> InOtherGranularityAsync(CancellationToken cancellation)
    {
        // A partner that counts in days may count them in its own time zone.
        var inSeconds = !SpellsSeconds;
        var asked = inSeconds ? list : list with { From = list.From?.AddDays(-1) };
        var response = await partner.TryAskAsync(FirstArguments(asked, inSeconds), Patience.Once, cancellation);
        if (!IsAnswer(response))
        {
            return null;
        }

        // The wider list may only have a first page without the poisoned record. A single second shows whether seconds are at fault.
        var second = (list.From ?? list.Until)?.AddSeconds(-1);
        var trial = list with { From = second, Until = second };
        partner.HasTakenDates = true;
        if (!inSeconds && IsAnswer(await partner.TryAskAsync(FirstArguments(trial, inSeconds: true), Patience.Once, cancellation)))
        {
            return null;
        }

        notes.Warn($"The partner refused a date given to the {(inSeconds ? "day" : "second")}, so it was asked in another way.");
        partner.Habits.Spelling = inSeconds ? DateSpelling.SecondsOnly : DateSpelling.DaysOnly;
        return response;
    }

    private async Task<OaiResponse?> ByPostAsync(CancellationToken cancellation)
    {
        partner.Client.Posts = true;
        try
        {
            var response = await partner.AskAsync(FirstArguments(list, SpellsSeconds), Patience.Once, cancellation);
            partner.Client.Posts = IsAnswer(response);
            return partner.Client.Posts ? response : null;
        }
        catch (PartnerException failure) when (failure.RetryAfter is null)
        {
            partner.Client.Posts = false;
            return null;
        }
    }

    /// <summary>Some frameworks turn down a token with a bare HTTP status before the OAI-PMH code sees it.</summary>
    private async Task<OaiResponse> AskForTokenAsync(string token, bool withPrefix, CancellationToken cancellation)
    {
        try
        {
            // The pages that have come are worth one more try.
            return await AskAsync(
                [("verb", list.Verb), ("resumptionToken", token), ("metadataPrefix", withPrefix ? list.Prefix : null)],
                patience == Patience.Once ? Patience.Brief : patience,
                cancellation);
        }
        catch (PartnerException failure) when (failure.Status is 400 or 410 or 422)
        {
            return new OaiResponse { Error = new OaiError("badArgument", $"HTTP {failure.Status}") };
        }
    }

    private async Task<OaiResponse> AskAsync((string, string?)[] arguments, Patience howHard, CancellationToken cancellation)
    {
        try
        {
            return await partner.AskAsync(arguments, howHard, cancellation);
        }
        catch (PartnerException failure) when (howHard == Patience.Usual && failure is { AllowsDetour: true, IsTransient: true })
        {
            // If others work, an outage may have ended this moment, or the page may only be slow.
            await partner.RuleOutOutageAsync(failure, Patience.Once, cancellation);
            return await partner.AskAsync(arguments, Patience.LastTry, cancellation);
        }
    }
}
