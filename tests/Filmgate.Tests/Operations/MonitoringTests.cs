using System.Globalization;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests;

public class MonitoringTests
{
    [Fact]
    public async Task Metrics_give_each_source_its_lag_and_failures_and_time_requests_by_route()
    {
        var clock = new SetClock("2030-01-01T12:00:00Z");
        await using var gateway = new TestGateway { Clock = clock };
        await gateway.ServeAsync();
        await using var other = await TestGateway.ServingAsync();
        var source = await gateway.Get<CatalogueWriter>().EnsureSourceAsync("a \"b\"", default);
        RunStatus[] hourly = [RunStatus.Failed, RunStatus.Partial, RunStatus.Failed, RunStatus.Failed];
        await gateway.Get<Ledger>().WriteAsync(
            turn => turn.InsertAsync(
                [
                    new PartnerRow { SourceId = source.Id },
                    .. hourly.Select((status, at) => new RunRow
                    {
                        Id = turn.NextId(),
                        SourceId = source.Id,
                        Status = status,
                        StartedAt = turn.Now.AddHours(at - 4),
                        UpdatedAt = turn.Now,
                    }),
                ],
                default),
            default);
        await other.OaiAsync("verb=Identify");
        await gateway.OaiAsync("verb=Identify");

        await Eventually.TrueAsync("the request is counted", async () =>
            await MetricAsync(gateway, "http_server_request_duration_seconds_count", "http_route=\"/oai\"") == 1);
        Assert.Equal(3, await MetricAsync(gateway, "filmgate_harvest_failures_total", $"source=\"#{source.Id}\""));
        var staff = Caller.WithKey(await gateway.Get<Gateway.ApiKeys>().AddAsync("monitor", StaffRole.Reader, default));
        Assert.Contains("source=\"a \\\"b\\\"\"", (await staff.GetAsync(gateway, "/metrics")).Body);

        await gateway.PutAsync("film", "<work><title>Film</title></work>", source.Name);
        const string Label = "source=\"a \\\"b\\\"\"";
        Assert.Equal(3 * 3600, await MetricAsync(gateway, "filmgate_harvest_lag_seconds", Label));
        Assert.Equal(3, await MetricAsync(gateway, "filmgate_harvest_failures_total", Label));
        Assert.Equal(2, await MetricAsync(gateway, "filmgate_harvest_consecutive_failures", Label));
        Assert.Null(await MetricAsync(other, "filmgate_harvest_failures_total", Label));
    }

    [Fact]
    public async Task Metrics_are_given_only_under_the_spelling_that_a_proxy_knows()
    {
        await using var gateway = await TestGateway.ServingAsync();
        using var direct = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });

        foreach (var path in new[] { "/metrics/", "/Metrics" })
        {
            using var response = await direct.GetAsync(gateway.Url + path);
            Assert.Equal("/metrics", response.Headers.Location?.OriginalString);
            Assert.Empty(await response.Content.ReadAsStringAsync());
        }
    }

    [Fact]
    public async Task Health_and_metrics_follow_an_index_that_is_built_stalls_and_goes_on()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.Parse("2030-01-01T00:00:00Z", CultureInfo.InvariantCulture));
        await using var gateway = new TestGateway { Clock = clock };
        Directory.CreateDirectory(gateway.Data);
        using (new IndexFolder(Path.Combine(gateway.Data, "index")).TryLock())
        {
            await gateway.ServeAsync();
            Assert.Equal((200, "ready"), await gateway.HealthAsync());
            await gateway.PutAsync("1", "<work/>");
            await gateway.StopAsync();
            await gateway.ServeAsync();
            Assert.Equal((503, "starting"), await gateway.HealthAsync());

            clock.Advance(TimeSpan.FromMinutes(3));

            Assert.Equal((200, "degraded"), await gateway.HealthAsync());
            Assert.Equal((503, "degraded"), await gateway.HealthAsync("?strict"));
            Assert.Equal((180, 0), (await MetricAsync(gateway, "filmgate_index_lag_seconds"), await MetricAsync(gateway, "filmgate_up")));
        }

        await Eventually.TrueAsync("the index has caught up", async () => await gateway.HealthAsync() == (200, "ready"));
        Assert.Equal((0, 1), (await MetricAsync(gateway, "filmgate_index_lag_seconds"), await MetricAsync(gateway, "filmgate_up")));
    }

    [Fact]
    public async Task The_json_log_has_one_object_a_line_with_the_values_as_fields()
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_LOG__FORMAT"] = "json" } };
        await gateway.ServeAsync();

        gateway.Get<ILogger<Health>>().LogWarning(new IOException("two\nlines"), "{Source} gave {Added}", "a\nb", 3);

        await gateway.StopAsync();
        var entries = gateway.LogText.Split('\n').Where(line => line.StartsWith('{')).Select(line => JsonElement.Parse(line));
        var entry = entries.Single(found => found.TryGetProperty("added", out _));
        Assert.Equal(
            ("warning", "a\nb", 3),
            (entry.GetProperty("level").GetString(), entry.GetProperty("source").GetString(), entry.GetProperty("added").GetInt32()));
        Assert.Contains("two\nlines", entry.GetProperty("exception").GetString());
    }

    private static async Task<double?> MetricAsync(TestGateway gateway, string name, string label = "") =>
        (await gateway.Http.GetStringAsync("/metrics")).Split('\n')
            .Where(line => line.Split('{', ' ')[0] == name && line.Contains(label))
            .Select(line => line[Math.Max(line.LastIndexOf('}') + 1, name.Length)..].Trim().Split(' ')[0])
            .Select(figure => (double?)double.Parse(figure, CultureInfo.InvariantCulture))
            .SingleOrDefault();
}
