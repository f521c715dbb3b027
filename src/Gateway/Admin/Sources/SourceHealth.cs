using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>How a source or a run stands, in a word or two.</summary>
/// <param name="Tone">The class of its tag: good, warn, bad or none.</param>
internal sealed record SourceHealth(string Label, string Tone)
{
    public bool NeedsAttention => Tone is "warn" or "bad";

    public static bool IsBusy(SourceInfo source) => source.IsRunning || source.IsRequested || source.LastRun?.Status == RunStatus.Running;

    public static SourceHealth Of(SourceInfo source) => source switch
    {
        _ when IsBusy(source) => new("Running", ""),
        { HeldDeletions: > 0 } => new("Deletions to confirm", "warn"),
        { LastRun.Status: RunStatus.Failed } => new("Last run failed", "bad"),
        { WaitingRejections: > 0 } => new($"{Phrases.Number(source.WaitingRejections)} rejected", "warn"),
        { LastRun: { Status: RunStatus.Partial, Kind: RunKind.Full or RunKind.Incremental } } => new("Last harvest incomplete", "warn"),
        { Url: not null, LastRun: null } => new("Not harvested yet", ""),
        _ => new("In order", "good"),
    };

    public static SourceHealth Of(RunReport run) => run.Status switch
    {
        _ when run.UndoneBy is not null => new("Undone", ""),
        RunStatus.Running => new("Running", ""),
        RunStatus.Complete => new("Complete", "good"),
        RunStatus.Partial => new("Done, with problems", "warn"),
        _ => new("Failed", "bad"),
    };

    public static string KindOf(RunReport run) => RunSummary.NameOf(run.Kind);

    public static IEnumerable<(string Label, int Count)> Counts(RunReport run) =>
    [
        ("Added", run.Added), ("Updated", run.Updated), ("Unchanged", run.Unchanged),
        ("Deleted", run.Deleted), ("Rejected", run.Rejected), ("Repaired", run.Repaired),
        .. new[] { (Label: "Renamed", Count: run.Renamed), (Label: "Left out", Count: run.LeftOut) }.Where(rare => rare.Count > 0),
    ];

    public static string Outcome(RunReport run)
    {
        var told = Counts(run).Where(count => count.Count > 0)
            .Select(count => $"{Phrases.Number(count.Count)} {count.Label.ToLowerInvariant()}");
        return string.Join(", ", told.DefaultIfEmpty("No records"));
    }
}
