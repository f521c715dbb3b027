using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public sealed class AddressSecretTests : HarvestRig
{
    private const string Key = "vrellikant";

    [Theory]
    [InlineData("https://example.org/oai", "https://example.org/oai", "https://example.org/oai")]
    [InlineData("http://[::1]:81/a@b/oai?page=oai", "http://[::1]:81/a@b/oai?page=oai", "http://[::1]:81/a@b/oai?page=oai")]
    [InlineData("https://example.org:8443/oai?apikey=K", "https://example.org:8443/oai", "https://example.org:8443/oai?apikey=***")]
    [InlineData("HTTP://example.org/?page=oai&W%53Key=K=", "HTTP://example.org/?page=oai", "HTTP://example.org/?page=oai&W%53Key=***")]
    [InlineData("https://example.org/oai?Kk==&verb=X", "https://example.org/oai?verb=X", "https://example.org/oai?***&verb=X")]
    [InlineData("https://example.org/oai?page=oai;key=K", "https://example.org/oai", "https://example.org/oai?page=***")]
    [InlineData("https://example.org/oai?mail=a@b.org#K", "https://example.org/oai", "https://example.org/oai?mail=***")]
    [InlineData("https://ann:K@example.org/oai", "https://example.org/oai", "https://example.org/oai")]
    [InlineData("https://ann:K/?@#K@example.org/oai", "https://example.org/oai", "https://example.org/oai")]
    [InlineData("https://K@example.org/oai;jsessionid=K", "https://example.org/oai", "https://example.org/oai")]
    [InlineData("https://example.org/oai/eyJzIjoiNzY1NDMyMTAiLCJ0=", "https://example.org/oai/***", "https://example.org/oai/***")]
    public void Whatever_may_be_a_key_is_removed_for_the_public_and_masked_for_staff(string address, string removed, string masked)
    {
        Assert.Equal(removed, AddressSecrets.Removed(address));
        Assert.Equal(removed, AddressSecrets.Removed(removed));
        Assert.Equal($"Cannot reach {masked}: no route.", AddressSecrets.Masked($"Cannot reach {address}: no route."));
    }

    [Fact]
    public async Task No_command_or_log_prints_the_key_and_the_partner_still_gets_it()
    {
        Partner.PageSize = Partner.Records.Count;
        var url = $"{Partner.Url}?apikey={Key}";
        List<CommandResult> results =
        [
            await Gateway.RunAsync("source", "add", "p", url, "--prefix", "none"),
            await Gateway.RunAsync("source", "add", "p", url, "--set", "none"),
            await Gateway.RunAsync("source", "add", "p", url),
            await Gateway.RunAsync("source", "preview", url, "--json"),
            await Gateway.RunAsync("source", "edit", "p", "--url", $"{Partner.Url}?apikey=***"),
            await Gateway.RunAsync("source", "edit", "p", "--url", $"{Partner.Url}/new?apikey=***"),
            await Gateway.RunAsync("harvest", "p"),
        ];
        Partner.OnListRequest(_ => true, http => http.Response.WriteAsync($"<html>The key {Key} has run out.</html>"));
        results.Add(await Gateway.RunAsync("harvest", "p", "--full"));
        Partner.OnListRequest(_ => true, http => http.Response.WriteAsync(Partner.Envelope($"<error code='badKey'>{Key}</error>")));
        results.Add(await Gateway.RunAsync("harvest", "p", "--full", "--json"));
        await using (var db = await DatabaseAsync())
        {
            Assert.Empty(await db.Set<RunRow>().Where(run => run.Error.Contains(Key)).ToListAsync());
            await db.Set<RunRow>().ExecuteUpdateAsync(set => set.SetProperty(run => run.Error, $"{url}&verb=Identify timed out."));
        }

        results.Add(await Gateway.RunAsync("source", "list"));
        results.Add(await Gateway.RunAsync("source", "show", "p", "--json"));

        Assert.Equal([1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0], results.Select(result => result.Code));
        Assert.All(results, result => Assert.DoesNotContain(Key, result.Output + result.Error));
        Assert.Contains("Give it whole", results[5].Error);
        Assert.Equal($"{Partner.Url}?apikey=***", results[^1].Json.At("url").GetString());
        Assert.All(Partner.Requests, request => Assert.Equal(Key, request.Query["apikey"]));
        Assert.All(await RecordsAsync(), record => Assert.DoesNotContain(Key, record.Content.Origin));
    }
}
