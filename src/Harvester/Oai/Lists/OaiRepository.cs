namespace Filmgate.Harvester;

/// <summary>A partner that has shown itself to be a repository, and what is known of how it answers.</summary>
internal sealed class OaiRepository
{
    private readonly OaiResponse identify;
    private (string, string?)[] soundRequest;

    /// <param name="identify">Its answer to Identify, or to <paramref name="soundRequest"/> if it has none to that.</param>
    public OaiRepository(OaiClient client, PartnerHabits habits, OaiResponse identify, (string, string?)[] soundRequest)
    {
        this.identify = identify;
        this.soundRequest = soundRequest;
        Client = client;
        Habits = habits;
        Sets = new PartnerSets(this);
        Now = Datestamps.Parse(identify.ResponseDate);
    }

    public OaiClient Client { get; }

    public PartnerHabits Habits { get; }

    public PartnerSets Sets { get; }

    /// <summary>For messages.</summary>
    public string Url => Client.Address.Masked;

    public string Name => Excerpt.Of(identify.Identify.GetValueOrDefault("repositoryName", ""));

    public string? Contact => identify.Identify.TryGetValue("adminEmail", out var address) ? Excerpt.Of(address) : null;

    /// <summary>A static repository answers every request with its one file, so Identify has already brought its records.</summary>
    public OaiResponse? StaticRepository => identify.IsStatic ? identify : null;

    public bool KeepsDeletions => !identify.IsStatic && identify.Identify.GetValueOrDefault("deletedRecord") == "persistent";

    /// <summary>What it says, which may be untrue.</summary>
    public DateTime? EarliestDatestamp => Datestamps.Parse(identify.Identify.GetValueOrDefault("earliestDatestamp"));

    /// <summary>Its clock at its latest answer.</summary>
    public DateTime? Now { get; private set; }

    public bool TellsSeconds => Habits.Spelling switch
    {
        DateSpelling.DaysOnly => false,
        DateSpelling.SecondsOnly => true,
        _ => identify.Identify.GetValueOrDefault("granularity", "").Contains("hh", StringComparison.OrdinalIgnoreCase),
    };

    /// <summary>The smallest step between two dates that it tells apart.</summary>
    public TimeSpan DateUnit => TellsSeconds ? TimeSpan.FromSeconds(1) : TimeSpan.FromDays(1);

    /// <summary>It has answered to a date at its finest granularity, so a later failure is not one of spelling.</summary>
    public bool HasTakenDates { get; set; }

    /// <summary>It has sent a record with its metadata during this visit.</summary>
    public bool HasSentRecords { get; private set; }

    public DateTime StartOfUnit(DateTime date) => date.AddTicks(-(date.Ticks % DateUnit.Ticks));

    public DateTime EndOfUnit(DateTime date) => (StartOfUnit(date) + DateUnit).AddSeconds(-1);

    /// <summary>Empty where the partner will not say.</summary>
    public async Task<IReadOnlyList<PartnerFormat>> FormatsAsync(CancellationToken cancellation) =>
        (StaticRepository ?? await TryAskAsync([("verb", "ListMetadataFormats")], cancellation))?.Formats ?? [];

    public async Task<OaiResponse> AskAsync((string Name, string? Value)[] arguments, Patience patience, CancellationToken cancellation)
    {
        var response = await Client.AskAsync(arguments, patience, cancellation);
        Now = Datestamps.Parse(response.ResponseDate) ?? Now;
        var hasMetadata = response.Records.Exists(record => record.Metadata is not null);
        HasSentRecords |= hasMetadata;

        // A partner whose store is down may still answer Identify, and even list identifiers from its index. Tokens expire.
        var provesMost = hasMetadata || (response.Records.Count > 0 && !HasSentRecords);
        if (provesMost && !Array.Exists(arguments, argument => argument.Name == "resumptionToken"))
        {
            soundRequest = arguments;
        }

        return response;
    }

    /// <summary>For questions that a harvest can do without. Null where there is no answer; a plea for a pause is still heeded.</summary>
    public Task<OaiResponse?> TryAskAsync((string, string?)[] arguments, CancellationToken cancellation) =>
        TryAskAsync(arguments, Patience.Usual, cancellation);

    public async Task<OaiResponse?> TryAskAsync((string, string?)[] arguments, Patience patience, CancellationToken cancellation)
    {
        try
        {
            return await AskAsync(arguments, patience, cancellation);
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            return null;
        }
    }

    /// <summary>Tells an outage from a fault in one request, by sending again a request that has worked.</summary>
    /// <exception cref="PartnerException">That fails too. It is <paramref name="failure"/>, which now allows no detour.</exception>
    public async Task RuleOutOutageAsync(PartnerException failure, Patience patience, CancellationToken cancellation)
    {
        var answer = await TryAskAsync(soundRequest, patience, cancellation);
        if (answer is null || (answer.Error is { Code: not ("noRecordsMatch" or "idDoesNotExist") } && identify.Error is null))
        {
            failure.IsGeneral = true;
            throw failure;
        }
    }
}
