using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Harvesting;

/// <summary>A gateway and a partner with ten records in pages of four. The gateway retries without real pauses.</summary>
public abstract class HarvestRig : IAsyncLifetime
{
    private protected TestGateway Gateway { get; } = new() { Environment = { ["FILMGATE_HARVEST__RETRY_MILLISECONDS"] = "1" } };

    private protected TestPartner Partner { get; private set; }

    private protected static string[] AllTitles { get; } = [.. Enumerable.Range(1, 10).Select(number => $"Film {number}")];

    public async Task InitializeAsync() => Partner = await TestPartner.StartAsync();

    public async Task DisposeAsync()
    {
        await Gateway.DisposeAsync();
        await Partner.DisposeAsync();
    }

    /// <summary>The status and the counts that are not zero, such as "partial added=9 rejected=1".</summary>
    private protected static string Outcome(JsonElement report) => string.Join(
        ' ',
        "added updated unchanged deleted rejected repaired skipped".Split(' ').Where(count => report.GetProperty(count).GetInt32() > 0)
            .Select(count => $"{count}={report.GetProperty(count)}").Prepend(report.GetProperty("status").GetString()));

    private protected Task<JsonElement> AddAsync(params string[] options) =>
        Gateway.JsonAsync(["source", "add", "p", Partner.Url, .. options]);

    /// <summary>Runs a command that takes records in, and checks its outcome and that the exit code agrees.</summary>
    private protected async Task<CommandResult> ExpectAsync(string outcome, params string[] command)
    {
        var result = await Gateway.RunAsync([.. command, "--json"]);
        Assert.True(outcome == Outcome(result.Json), $"Expected {outcome}, but it was {Outcome(result.Json)}.\n{result.Error}");
        Assert.Equal(outcome.Split(' ')[0] switch { "complete" => 0, "partial" => 3, _ => 1 }, result.Code);
        Assert.DoesNotContain("   at ", result.Error);
        return result;
    }

    private protected Task<CommandResult> HarvestAsync(string outcome, params string[] options) =>
        ExpectAsync(outcome, ["harvest", "p", .. options]);

    private protected Task<JsonElement> ShowAsync(string name = "p") => Gateway.JsonAsync("source", "show", name);

    /// <summary>Listed, held and the reasons for the difference, such as "10 9 rejected=1".</summary>
    private protected async Task<string> CensusAsync()
    {
        var census = (await ShowAsync()).GetProperty("census");
        var lines = "notHeld notListed outdated".Split(' ').SelectMany(kind => census.GetProperty(kind).EnumerateArray())
            .Select(line => $" {line.GetProperty("reason")}={line.GetProperty("count")}");
        return $"{census.GetProperty("listed")} {census.GetProperty("held")}{string.Concat(lines)}";
    }

    private protected async Task<CatalogueContext> DatabaseAsync() => (await Gateway.OpenStoreAsync()).Staff();

    /// <summary>The records that are not deleted, oldest first.</summary>
    private protected async Task<List<RecordRow>> RecordsAsync()
    {
        await using var db = await DatabaseAsync();
        return await db.Set<RecordRow>().Include(row => row.Content).Where(row => !row.IsDeleted).OrderBy(row => row.Id).ToListAsync();
    }

    private protected async Task<List<string>> TitlesAsync() =>
        (await RecordsAsync()).ConvertAll(row => CatalogueXml.Read(row.Content.Document).Root.DisplayTitle());

    private protected async Task<int> SearchableAsync(string query = "") =>
        (await Gateway.JsonAsync("search", query)).GetProperty("total").GetInt32();
}
