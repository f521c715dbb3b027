using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Logs an outage when it begins and once a minute, not once for every request that meets it.</summary>
internal sealed class OutageLog(ILogger<OutageLog> log, TimeProvider clock)
{
    private readonly Lock gate = new();
    private (FaultKind Kind, long LoggedAt)? current;

    /// <summary>When a request last met a damaged part of the database.</summary>
    public DateTime? DamageMetAt { get; private set; }

    public void Met(StoreFault fault)
    {
        lock (gate)
        {
            if (fault.Kind is FaultKind.Damaged)
            {
                DamageMetAt = clock.UtcSecond();
            }

            if (current is not var (kind, loggedAt) || kind != fault.Kind || clock.GetElapsedTime(loggedAt) > TimeSpan.FromMinutes(1))
            {
                current = (fault.Kind, clock.GetTimestamp());
                log.LogError("{Fault} Requests that need it get status 503 until that is mended.", fault.Message);
            }
        }
    }

    public void DatabaseAnswered()
    {
        lock (gate)
        {
            if (current?.Kind is FaultKind.Away)
            {
                current = null;
                log.LogInformation("The database is answering again.");
            }
        }
    }
}
