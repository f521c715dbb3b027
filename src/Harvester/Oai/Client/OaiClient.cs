using Polly;
using Polly.Retry;

namespace Filmgate.Harvester;

/// <summary>
/// Asks one partner, one request at a time, with retries. Probing and harvesting share it, so what passes one passes the other.
/// </summary>
internal sealed class OaiClient : IDisposable
{
    private const int MaxPauses = 10;
    private const int MaxTimeouts = 2;
    private const int LongestSilence = 10;

    private readonly HarvestSettings settings;
    private readonly TimeProvider time;
    private readonly PartnerTransport transport;
    private readonly PartnerExchange exchange;
    private readonly ResiliencePipeline retrying;

    // A question about a record may come up while the next page is being fetched.
    private readonly SemaphoreSlim oneAtATime = new(1);
    private TimeSpan slowestAnswer;
    private Patience patience;
    private int failures;
    private int timeouts;
    private int pauses;

    public OaiClient(PartnerAddress address, HarvestSettings settings, TimeProvider time, HttpMessageHandler? handler = null)
    {
        Address = address;
        this.settings = settings;
        this.time = time;
        transport = new PartnerTransport(address, settings, handler ?? PartnerConnection.NewHandler(address));
        exchange = new PartnerExchange(address, transport, settings, time);

        // The retry wraps reading and parsing too, because a cut-off body or an HTML page arrives under status 200.
        retrying = new ResiliencePipelineBuilder { TimeProvider = time }.AddRetry(new RetryStrategyOptions
        {
            MaxRetryAttempts = int.MaxValue,
            ShouldHandle = attempt => ValueTask.FromResult(attempt.Outcome.Exception is PartnerException failure && ShouldRetry(failure)),
            DelayGenerator = attempt => ValueTask.FromResult(((PartnerException)attempt.Outcome.Exception!).RetryAfter ?? BackOff()),
            OnRetry = attempt => new ValueTask(OnRetry((PartnerException)attempt.Outcome.Exception!, attempt.RetryDelay)),
        }).Build();
    }

    public PartnerAddress Address { get; }

    /// <summary>Requests go by POST.</summary>
    public bool Posts
    {
        get => transport.Posts;
        set => transport.Posts = value;
    }

    /// <summary>Someone is waiting for the answer, so an address that is plainly wrong is reported within seconds.</summary>
    public bool IsImpatient { get; init; }

    /// <summary>Told of each failure that will be retried, before the pause.</summary>
    public Func<PartnerException, TimeSpan, Task> OnRetry { get; init; } = (_, _) => Task.CompletedTask;

    /// <summary>Arguments with a null value are left out.</summary>
    public Task<OaiResponse> AskAsync(IEnumerable<(string Name, string? Value)> arguments, CancellationToken cancellation) =>
        AskAsync(arguments, Patience.Usual, cancellation);

    public async Task<OaiResponse> AskAsync(
        IEnumerable<(string Name, string? Value)> arguments, Patience howHard, CancellationToken cancellation)
    {
        var query = string.Join('&', arguments.Where(argument => argument.Value is not null)
            .Select(argument => $"{argument.Name}={Uri.EscapeDataString(argument.Value!)}"));
        await oneAtATime.WaitAsync(cancellation);
        try
        {
            await RestAfterFailureAsync(cancellation);
            patience = howHard;
            failures = 0;
            timeouts = 0;
            pauses = 0;
            var response = await retrying.ExecuteAsync(async token => await SendAsync(query, token), cancellation);
            failures = 0;
            return response;
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public void Dispose()
    {
        transport.Dispose();
        oneAtATime.Dispose();
    }

    /// <summary>The search for another way must not hammer a server that has just failed.</summary>
    private async Task RestAfterFailureAsync(CancellationToken cancellation)
    {
        if (failures > 0)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(settings.RetryMilliseconds / 4.0), time, cancellation);
        }
    }

    private async Task<OaiResponse> SendAsync(string query, CancellationToken cancellation)
    {
        var started = time.GetTimestamp();
        var response = await exchange.SendAsync(query, Silence(), cancellation);
        slowestAnswer = TimeSpan.FromTicks(Math.Max(slowestAnswer.Ticks, time.GetElapsedTime(started).Ticks));
        return response;
    }

    /// <summary>A partner that has shown itself slow is given longer, but one request that hangs does not slow down all others.</summary>
    private TimeSpan Silence()
    {
        var longest = settings.TimeoutSeconds * LongestSilence;
        if (patience == Patience.LastTry)
        {
            return TimeSpan.FromSeconds(longest);
        }

        var usual = Math.Max(settings.TimeoutSeconds, slowestAnswer.TotalSeconds * 2);
        return TimeSpan.FromSeconds(Math.Min(usual * Math.Pow(2, timeouts), longest));
    }

    private bool ShouldRetry(PartnerException failure)
    {
        if (failure.RetryAfter is { } wait)
        {
            return wait.TotalSeconds <= settings.MaxWaitSeconds && ++pauses <= MaxPauses;
        }

        if (failure.IsTimeout)
        {
            timeouts++;
        }

        return failure.IsTransient && ++failures <= Math.Min(settings.Retries, MostRetries(failure)) && timeouts < MaxTimeouts;
    }

    private int MostRetries(PartnerException failure) => patience switch
    {
        _ when IsImpatient && failure.IsUnreachable => 1,

        // These end the run, so they get their retries wherever they occur.
        _ when !failure.AllowsDetour && !IsImpatient => int.MaxValue,
        Patience.Once or Patience.LastTry => 0,
        Patience.Brief => 1,
        _ when IsImpatient => 3,
        _ => int.MaxValue,
    };

    private TimeSpan? BackOff()
    {
        var milliseconds = Math.Min(settings.RetryMilliseconds * Math.Pow(2, failures - 1), 300_000);
        return TimeSpan.FromMilliseconds(milliseconds * (0.9 + (0.2 * Random.Shared.NextDouble())));
    }
}
