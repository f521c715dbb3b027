using System.Net;
using System.Text;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests.Harvesting;

public sealed class BadHttpTests : HarvestRig
{
    [Theory]
    [InlineData("500")]
    [InlineData("503")]
    [InlineData("429 with Retry-After")]
    [InlineData("503 with a date")]
    [InlineData("HTML page")]
    [InlineData("empty body")]
    [InlineData("cut off")]
    [InlineData("cut off between records")]
    [InlineData("connection dropped")]
    [InlineData("silence")]
    public async Task A_passing_fault_is_retried_with_the_same_token(string fault)
    {
        Gateway.Environment["FILMGATE_HARVEST__TIMEOUT_SECONDS"] = fault == "silence" ? "2" : "30";
        await AddAsync();
        Partner.OnListRequest(number => number == 2, async context =>
        {
            var (response, page) = (context.Response, Partner.Answer(context));
            response.StatusCode = char.IsDigit(fault[0]) ? int.Parse(fault[..3], null) : 200;
            response.Headers.Date = "Mon, 15 Jun 2099 12:00:00 GMT";
            response.Headers.RetryAfter =
                fault switch { "429 with Retry-After" => "0", "503 with a date" => "Mon, 15 Jun 2099 12:00:01 GMT", _ => null };
            response.ContentLength = fault == "connection dropped" ? page.Length : null;
            await response.WriteAsync(fault switch
            {
                "HTML page" => "<!DOCTYPE html><html><body><h1>Back soon</h1></body></html>",
                "cut off" or "connection dropped" or "silence" => page[..(page.Length / 2)],
                "cut off between records" => page[..page.LastIndexOf("<record>", StringComparison.Ordinal)],
                _ => "",
            });
            await Task.Delay(fault == "silence" ? Timeout.Infinite : 0, context.RequestAborted);
        });

        await HarvestAsync("complete added=10");

        Assert.Equal([null, "4||", "4||", "8||"], Partner.ListRequests.Select(query => query.GetValueOrDefault("resumptionToken")));
    }

    [Theory]
    [InlineData(401, 1, "HTTP 401 Unauthorized). It may want credentials")]
    [InlineData(403, 1, "HTTP 403")]
    [InlineData(404, 9, "HTTP 404 Not Found. Check the address")]
    [InlineData(302, 1, "names no web address")]
    [InlineData(502, 14, "HTTP 502")]
    [InlineData(200, 14, "not an OAI-PMH response; it begins: <html>Closed")]
    public async Task A_lasting_fault_ends_the_run_with_its_cause(int status, int requests, string message)
    {
        await AddAsync();
        Partner.OnListRequest(_ => true, context =>
        {
            context.Response.StatusCode = status;
            return context.Response.WriteAsync("<html>Closed</html>");
        });

        var result = await HarvestAsync("failed");

        Assert.Contains(message, result.Error);
        Assert.Equal(requests, Partner.ListRequests.Count());
        Assert.Contains(message, (await ShowAsync()).GetProperty("runs")[0].GetProperty("error").GetString());
    }

    [Fact]
    public async Task Pauses_between_retries_start_near_one_second_and_double()
    {
        var (clock, pauses) = (new FakeTimeProvider(), new List<double>());
        var handler = new FakeHandler(_ => new HttpResponseMessage(HttpStatusCode.BadGateway));
        var settings = new HarvestSettings { TimeoutSeconds = 3600 };
        using var client = new OaiClient(new PartnerAddress("http://192.0.2.1/oai"), settings, clock, handler)
        {
            OnRetry = (_, pause) => Task.Run(() => pauses.Add(pause.TotalSeconds)),
        };

        var asking = client.AskAsync([("verb", "Identify")], default);
        await Eventually.TrueAsync("it gives up", () =>
        {
            clock.Advance(TimeSpan.FromSeconds(20));
            return Task.FromResult(asking.IsCompleted);
        });

        await Assert.ThrowsAsync<PartnerException>(() => asking);
        Assert.Equal([1, 2, 4, 8, 16], pauses, (meant, actual) => Math.Abs(meant - actual) <= meant / 9);
    }

    [Fact]
    public async Task A_long_Retry_After_is_remembered_by_the_next_run()
    {
        await AddAsync();
        Partner.OnListRequest(number => number == 2, context =>
        {
            (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (429, "86400");
            return Task.CompletedTask;
        });
        await HarvestAsync("failed added=4");
        Partner.Requests.Clear();

        var result = await HarvestAsync("failed");

        Assert.Contains("will not be asked again before", result.Error);
        Assert.Empty(Partner.Requests);
        Assert.InRange(
            (await ShowAsync()).GetProperty("notBefore").GetDateTime(), DateTime.UtcNow.AddHours(23), DateTime.UtcNow.AddHours(24));
    }

    [Fact]
    public async Task An_OAI_error_counts_whatever_status_it_comes_under()
    {
        Partner.ErrorStatus = 404;
        await AddAsync();
        await HarvestAsync("complete added=10");

        await HarvestAsync("complete");
    }

    [Fact]
    public async Task Credentials_go_to_the_partner_and_nowhere_else()
    {
        await using var other = await TestPartner.StartAsync();
        var shown = await Gateway.RunAsync("source", "add", "p", Partner.Url.Replace("://", "://ann:sword%20fish@") + "?verb=Identify");
        Partner.OnListRequest(_ => true, context => Task.Run(() => context.Response.Redirect(other.Url + context.Request.QueryString)));

        var harvested = await HarvestAsync("complete added=10");

        Assert.All(Partner.Requests, request =>
        {
            Assert.Equal("Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes("ann:sword fish")), request.Headers["Authorization"]);
            Assert.StartsWith("Filmgate/", request.Headers["User-Agent"]);
            Assert.Equal("admin@filmgate.invalid", request.Headers["From"]);
            Assert.Contains("identity", request.Headers["Accept-Encoding"]);
        });
        var listed = await Gateway.JsonAsync("source", "list");
        Assert.DoesNotContain("sword", $"{shown.Output}{shown.Error}{harvested.Output}{harvested.Error}{await ShowAsync()}{listed}");
        await Gateway.JsonAsync("source", "edit", "p", "--token", "t0ken");
        Assert.Equal("Bearer t0ken", Partner.Requests.Last().Headers["Authorization"]);
        await Gateway.JsonAsync("source", "edit", "p", "--url", other.Url);
        Assert.Equal(5, other.Requests.Count(request => !request.Headers.ContainsKey("Authorization")));
        Assert.Equal(5, other.Requests.Count);
    }

    [Fact]
    public async Task A_redirect_that_forgets_the_arguments_is_followed_with_them_and_a_circle_is_not()
    {
        Partner.Intercept = (context, _) =>
        {
            if (context.Request.Path != "/moved")
            {
                context.Response.Redirect(context.Request.Path == "/oai" ? "/moved" : "/circle", permanent: true);
            }

            return Task.FromResult(context.Request.Path != "/moved");
        };
        await AddAsync();

        await HarvestAsync("complete added=10");

        Assert.Contains("in a circle", (await Gateway.RunAsync("source", "add", "q", Partner.Url + "2")).Error);
    }

    [Fact]
    public async Task A_token_too_long_for_a_URL_is_posted()
    {
        Partner.TokenPrefix = new string('t', 10_000);
        await AddAsync();

        await HarvestAsync("complete added=10");
    }

    // The handler answers everything itself: no connection is made, and no name is looked up.
    [Theory]
    [InlineData("http://192.0.2.1/oai", "http://127.0.0.1/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://localhost/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://2130706433/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://10.1.2.3/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://169.254.1.1/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://[::1]/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://[::ffff:192.168.0.1]/oai", false)]
    [InlineData("http://192.0.2.1/oai", "http://[fd00::1]/oai", false)]
    [InlineData("http://192.0.2.1/oai", "file:///oai.xml", false)]
    [InlineData("http://192.0.2.1/oai", "https://198.51.100.1/oai", true)]
    [InlineData("http://10.0.0.1/oai", "http://10.0.0.2/oai", true)]
    public async Task A_redirect_may_not_lead_from_a_public_address_to_a_private_one(string from, string to, bool isFollowed)
    {
        var requests = 0;
        var handler = new FakeHandler(_ => ++requests == 1
            ? new HttpResponseMessage(HttpStatusCode.Found) { Headers = { Location = new Uri(to) } }
            : new HttpResponseMessage { Content = new StringContent("<OAI-PMH><Identify/></OAI-PMH>") });
        using var client = new OaiClient(new PartnerAddress(from), new HarvestSettings(), TimeProvider.System, handler);

        var failure = await Record.ExceptionAsync(() => client.AskAsync([("verb", "Identify")], default));

        Assert.Equal(isFollowed ? (2, null) : (1, typeof(PartnerException)), (requests, failure?.GetType()));
    }

    private sealed class FakeHandler(Func<HttpRequestMessage, HttpResponseMessage> answer) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(answer(request));
    }
}
