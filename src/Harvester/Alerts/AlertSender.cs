namespace Filmgate.Harvester;

/// <param name="Error">Null if it was delivered.</param>
internal sealed record Delivery(string Channel, string? Error);

/// <summary>Sends alerts by the ways that are set. A failure to send is reported, and never thrown.</summary>
internal sealed class AlertSender(AlertSettings settings)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public IReadOnlyList<IAlertChannel> Channels { get; } = [.. ChannelsOf(settings)];

    public async Task<Delivery[]> TestAsync(CancellationToken cancellation)
    {
        var details = $"You will be told here when {settings.AfterFailures} harvests of a source fail in a row, or a sweep is held back.";
        var test = new Alert(Alert.Test, "This is a test of the alerts", details);
        return await Task.WhenAll(Channels.Select(channel => SendAsync(channel, test, cancellation)));
    }

    public async Task<Delivery> SendAsync(IAlertChannel channel, Alert alert, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Patience);
        try
        {
            await channel.SendAsync(alert, limit.Token);
            return new Delivery(channel.Name, Error: null);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new Delivery(channel.Name, $"There was no answer within {Patience.TotalSeconds:0} s.");
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var reason = Redaction.Of(failure.Message, [settings.Mail?.Password]);
            return new Delivery(channel.Name, Excerpt.Of(reason, 400));
        }
    }

    private static IEnumerable<IAlertChannel> ChannelsOf(AlertSettings settings)
    {
        if (settings.Mail is { } mail)
        {
            yield return new MailChannel(mail, settings.Name);
        }

        if (settings.Webhook is { } address)
        {
            yield return new WebhookChannel(address, settings.Name);
        }
    }
}
