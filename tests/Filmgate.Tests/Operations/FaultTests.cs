using System.Diagnostics;
using System.Net;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Npgsql;

namespace Filmgate.Tests;

/// <summary>Each fault strikes in mid-harvest.</summary>
public sealed class FaultTests
{
    [FactNeeding(Need.Postgres)]
    public async Task The_database_goes_away_and_comes_back()
    {
        await using var direct = new TestGateway { Database = DatabaseKind.Postgres };
        await using var harvest = await HeldHarvest.AddToAsync(direct);
        var address = new NpgsqlConnectionStringBuilder(direct.Variables()["FILMGATE_CONNECTION"]);
        using var cable = new Cable(address.Host, address.Port);
        (address.Host, address.Port) = ("127.0.0.1", cable.Port);
        await using var gateway = new TestGateway
        {
            Environment = { ["FILMGATE_DATABASE"] = "postgres", ["FILMGATE_CONNECTION"] = address.ConnectionString },
        };
        await gateway.ServeAsync();
        await harvest.BeginAsync();

        // The catalogue is new, and nothing can be searched in an outage that comes before its first index.
        await Eventually.TrueAsync("there is an index", () => Task.FromResult(gateway.Get<IndexFolder>().SavedState() is not null));

        cable.Unplug();
        harvest.Release();

        Assert.Equal((503, "unavailable"), await gateway.HealthAsync());
        foreach (var path in new[] { "/oai?verb=Identify", "/odata/Works", "/works/2" })
        {
            using var response = await gateway.Http.GetAsync(path);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
            Assert.Equal(TimeSpan.FromSeconds(10), response.Headers.RetryAfter?.Delta);
            Assert.Contains("The database is not answering. Try again shortly.", await response.Content.ReadAsStringAsync());
        }

        Assert.Contains("<h1", await gateway.Http.GetStringAsync("/search?q=film"));
        Assert.Matches(@"filmgate_up\S* 0", await gateway.Http.GetStringAsync("/metrics"));
        Assert.Contains("The database is not answering", (await gateway.RunAsync("source", "list")).Error);
        await LoggedAsync(gateway, "was cut short");

        cable.Plug();

        await gateway.OaiAsync("verb=Identify");
        await harvest.AssertFinishedAsync();
        await RecoveredAsync(gateway);
        Assert.Contains("answering again", gateway.LogText);
    }

    /// <summary>A limit on the size of the process's files stands in for the full disk, which only root could arrange.</summary>
    [FactNeeding(Need.Linux)]
    public async Task The_disk_fills_and_is_freed()
    {
        await using var gateway = new TestGateway { Launcher = ["env", "--ignore-signal=XFSZ"] };
        await using var harvest = await HeldHarvest.AddToAsync(gateway);
        var server = await gateway.ServeInOwnProcessAsync();
        await harvest.BeginAsync();

        await RunAsync("prlimit", $"--pid={server.Id}", "--fsize=1:");
        harvest.Release();

        await Eventually.TrueAsync("health tells", async () => await gateway.HealthAsync() == (200, "degraded"));
        Assert.Contains("disk is full", await gateway.Http.GetStringAsync("/health"));
        Assert.Equal(HeldHarvest.Records / 2, (await gateway.OaiHeadersAsync()).Count);
        await LoggedAsync(gateway, "disk is full");

        await RunAsync("prlimit", $"--pid={server.Id}", "--fsize=unlimited:");

        await harvest.AssertFinishedAsync();
        await RecoveredAsync(gateway);
    }

    [FactNeeding(Need.Linux)]
    public async Task The_server_is_terminated_and_started_again()
    {
        await using var gateway = new TestGateway();
        await using var harvest = await HeldHarvest.AddToAsync(gateway);
        var server = await gateway.ServeInOwnProcessAsync();
        await harvest.BeginAsync();

        await RunAsync("sh", "-c", $"kill -TERM {server.Id}");
        await server.WaitForExitAsync();

        Assert.Equal(Exit.Done, server.ExitCode);
        Assert.Contains("What was stored so far is kept", gateway.LogText);
        harvest.Release();
        await gateway.ServeAsync();
        await harvest.AssertFinishedAsync();
        await RecoveredAsync(gateway);
    }

    private static Task LoggedAsync(TestGateway gateway, string words) =>
        Eventually.TrueAsync($"the log says \"{words}\"", () => Task.FromResult(gateway.LogText.Contains(words)));

    private static async Task RecoveredAsync(TestGateway gateway)
    {
        await Eventually.TrueAsync("all is searchable", async () =>
            (await gateway.GetJsonAsync("/api/search")).GetProperty("total").GetInt32() == HeldHarvest.Records);
        Assert.Equal((200, "ready"), await gateway.HealthAsync());
        Assert.True(!gateway.LogText.Contains("   at "), gateway.LogText);
    }

    private static async Task RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(program, arguments);
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }
}
