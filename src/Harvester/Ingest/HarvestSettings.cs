namespace Filmgate.Harvester;

/// <summary>The limits and the patience of every harvest. docs/harvesting.md explains each.</summary>
public sealed class HarvestSettings
{
    /// <summary>Sent as the From header, so that a partner's administrator can reach ours.</summary>
    public string From { get => Own?.Invoke().Contact ?? field; init; } = "";

    /// <summary>This gateway's own OAI repository identifier, by which it knows its records when a partner hands them back.</summary>
    public string RepositoryIdentifier { get => Own?.Invoke().RepositoryIdentifier ?? field; init; } = "";

    public int MaxResponseMegabytes { get; init; } = 128;

    public int MaxRecordMegabytes { get; init; } = 16;

    public int MaxNesting { get; init; } = 200;

    /// <summary>How long a partner may stay silent. It doubles after each time-out, up to ten times this.</summary>
    public int TimeoutSeconds { get; init; } = 30;

    public int Retries { get; init; } = 5;

    /// <summary>The first pause before a retry; each later one is twice the last.</summary>
    public int RetryMilliseconds { get; init; } = 1000;

    /// <summary>The longest Retry-After that a run sits out. A longer one ends the run and is remembered.</summary>
    public int MaxWaitSeconds { get; init; } = 120;

    /// <summary>How far an incremental harvest reaches back before the last one began, where the partner tells seconds.</summary>
    public int OverlapSeconds { get; init; } = 60;

    /// <summary>If set, it is asked at each use, and takes the place of the fixed contact and identifier.</summary>
    internal Func<OwnIdentity>? Own { get; init; }

    internal AlertSettings Alerts => Own?.Invoke().Alerts ?? new();

    internal IEnumerable<string> OwnIdentifiers => [RepositoryIdentifier, .. Own?.Invoke().FormerIdentifiers ?? []];

    internal int MaxResponseBytes => (int)Math.Min(MaxResponseMegabytes * 1024L * 1024, Array.MaxLength - 1);

    internal long MaxRecordBytes => MaxRecordMegabytes * 1024L * 1024;
}
