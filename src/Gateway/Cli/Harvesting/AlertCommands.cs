using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

internal static class AlertCommands
{
    public static Command Alerts(Cli cli) => new("alerts", "Tell someone when a source is in trouble.") { Test(cli) };

    private static Command Test(Cli cli) =>
        cli.Does(new Command("test", "Send a test message by mail and to the webhook, as far as they are set."), TestAsync);

    private static async Task<int> TestAsync(Invocation run, CancellationToken cancellation)
    {
        var settings = await run.ServiceAsync<HarvestSettings>(cancellation);
        var deliveries = await new AlertSender(settings.Alerts).TestAsync(cancellation);
        if (deliveries.Length == 0)
        {
            throw new FilmgateException(
                $"No alerts are set up. Set {Settings.Names("Alerts:To")} and {Settings.Names("Alerts:SmtpHost")}, "
                + $"or {Settings.Names("Alerts:Webhook")}.");
        }

        run.Report(new { Deliveries = deliveries }, deliveries.Select(Line));
        return deliveries.All(delivery => delivery.Error is null) ? Exit.Done : Exit.Failed;
    }

    private static string Line(Delivery delivery) =>
        delivery.Error is null ? $"Sent by {delivery.Channel}." : $"Not sent by {delivery.Channel}: {delivery.Error}";
}
