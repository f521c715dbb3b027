using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Tells someone when a source gets into trouble, once for each spell. It works under the source's lease and notes what it has sent in
/// the catalogue, so no other run or node sends the same. What could not be sent is tried again after the next harvest.
/// </summary>
internal sealed class SourceAlerts(Intake intake, PartnerRow partner)
{
    private readonly AlertSettings settings = intake.Settings.Alerts;

    /// <returns>The harvest's report, with a warning for each alert that could not be sent.</returns>
    public async Task<RunReport> AfterAsync(Task<RunReport> harvest)
    {
        // A harvest that ends in an exception has failed too, and that exception is the one to report.
        await ((Task)harvest).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        List<string> warnings;
        try
        {
            warnings = await TellAsync();
        }
        catch (Exception failure) when (StoreFault.Of(failure) is { } fault)
        {
            warnings = [$"Alerts could not be looked after: {fault.Message}"];
        }

        var report = await harvest;
        return warnings.Count == 0 ? report : report with { Warnings = [.. report.Warnings, .. warnings] };
    }

    private async Task<List<string>> TellAsync()
    {
        var sender = new AlertSender(settings);
        if (sender.Channels.Count == 0)
        {
            return [];
        }

        await using var db = intake.Store.Staff();
        var harvests = db.Set<RunRow>()
            .Where(run => run.SourceId == partner.SourceId && (run.Kind == RunKind.Full || run.Kind == RunKind.Incremental))
            .OrderByDescending(run => run.Id);
        var last = await harvests.AsTracking().FirstAsync();
        if (last.Error == RunJournal.Stopped)
        {
            return [];
        }

        var latest = await harvests.Where(run => run.Error != RunJournal.Stopped).Take(settings.AfterFailures).ToListAsync();
        var present = await db.Set<PartnerRow>().SingleOrDefaultAsync(row => row.SourceId == partner.SourceId);
        var held = present?.HeldDeletions ?? 0;
        var unread = ListQuery.ParseAll(present?.UnreadLists);
        var sent = await db.Set<AlertRow>().AsTracking().Where(row => row.SourceId == partner.SourceId).ToListAsync();
        db.RemoveRange(sent.Where(row => IsOver(row, last, held, unread)));

        List<string> warnings = [];
        foreach (var alert in Troubles(latest, held, unread))
        {
            var untold = sender.Channels.Where(channel => !sent.Exists(row => row.Trouble == alert.Trouble && row.Channel == channel.Name));
            var deliveries = await Task.WhenAll(untold.Select(channel => sender.SendAsync(channel, alert, CancellationToken.None)));
            db.AddRange(deliveries.Where(delivery => delivery.Error is null).Select(delivery => RowOf(alert, delivery)));
            warnings.AddRange(deliveries.Where(delivery => delivery.Error is not null)
                .Select(delivery => $"The alert could not be sent by {delivery.Channel}: {delivery.Error}"));
        }

        last.Warnings = string.Join('\n', warnings.Prepend(last.Warnings));
        await db.SaveChangesAsync();
        return warnings;
    }

    private static bool IsOver(AlertRow sent, RunRow last, int held, ListQuery[] unread) => sent.Trouble switch
    {
        Alert.Failing => last.Status is not RunStatus.Failed,
        Alert.Unread => unread.Length == 0,
        _ => held == 0,
    };

    private static bool HasLeftListsUnread(RunRow run) => run.Warnings.Contains(OaiPass.LeftUnread, StringComparison.Ordinal);

    private AlertRow RowOf(Alert alert, Delivery delivery) =>
        new() { SourceId = partner.SourceId, Trouble = alert.Trouble, Channel = delivery.Channel, SentAt = intake.Clock.UtcSecond() };

    /// <param name="latest">The latest harvests, newest first.</param>
    private IEnumerable<Alert> Troubles(List<RunRow> latest, int held, ListQuery[] unread)
    {
        var name = partner.Source.Name;
        if (latest.Count == settings.AfterFailures && latest.TrueForAll(run => run.Status is RunStatus.Failed))
        {
            var error = Redaction.Of(latest[0].Error ?? "", Redaction.SecretsOf(partner));
            var details = $"Failures in a row: {latest.Count}. The records harvested so far are kept. The last error was:\n{error}";
            yield return About(Alert.Failing, $"Harvesting {name} keeps failing", details, latest[0]);
        }

        if (unread.Length > 0 && latest.Count == settings.AfterFailures && latest.TrueForAll(HasLeftListsUnread))
        {
            var details = $"Harvests in a row that could not read every list: {latest.Count}. Lists left unread: {unread.Length}. "
                + $"The first is that of {unread[0].Describe()}. For the cause, run: filmgate source show {name}";
            yield return About(Alert.Unread, $"A part of {name} cannot be harvested", details, latest[0]);
        }

        if (held > 0)
        {
            var details = Sweep.HeldBack(partner, held);
            yield return About(Alert.HeldBack, $"Deletions in {name} wait for someone to confirm them", details, latest[0]);
        }
    }

    private Alert About(string trouble, string subject, string details, RunRow run) => new(trouble, subject, details)
    {
        Source = partner.Source.Name,
        Run = run.Id,
        Url = settings.SiteUrl is null ? null : $"{settings.SiteUrl}/admin/sources/{partner.SourceId}",
    };
}
