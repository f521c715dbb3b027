using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>
/// Two processes, each with a data folder and a temporary folder of its own as on two machines, share a database that neither found made.
/// </summary>
public abstract partial class ClusterTests : IAsyncLifetime
{
    private const string Password = "a long made-up password";

    private readonly TestDatabase database = new(TestDatabase.Chosen.Value);
    private readonly TestGateway[] nodes = [new(), new()];
    private readonly Dictionary<string, OaiHeader> copy = [];
    private Process[] processes;
    private string lastVisit = "2000-01-01T00:00:00Z";
    private int requests;

    public async Task InitializeAsync()
    {
        foreach (var node in nodes)
        {
            database.NameIn(node.Environment);
            node.Environment["TMPDIR"] = node.Folder.Path;
            node.Environment["FILMGATE_OAI__PAGE_SIZE"] = "7";
            node.Environment["FILMGATE_PASSWORD"] = Password;
        }

        processes = await Task.WhenAll(nodes.Select(node => node.ServeInOwnProcessAsync()));
    }

    public async Task DisposeAsync()
    {
        await Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));
        await database.DisposeAsync();
    }

    [Fact]
    public async Task When_the_harvesting_node_is_killed_the_other_finishes_and_callers_miss_nothing()
    {
        await using var harvest = await HeldHarvest.AddToAsync(nodes[0]);
        await WhileVisitingAsync(harvest.BeginAsync());
        var victim = Array.FindIndex(nodes, node => Directory.GetFiles(node.Folder.Path, "filmgate-lease-*").Length > 0);
        var key = (await nodes[victim].JsonAsync("key", "add", "k", "--role", "reader")).GetProperty("key").GetString();

        processes[victim].Kill();
        await processes[victim].WaitForExitAsync();
        harvest.Release();
        await WhileVisitingAsync(harvest.AssertFinishedAsync());

        processes[victim] = await nodes[victim].ServeInOwnProcessAsync();
        harvest.Partner.Change(1, record => record with { Title = "Retitled" });
        harvest.Partner.Change(2, record => record with { IsDeleted = true });
        await harvest.RequestAsync();
        await WhileVisitingAsync(Eventually.TrueAsync("the changes are in", harvest.HasEndedAsync));

        await using var db = (await nodes[0].OpenStoreAsync()).Staff();
        Assert.Equal(3, await db.Set<RunRow>().CountAsync());
        Assert.Equal((HeldHarvest.Records, 1), (copy.Count, copy.Values.Count(header => header.IsDeleted)));
        Assert.Equal(2, await db.Database.SqlQueryRaw<int>("SELECT 1 AS \"Value\" FROM QRTZ_SCHEDULER_STATE").CountAsync());
        foreach (var node in nodes)
        {
            Assert.Equal((await node.OaiHeadersAsync()).OrderBy(header => header.Id), copy.Values.OrderBy(header => header.Id));
            await Eventually.TrueAsync("the node's own index follows", async () =>
                await FoundAsync(node, "") == HeldHarvest.Records - 1 && await FoundAsync(node, "retitled") == 1);
            Assert.Equal(HttpStatusCode.OK, await StatusAsync(node, key));
            Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(node, key + "x"));
            Assert.True(!node.LogText.Contains("   at "), node.LogText);
        }
    }

    [Fact]
    public async Task A_form_from_one_node_signs_in_at_the_other_for_both()
    {
        await nodes[0].JsonAsync("user", "add", "ann", "--role", "admin");

        // Cookies know no ports, so this browser sends the same ones to both.
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
        using var stranger = await browser.GetAsync($"{nodes[0].Url}/admin");
        var token = FormToken().Match(await browser.GetStringAsync($"{nodes[0].Url}/admin/sign-in")).Groups[1].Value;
        using var form = new FormUrlEncodedContent(
            [new("Name", "ann"), new("Password", Password), new("__RequestVerificationToken", token)]);
        using var signedIn = await browser.PostAsync($"{nodes[1].Url}/admin/sign-in", form);

        Assert.Equal(HttpStatusCode.Redirect, stranger.StatusCode);
        var pages = await Task.WhenAll(nodes.Select(node => browser.GetStringAsync($"{node.Url}/admin")));
        Assert.All(pages, page => Assert.Contains("sign-out", page));
        await using var db = (await nodes[0].OpenStoreAsync()).Staff();
        Assert.Equal(1, await db.Set<ProtectionKeyRow>().CountAsync());
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\"[^>]* value=\"([^\"]+)")]
    private static partial Regex FormToken();

    private static async Task<int> FoundAsync(TestGateway node, string query) =>
        (await node.GetJsonAsync($"/api/search?q={query}")).GetProperty("total").GetInt32();

    private static async Task<HttpStatusCode> StatusAsync(TestGateway node, string key)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/odata/Works?$top=1");
        request.Headers.Authorization = new("Bearer", key);
        using var response = await node.Http.SendAsync(request);
        return response.StatusCode;
    }

    private async Task WhileVisitingAsync(Task work)
    {
        while (await Task.WhenAny(work, Task.Delay(300)) != work)
        {
            await VisitAsync();
        }

        await work;
        await VisitAsync();
    }

    /// <summary>One incremental harvest of the cluster, which sends each request to the next node that lives.</summary>
    private async Task VisitAsync()
    {
        var living = nodes.Where((_, at) => !processes[at].HasExited).ToList();
        var page = await living[requests++ % living.Count].OaiAsync($"verb=ListIdentifiers&metadataPrefix=oai_dc&from={lastVisit}");
        lastVisit = page.ResponseDate();
        page.Headers().ForEach(header => copy[header.Identifier] = header);
        while (page.Token() is { Length: > 0 } token)
        {
            page = await living[requests++ % living.Count].OaiAsync($"verb=ListIdentifiers&resumptionToken={token}");
            Assert.Empty(page.ErrorCodes());
            page.Headers().ForEach(header => copy[header.Identifier] = header);
        }
    }
}
