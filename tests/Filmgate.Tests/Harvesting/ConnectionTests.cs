using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Harvesting;

/// <summary>Partners that must be approached in a way of their own.</summary>
public sealed class ConnectionTests : HarvestRig
{
    private const string Key = "made-up-key";

    [Theory]
    [InlineData(405)]
    [InlineData(403)]
    [InlineData(404)]
    [InlineData(500)]
    [InlineData(200)]
    public async Task A_partner_that_takes_only_POST_gets_it_from_then_on(int statusOfGet)
    {
        Partner.Faults = new PartnerFaults { StatusOfGet = statusOfGet };
        await AddAsync();
        var refused = Partner.Faults.Shown;

        await HarvestAsync("complete added=10");

        Assert.Equal(refused, Partner.Faults.Shown);
    }

    [Theory]
    [InlineData(Symptom.ServerError)]
    [InlineData(Symptom.HtmlPage)]
    [InlineData(Symptom.CutOff)]
    [InlineData(Symptom.BadArgument)]
    public async Task A_partner_without_Identify_is_harvested_by_days(Symptom symptom)
    {
        Partner.Faults = new PartnerFaults { BrokenVerbs = ["Identify"], Symptom = symptom };
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Change(1, record => record with { Title = "Renamed" });
        Partner.Requests.Clear();

        await HarvestAsync("complete updated=1");

        Assert.Equal("2020-06-14", Partner.ListRequests.Single()["from"]);
        Assert.Equal(1, Partner.Asked("Identify"));
    }

    [Fact]
    public async Task A_headers_value_goes_to_the_partner_and_nowhere_else()
    {
        await using var other = await TestPartner.StartAsync();
        Partner.Faults = new PartnerFaults { Key = Key };
        List<CommandResult> results = [await Gateway.RunAsync("source", "add", "p", Partner.Url, "--header", $"X-Key: {Key}")];
        results.Add(await HarvestAsync("complete added=10"));
        Partner.OnListRequest(_ => true, context => Task.Run(() => context.Response.Redirect(other.Url + context.Request.QueryString)));
        results.Add(await HarvestAsync("complete unchanged=10", "--full"));
        Partner.Behave();
        Partner.Faults = new PartnerFaults { Key = "another" };
        results.Add(await HarvestAsync("failed"));
        results.Add(await Gateway.RunAsync("source", "edit", "p", "--header", Key));
        results.Add(await Gateway.RunAsync("source", "show", "p"));
        results.Add(await Gateway.RunAsync("source", "show", "p", "--json"));
        results.Add(await Gateway.RunAsync("source", "remove", "p"));

        var said = string.Concat(results.Select(result => result.Output + result.Error));
        Assert.Contains("Unknown key ***", said);
        Assert.Contains("Headers:     X-Key", said);
        Assert.DoesNotContain(Key, said);
        Assert.Equal(3, other.Requests.Count(request => !request.Headers.ContainsKey("X-Key")));
        await using var db = await DatabaseAsync();
        Assert.All(await db.Set<RunRow>().ToListAsync(), run => Assert.DoesNotContain(Key, $"{run.RemovedPartner}{run.Error}"));
    }

    [Fact]
    public async Task A_header_does_not_follow_the_source_to_another_host()
    {
        await using var other = await TestPartner.StartAsync();
        await AddAsync("--header", $"X-Key: {Key}", "--header", "User-Agent: Ours");
        Assert.Equal("Ours", Partner.Requests.Last().Headers["User-Agent"]);

        await Gateway.JsonAsync("source", "edit", "p", "--url", other.Url);

        Assert.NotEmpty(other.Requests);
        Assert.DoesNotContain(other.Requests, request => request.Headers.ContainsKey("X-Key"));
    }

    [Theory]
    [InlineData("--header", "X-Key", "needs a name without spaces and a value")]
    [InlineData("--header", "X-Key: a\r\nHost: b", "cannot hold line breaks")]
    [InlineData("--header", "Content-Length: 0", "cannot be set")]
    [InlineData("--proxy", "ftp://127.0.0.1", "A proxy's address must be")]
    [InlineData("--ca-file", "nowhere.pem", "There is no file nowhere.pem")]
    [InlineData("--full-days", "-1", "from 0 (never) to 3650")]
    public async Task A_setting_that_cannot_work_is_refused_before_anything_is_sent(string option, string value, string message)
    {
        var result = await Gateway.RunAsync("source", "add", "p", Partner.Url, option, value);

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(message, result.Error);
        Assert.Empty(Partner.Requests);
    }

    [Fact]
    public async Task A_private_authority_is_trusted_for_its_source_and_its_host_only()
    {
        using var authority = NewAuthority("Made-up authority");
        using var stranger = NewAuthority("Another authority");
        await using var secure = await TestPartner.StartAsync(certificate: Issue(authority, IPAddress.Loopback));
        await using var misnamed = await TestPartner.StartAsync(certificate: Issue(authority, IPAddress.IPv6Loopback));
        var pem = Gateway.Folder.Write("authority.pem", authority.ExportCertificatePem());
        var wrong = Gateway.Folder.Write("another.pem", stranger.ExportCertificatePem());
        await File.WriteAllBytesAsync(Gateway.Folder["authority.cer"], authority.RawData);

        await Gateway.JsonAsync("source", "add", "p", secure.Url, "--ca-file", pem);
        File.Delete(pem);

        await HarvestAsync("complete added=10");
        var der = await Gateway.JsonAsync("source", "add", "der", secure.Url, "--ca-file", Gateway.Folder["authority.cer"]);
        Assert.Equal("Made-up authority", der.GetProperty("authorities")[0].GetString());
        Assert.Contains("--ca-file", (await Gateway.RunAsync("source", "add", "q", secure.Url)).Error);
        Assert.Contains("Cannot reach", (await Gateway.RunAsync("source", "add", "q", secure.Url, "--ca-file", wrong)).Error);
        Assert.Contains("Cannot reach", (await Gateway.RunAsync("source", "edit", "p", "--url", misnamed.Url)).Error);
    }

    [Fact]
    public async Task A_proxy_carries_every_request_and_its_password_is_not_shown()
    {
        // It answers in the partner's place, with three records where the partner has ten.
        await using var proxy = await TestPartner.StartAsync(records: 3);
        proxy.Intercept = (context, _) =>
        {
            var isKnown = context.Request.Headers.ProxyAuthorization == $"Basic {Convert.ToBase64String("ann:sword fish"u8)}";
            context.Response.StatusCode = isKnown ? 200 : 407;
            context.Response.Headers.ProxyAuthenticate = "Basic realm=\"proxy\"";
            return Task.FromResult(!isKnown);
        };
        var address = new Uri(proxy.Url).Authority;
        Assert.Contains("wants a password", (await Gateway.RunAsync("source", "add", "p", Partner.Url, "--proxy", address)).Error);

        var added = await AddAsync("--proxy", $"http://ann:sword%20fish@{address}");

        await HarvestAsync("complete added=3");
        Assert.Equal($"http://***@{address}", added.GetProperty("proxy").GetString());
        Assert.Empty(Partner.Requests);
        await Gateway.JsonAsync("source", "edit", "p", "--proxy", "none");
        await HarvestAsync("complete added=7 unchanged=3", "--full");
    }

    [Fact]
    public async Task Hundreds_of_pages_of_sets_are_read_only_to_show_that_a_set_is_not_among_them()
    {
        Partner.EmptySets = 1200;

        await AddAsync("--set", "even");
        await HarvestAsync("complete added=5");
        await HarvestAsync("complete");

        Assert.InRange(Partner.Asked("ListSets"), 1, 20);
        Assert.Contains("has no set 'odd'", (await Gateway.RunAsync("source", "edit", "p", "--set", "odd")).Error);
        await Gateway.JsonAsync("source", "edit", "p", "--set", "empty1100");
    }

    private static X509Certificate2 NewAuthority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
    }

    private static X509Certificate2 Issue(X509Certificate2 authority, IPAddress host)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Made-up archive", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(host);
        request.CertificateExtensions.Add(names.Build());
        using var issued = request.Create(authority, DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1), [1]);
        using var withKey = issued.CopyWithPrivateKey(key);
        return X509CertificateLoader.LoadPkcs12(withKey.Export(X509ContentType.Pkcs12), password: null);
    }
}
