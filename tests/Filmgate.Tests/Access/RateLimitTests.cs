using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed class RateLimitTests
{
    [Fact]
    public async Task Past_the_limit_harvesters_get_503_and_others_429_while_keys_and_health_checks_pass()
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_RATE_LIMIT__PER_MINUTE"] = "1" } };
        await gateway.ServeAsync();
        Assert.Equal(200, (await new Caller().GetAsync(gateway, "/oai?verb=Identify")).Status);

        // No proxy is trusted, so the header buys no fresh allowance.
        var oai = await From("192.0.2.1").GetAsync(gateway, "/oai/union?verb=Identify");
        Assert.Equal(503, oai.Status);
        Assert.Matches(@"Retry-After: [1-9]\d*", oai.Headers);
        Assert.Equal(429, (await new Caller().GetAsync(gateway, "/odata/Works")).Status);
        Assert.Equal(429, (await Caller.WithKey("wrong").GetAsync(gateway, "/odata/Works")).Status);
        Assert.Equal(200, (await new Caller().GetAsync(gateway, "/health")).Status);
        var key = await gateway.Get<ApiKeys>().AddAsync("script", StaffRole.Reader, default);
        Assert.Equal(200, (await Caller.WithKey(key).GetAsync(gateway, "/odata/Works")).Status);
    }

    [Fact]
    public async Task Behind_a_trusted_proxy_each_client_has_its_own_allowance_under_the_prefix()
    {
        await using var gateway = new TestGateway
        {
            Environment =
            {
                ["FILMGATE_RATE_LIMIT__PER_MINUTE"] = "1",
                ["FILMGATE_RATE_LIMIT__SIGN_INS_PER_MINUTE"] = "1",
                ["FILMGATE_RATE_LIMIT__EXEMPT"] = "198.51.100.0/24",
                ["FILMGATE_PROXY__TRUSTED"] = "127.0.0.1",
                ["FILMGATE_PATH_BASE"] = "/films/",
            },
        };
        await gateway.ServeAsync();
        Assert.Contains($"{gateway.Url}/films/admin/setup?token=", gateway.LogText);
        (string Client, string Path, int Status)[] calls =
        [
            ("192.0.2.1", "/films/oai?verb=Identify", 200), ("192.0.2.1", "/films/oai?verb=Identify", 503),
            ("192.0.2.1", "/oai?verb=Identify", 503),
            ("198.51.100.9, 192.0.2.1", "/films/api/search", 429), ("192.0.2.2", "/api/search", 200),
            ("2001:db8::1", "/films", 200), ("2001:db8::2", "/films", 429),
            ("198.51.100.9", "/films/api/search", 200), ("198.51.100.9", "/films/api/search", 200),
        ];
        foreach (var call in calls)
        {
            Assert.Equal(call, call with { Status = (await From(call.Client).GetAsync(gateway, call.Path)).Status });
        }

        Assert.NotEqual(429, (await From("192.0.2.1").SendAsync(gateway, "POST", "/films/admin/sign-in")).Status);
        Assert.Equal(429, (await From("192.0.2.1").SendAsync(gateway, "POST", "/films/admin/sign-in")).Status);

        var key = await gateway.Get<ApiKeys>().AddAsync("script", StaffRole.Editor, default);
        var proxied = new Caller(
            $"Authorization: Bearer {key}", "X-Forwarded-For: 192.0.2.1", "X-Forwarded-Proto: https", "X-Forwarded-Host: archive.example");
        var created = await proxied.SendAsync(gateway, "POST", "/films/odata/Works", """{"Title": "A"}""");
        Assert.Contains("Location: https://archive.example/films/odata/Works(", created.Headers);
        Assert.Contains("<baseURL>https://archive.example/films/oai<", (await proxied.GetAsync(gateway, "/oai?verb=Identify")).Body);
    }

    [Fact]
    public async Task The_default_limits_spare_this_machine_but_not_the_clients_of_a_proxy_on_it()
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_PROXY__TRUSTED"] = "127.0.0.0/8" } };
        await gateway.ServeAsync();
        Assert.DoesNotContain(429, await SignInsAsync(new Caller()));
        Assert.Contains(429, await SignInsAsync(From("192.0.2.1")));

        async Task<IEnumerable<int>> SignInsAsync(Caller caller) =>
            (await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => caller.SendAsync(gateway, "POST", SignIns.Path))))
                .Select(reply => reply.Status);
    }

    [Theory]
    [InlineData("FILMGATE_PROXY__TRUSTED", "proxy.example")]
    [InlineData("FILMGATE_PATH_BASE", "https://archive.example/films")]
    public async Task A_bad_setting_stops_the_start_and_is_named(string variable, string value)
    {
        await using var gateway = new TestGateway { Environment = { [variable] = value } };
        var result = await gateway.RunAsync("serve", "--urls", "http://127.0.0.1:0");
        Assert.Equal((Exit.Failed, true), (result.Code, result.Error.Contains(variable, StringComparison.Ordinal)));
    }

    private static Caller From(string client) => new($"X-Forwarded-For: {client}");
}
