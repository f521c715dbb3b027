using System.Diagnostics.Metrics;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// Filmgate's own metrics. Those of harvests come from the database, so every node reports the same and none forgets on a restart.
/// </summary>
internal sealed class Gauges
{
    public const string MeterName = "Filmgate";

    private readonly CatalogueStore store;
    private readonly Health health;
    private readonly IndexFolder index;
    private HealthReport? report;
    private int? remaking;
    private List<SourceFigures> sources = [];

    public Gauges(IMeterFactory meters, CatalogueStore store, Health health, IndexFolder index, TimeProvider clock)
    {
        this.store = store;
        this.health = health;
        this.index = index;
        var meter = meters.Create(MeterName);
        meter.CreateObservableGauge(
            "filmgate.up", () => report?.Status is HealthStatus.Ready ? 1 : 0, description: "1 while /health says ready.");
        meter.CreateObservableGauge<double>(
            "filmgate.index.lag",
            () => report?.IndexLag is { } lag ? [new Measurement<double>(Math.Max(0, lag.TotalSeconds))] : [],
            "s",
            "The age of the oldest change that this node cannot search yet.");
        meter.CreateObservableGauge<int>(
            "filmgate.remaking",
            () => remaking is { } count ? [new Measurement<int>(count)] : [],
            description: "Kinds of derived data that are still to be made again, as after an upgrade.");
        meter.CreateObservableGauge(
            "filmgate.harvest.lag",
            BySource(source => (clock.UtcSecond() - (source.LastGoodAt ?? source.FirstTriedAt))?.TotalSeconds),
            "s",
            "Time since the start of the last harvest that reached its end, or of the first if none has.");
        meter.CreateObservableCounter(
            "filmgate.harvest.failures", BySource(source => source.Failures), description: "Harvests that failed.");
        meter.CreateObservableGauge(
            "filmgate.harvest.consecutive_failures",
            BySource(source => source.FailuresInARow),
            description: "Harvests that failed since one last reached its end.");
        meter.CreateObservableGauge(
            "filmgate.harvest.waiting_rejections",
            BySource(source => source.Waiting),
            description: "Rejected records that wait for a replay.");
    }

    /// <summary>By each partner's name, what the public may call it.</summary>
    public Dictionary<string, string> PublicLabels() =>
        sources.ToDictionary(source => source.Name, source => source.IsPublic ? source.Name : $"#{source.Id}");

    /// <summary>Reads what the next collection will report. While the database is away its figures are left out, not repeated.</summary>
    public async Task RefreshAsync(CancellationToken cancellation)
    {
        report = await health.CheckAsync();
        sources = report.Status is HealthStatus.Unavailable ? [] : await ReadSourcesAsync(cancellation);
        remaking = report.Status is HealthStatus.Unavailable ? null : (await Remaking.ReadAsync(store, index, cancellation)).Count;
    }

    private Func<IEnumerable<Measurement<double>>> BySource(Func<SourceFigures, double?> figure) => () =>
        from source in sources
        let value = figure(source)
        where value is not null
        select new Measurement<double>(value.Value, new KeyValuePair<string, object?>("source", source.Name));

    private async Task<List<SourceFigures>> ReadSourcesAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var harvests = db.Set<RunRow>().Where(run => run.Kind == RunKind.Full || run.Kind == RunKind.Incremental);
        var good = harvests.Where(run => run.Status == RunStatus.Complete || run.Status == RunStatus.Partial);
        var failed = harvests.Where(run => run.Status == RunStatus.Failed);
        var published = PublicSources.Of(db);
        return await db.Set<PartnerRow>()
            .Select(partner => new SourceFigures(
                partner.SourceId,
                partner.Source.Name,
                published.Any(source => source.Id == partner.SourceId),
                good.Where(run => run.SourceId == partner.SourceId).Max(run => (DateTime?)run.StartedAt),
                harvests.Where(run => run.SourceId == partner.SourceId).Min(run => (DateTime?)run.StartedAt),
                failed.Count(run => run.SourceId == partner.SourceId),
                failed.Count(run => run.SourceId == partner.SourceId
                    && !good.Any(later => later.SourceId == run.SourceId && later.Id > run.Id)),
                db.Set<RejectionRow>().Count(rejection => rejection.SourceId == partner.SourceId && rejection.IsWaiting)))
            .ToListAsync(cancellation);
    }

    private sealed record SourceFigures(
        int Id, string Name, bool IsPublic, DateTime? LastGoodAt, DateTime? FirstTriedAt, int Failures, int FailuresInARow, int Waiting);
}
