namespace Filmgate.Harvester;

/// <summary>A message for whoever looks after the gateway.</summary>
/// <param name="Trouble">What programs know it by.</param>
/// <param name="Subject">One line.</param>
internal sealed record Alert(string Trouble, string Subject, string Details)
{
    public const string Failing = "failing";
    public const string HeldBack = "held-back";
    public const string Unread = "unread";
    public const string Backup = "backup";
    public const string Test = "test";

    public string? Source { get; init; }

    public long? Run { get; init; }

    /// <summary>The page of the console that shows the trouble.</summary>
    public string? Url { get; init; }

    public string Body => $"{Subject}.\n\n{Details}\n\n{Url}".TrimEnd();
}

/// <summary>A way for alerts to go.</summary>
internal interface IAlertChannel
{
    /// <summary>It is stored, and so never changes.</summary>
    string Name { get; }

    Task SendAsync(Alert alert, CancellationToken cancellation);
}
