using System.ComponentModel;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Mvc;
using OpenTelemetry.Metrics;

namespace Filmgate.Gateway;

/// <summary>/health, /metrics and scheduled backups.</summary>
internal static class OperationsFeature
{
    public static void AddOperations(this IServiceCollection services)
    {
        services.AddSingleton<OutageLog>().AddSingleton<Gauges>().AddSingleton<DamageWatch>().AddSingleton<CatalogueCheck>();
        services.AddSingleton<ScheduledBackups>().AddHostedService(provider => provider.GetRequiredService<ScheduledBackups>());
        services.AddSingleton<Health>().AddHostedService(provider => provider.GetRequiredService<Health>());
        services.AddOpenTelemetry().WithMetrics(metrics => metrics
            .AddMeter(Gauges.MeterName, "Microsoft.AspNetCore.Hosting")
            .AddPrometheusExporter(exporter =>
            {
                exporter.ScrapeResponseCacheDurationMilliseconds = 0;
                exporter.ScopeInfoEnabled = false;
            }));

        // Meters are heard throughout a process, and `demo` runs more servers than one.
        services.ConfigureOpenTelemetryMeterProvider((provider, metrics) =>
        {
            var own = provider.GetRequiredService<IMeterFactory>();
            metrics.AddView(instrument => instrument.Meter.Scope == own ? null : MetricStreamConfiguration.Drop);
        });
    }

    public static void MapOperations(this WebApplication app)
    {
        var gauges = app.Services.GetRequiredService<Gauges>();
        app.MapMethods("/health", ["GET", "HEAD"], AnswerHealthAsync).WithTags("Operations").WithSummary("Says whether this node can work.")
            .WithQuery([QueryParameter.Text("strict", "If present, a node that is degraded answers 503.")])
            .Produces<HealthAnswer>()
            .Produces<HealthAnswer>(StatusCodes.Status503ServiceUnavailable);
        app.MapPrometheusScrapingEndpoint(
            "/metrics",
            meterProvider: null,
            optionsName: null,
            configureBranchedPipeline: scrape => scrape.Use(async (http, next) =>
            {
                // A proxy that keeps /metrics from the public may know only that spelling.
                if (http.Request.Path.Value != "/metrics")
                {
                    http.Response.Redirect($"{http.Request.PathBase}/metrics", permanent: true);
                    return;
                }

                await gauges.RefreshAsync(http.RequestAborted);
                var isStaff = http.User.Identity?.IsAuthenticated == true;
                await (isStaff ? next(http) : PublicMetrics.WriteAsync(http, next, gauges.PublicLabels()));
            })).WithMetadata(new HttpMethodMetadata(["GET", "HEAD"]));
    }

    private static async Task<HealthAnswer> AnswerHealthAsync(HttpContext http, [FromServices] Health health)
    {
        var report = await health.CheckAsync();
        var passes = report.Status is HealthStatus.Ready
            || (report.Status is HealthStatus.Degraded && !http.Request.Query.ContainsKey("strict"));
        http.Response.Headers.CacheControl = "no-store";
        if (!passes)
        {
            Outages.AskToRetry(http.Response);
        }

        return new HealthAnswer(report.Status.ToString().ToLowerInvariant(), report.Problems);
    }

    private sealed record HealthAnswer(
        [property: Description("ready, degraded, starting or unavailable.")] string Status, List<string> Problems);
}
