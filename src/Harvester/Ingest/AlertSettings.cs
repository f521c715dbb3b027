namespace Filmgate.Harvester;

/// <summary>Who is told when a source is in trouble. docs/alerts.md explains each. It holds secrets, so it is never printed.</summary>
internal sealed class AlertSettings
{
    /// <summary>What the gateway calls itself.</summary>
    public string Name { get; init; } = "";

    /// <summary>The site's root, if it is set.</summary>
    public string? SiteUrl { get; init; }

    public int AfterFailures { get; init; } = 3;

    public Uri? Webhook { get; init; }

    public MailSettings? Mail { get; init; }
}

internal enum MailSecurity
{
    Auto,
    StartTls,
    Tls,
    None,
}

internal sealed class MailSettings
{
    public required IReadOnlyList<string> To { get; init; }

    public required string From { get; init; }

    public required string Host { get; init; }

    public required int Port { get; init; }

    public MailSecurity Security { get; init; }

    public string? Username { get; init; }

    public string? Password { get; init; }
}
