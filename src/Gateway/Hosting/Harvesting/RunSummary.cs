using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>How a harvest, import or replay went, in one line for a terminal or the log.</summary>
internal static class RunSummary
{
    public static string NameOf(RunKind kind) => kind switch
    {
        RunKind.Incremental => "Harvest of changes",
        RunKind.Full => "Full harvest",
        RunKind.BulkEdit => "Bulk edit",
        RunKind.Rules => "Change of rules",
        _ => $"{kind}",
    };

    public static string Of(RunReport report)
    {
        var status = report.Status.ToString().ToLowerInvariant();
        var skipped = report.Skipped > 0 ? $", {report.Skipped} of our own skipped" : "";
        var renamed = report.Renamed > 0 ? $", {report.Renamed} renamed" : "";
        var leftOut = report.LeftOut > 0 ? $", {report.LeftOut} left out by rules" : "";
        return $"{status}: {report.Added} added, {report.Updated} updated, {report.Unchanged} unchanged, {report.Deleted} deleted, "
            + $"{report.Rejected} rejected, {report.Repaired} repaired{renamed}{leftOut}{skipped}.";
    }
}
