using Polly;
using Polly.Retry;

namespace Filmgate.Harvester;

/// <summary>
/// Asks one partner, one request at a time, with retries. Probing and harvesting share it, so what passes one passes the other.
/// </summary>
internal sealed class OaiClient : IDisposable
{
    private const int MaxPauses = 10;

    private readonly HarvestSettings settings;
    private readonly PartnerTransport transport;
    private readonly PartnerExchange exchange;
    private readonly ResiliencePipeline retrying;

    // A question about a record may come up while the next page is being fetched.
    private readonly SemaphoreSlim oneAtATime = new(1);
    private int failures;
    private int pauses;

    public OaiClient(PartnerAddress address, HarvestSettings settings, TimeProvider time, HttpMessageHandler? handler = null)
    {
        Address = address;
        this.settings = settings;
        transport = new PartnerTransport(address, settings, handler ?? PartnerTransport.NewHandler(address));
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

    /// <summary>Someone is waiting for the answer, so an address that is plainly wrong is reported within seconds.</summary>
    public bool IsImpatient { get; init; }

    /// <summary>Told of each failure that will be retried, before the pause.</summary>
    public Func<PartnerException, TimeSpan, Task> OnRetry { get; init; } = (_, _) => Task.CompletedTask;

    /// <summary>Arguments with a null value are left out.</summary>
    public async Task<OaiResponse> AskAsync(IEnumerable<(string Name, string? Value)> arguments, CancellationToken cancellation)
    {
        var query = string.Join('&', arguments.Where(argument => argument.Value is not null)
            .Select(argument => $"{argument.Name}={Uri.EscapeDataString(argument.Value!)}"));
        await oneAtATime.WaitAsync(cancellation);
        try
        {
            failures = 0;
            pauses = 0;
            return await retrying.ExecuteAsync(async token => await exchange.SendAsync(query, token), cancellation);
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

    private bool ShouldRetry(PartnerException failure)
    {
        if (failure.RetryAfter is { } wait)
        {
            return wait.TotalSeconds <= settings.MaxWaitSeconds && ++pauses <= MaxPauses;
        }

        var impatientRetries = failure.IsUnreachable ? 1 : 3;
        var retries = IsImpatient ? Math.Min(settings.Retries, impatientRetries) : settings.Retries;
        return failure.IsTransient && ++failures <= retries;
    }

    private TimeSpan? BackOff()
    {
        var milliseconds = Math.Min(settings.RetryMilliseconds * Math.Pow(2, failures - 1), 300_000);
        return TimeSpan.FromMilliseconds(milliseconds * (0.9 + (0.2 * Random.Shared.NextDouble())));
    }
}
