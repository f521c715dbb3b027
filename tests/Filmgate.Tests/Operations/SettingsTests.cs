using System.Text.RegularExpressions;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed partial class SettingsTests
{
    [Theory]
    [InlineData("FILMGATE_DATABASE", "oracle", "FILMGATE_DATABASE")]
    [InlineData("FILMGATE_DATABASE", "postgres", "FILMGATE_CONNECTION")]
    [InlineData("FILMGATE_CONNECTION", "Host=127.0.0.1;Password=hunter2", "FILMGATE_DATABASE")]
    [InlineData("FILMGATE_LOG__LEVEL", "3", "FILMGATE_LOG__LEVEL")]
    [InlineData("FILMGATE_LOG__FORMAT", "xml", "FILMGATE_LOG__FORMAT")]
    [InlineData("FILMGATE_ADMIN_EMAIL", "desk", "FILMGATE_ADMIN_EMAIL")]
    [InlineData("FILMGATE_BASE_URL", "films", "FILMGATE_BASE_URL")]
    [InlineData("FILMGATE_OAI__PAGE_SIZE", "0", "FILMGATE_OAI__PAGE_SIZE")]
    [InlineData("FILMGATE_HARVEST__RETRIES", "many", "FILMGATE_HARVEST__RETRIES")]
    [InlineData("FILMGATE_PROXY__TRUSTED", "the proxy", "FILMGATE_PROXY__TRUSTED")]
    public async Task A_bad_value_stops_the_start_and_is_named(string variable, string value, string named)
    {
        await using var gateway = new TestGateway { Environment = { [variable] = value } };

        var failure = await Assert.ThrowsAsync<Xunit.Sdk.FailException>(() => gateway.ServeAsync());

        Assert.Contains($"({named})", failure.Message);
        Assert.DoesNotContain("hunter2", failure.Message);
    }

    [Theory]
    [InlineData("postgres", "Hots=127.0.0.1;Password=hunter2")]
    [InlineData("sqlserver", "Password=hunter2;nonsense")]
    public async Task A_connection_string_that_cannot_be_read_is_named_and_not_shown(string database, string connection)
    {
        await using var gateway = new TestGateway
        {
            Environment = { ["FILMGATE_DATABASE"] = database, ["FILMGATE_CONNECTION"] = connection },
        };

        var result = await gateway.RunAsync("source", "list");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains("FILMGATE_CONNECTION", result.Error);
        Assert.DoesNotContain("hunter2", result.Error);
    }

    [Fact]
    public async Task A_setting_that_nothing_reads_is_pointed_out()
    {
        await using var gateway = new TestGateway
        {
            Environment = { ["FILMGATE_LOG_LEVEL"] = "debug", ["FILMGATE_TEST_POSTGRES"] = "x", ["FILMGATE_BASE_URL"] = "" },
        };
        gateway.Folder.Write("data/filmgate.json", """
            { "Databse": "postgres", "PageSize": 5, "Zebra": 1, "Email": "x", "name": "Films", "Proxy": { "Trusted": ["10.0.0.1"] } }
            """);

        var result = await gateway.RunAsync("source", "list");

        Assert.Equal(
            [
                "Warning: Databse in filmgate.json is not a setting, and is ignored. Did you mean Database (FILMGATE_DATABASE)?",
                "Warning: Email in filmgate.json is not a setting, and is ignored.",
                "Warning: FILMGATE_LOG_LEVEL is not a setting, and is ignored. Did you mean Log:Level (FILMGATE_LOG__LEVEL)?",
                "Warning: PageSize in filmgate.json is not a setting, and is ignored. Did you mean Oai:PageSize (FILMGATE_OAI__PAGE_SIZE)?",
                "Warning: Zebra in filmgate.json is not a setting, and is ignored.",
            ],
            result.Error.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_setting_that_the_program_reads_is_on_the_list_of_known_ones()
    {
        var read = Directory.GetFiles(Path.Combine(Surroundings.Checkout, "src", "Gateway"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Reading().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value).ToHashSet();

        Assert.Contains("Oai:PageSize", read);
        Assert.Empty(read.Except(KnownSettings.Keys));
    }

    [GeneratedRegex("""[sS]ettings(?:\[|\.(?:Number|List|Wrong)\(|, )"([A-Z][\w:]+)"[\],)]""")]
    private static partial Regex Reading();
}
