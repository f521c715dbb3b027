using System.Net;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Filmgate.Tests.Admin;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

[Collection(nameof(OwnSite))]
public sealed class ArchiveTests(OwnSite site)
{
    private TestGateway Gateway => site.Gateway;

    [FactNeeding(Need.Chromium)]
    public async Task Each_holder_is_asked_with_its_own_reference_whether_it_is_a_source_or_not()
    {
        var id = await Gateway.PutAsync("salt", Work("Salt &amp; Rope?", Copy("PIER MUSEUM", "P-1") + Copy("Tøn/Hall", "T-2")), "pier");
        await using var tab = await Browser.OpenAsync(Gateway.Url, phone: true);
        var page = tab.Page;

        await page.GotoAsync($"works/{id}");
        await page.Locator(".holders li").First.FollowAsync("Ask the holder");
        Assert.Equal($"Salt & Rope? Reference: P-1 {Gateway.Url}/works/{id}", await page.ReadAsync("#ask blockquote"));
        Assert.StartsWith(
            "mailto:desk@pier.example.org?subject=Request%20for%20a%20viewing%3A%20Salt%20%26%20Rope%3F&body=",
            await page.GetByText("Write an e-mail").GetAttributeAsync("href"));

        await page.Locator("#ask").FollowAsync("Back to the work");
        await page.Locator(".holders li").Last.FollowAsync("Ask the holder");
        Assert.Equal("Tøn/Hall", await page.ReadAsync("h1"));
        Assert.Matches("Reference: T-2 .*no address for this archive", await page.ReadAsync("#ask"));
        await tab.AssertAccessibleAsync();
        await page.Locator("#ask").FollowAsync("Pier Museum");
        Assert.Contains("Salt & Rope?", await page.ReadAsync("#ask blockquote"));
    }

    [Fact]
    public async Task An_organization_in_a_note_holds_the_copies_that_name_no_holder()
    {
        const string Copies = "<item><identifier>K-4</identifier><note type='Organization'>Coast Radio</note></item>"
            + "<item><holder>Tape Library</holder><note type='organization'>Tape Library Trust</note></item>"
            + "<item><note type='organization' private='true'>Quiet Lender</note></item>";
        var id = await site.ImportAsync("pier", Work("Shipping Forecast", Copies));

        var asked = Pages.Links(await Gateway.PageAsync($"/works/{id}")).Where(link => link.Contains("?work=", StringComparison.Ordinal));
        Assert.Equal([$"/holders/coast-radio?work={id}", $"/holders/tape-library?work={id}", $"/archives/pier?work={id}"], asked);
        Assert.Contains("Reference: K-4", await Gateway.PageAsync($"/holders/coast-radio?work={id}"));
        Assert.Contains("Shipping Forecast", await Gateway.PageAsync("/holders/coast-radio"));
        Assert.DoesNotMatch("Library Trust|Quiet Lender", await Gateway.PageAsync("/archives"));
    }

    [Fact]
    public async Task A_work_without_copies_leads_to_its_source_whatever_that_is_called()
    {
        var id = await Gateway.PutAsync("lost", "<work><title>Lost Reel</title><identifier>L-9</identifier></work>", "a/b & c?");
        var links = Pages.Links(await Gateway.PageAsync($"/works/{id}"));
        var ask = links.Single(link => link.EndsWith($"?work={id}", StringComparison.Ordinal));
        Assert.Contains("Reference: L-9", await Gateway.PageAsync(ask));
    }

    [Fact]
    public async Task Nothing_private_or_unpublished_gets_a_page_or_is_quoted()
    {
        const string Copies = "<item><identifier private='true'>SAFE-3</identifier><holder>Open House</holder></item>"
            + "<item private='true'><holder>Private Collector</holder></item>";
        var open = await Gateway.PutAsync("open", Work("Open Sea", Copies), "pier");
        var draft = await Gateway.PutAsync("draft", Work("Secret Draft", Copy("Hidden Vault", "H-1")), "donor", published: false);
        var unrelated = await Gateway.PutAsync("unrelated", "<work><title>Not Theirs</title></work>");
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);

        Assert.DoesNotMatch("(?i)donor|deal|Collector|Vault", await Gateway.PageAsync("/archives"));
        string[] missing = ["/archives/donor", $"/holders/hidden-vault?work={draft}", $"/holders/private-collector?work={open}"];
        foreach (var path in missing)
        {
            await Gateway.PageAsync(path, HttpStatusCode.NotFound);
        }

        Assert.DoesNotContain("SAFE-3", await Gateway.PageAsync($"/holders/open-house?work={open}"));
        Assert.DoesNotContain("Secret Draft", await Gateway.PageAsync($"/archives/pier?work={draft}"));
        Assert.DoesNotContain("Not Theirs", await Gateway.PageAsync($"/archives/pier?work={unrelated}"));
    }

    [Fact]
    public async Task An_admin_writes_a_page_corrects_it_and_takes_it_back()
    {
        const string Form = "archives/edit?source=quay";
        const string Save = "Save the page";
        await Gateway.PutAsync("crane", "<work><title>Crane</title></work>", "quay");
        await Gateway.PutAsync("plan", "<work><title>Plan</title></work>", "donor", published: false);
        await Gateway.Get<Users>().AddAsync("keeper", StaffRole.Admin, ConsoleFixture.Password, default);
        using var admin = new ConsoleClient(Gateway.Url);
        await admin.SendAsync("sign-in", "Sign in", ("Name", "keeper"), ("Password", ConsoleFixture.Password));
        Assert.Contains("The source donor None until it has a published record", (await admin.GetAsync("archives")).Text);
        (await admin.GetAsync("archives/edit?source=pier")).Says("Fixed: it is set by the variable FILMGATE_SITE__ARCHIVES__PIER__EMAIL");

        var refused = await admin.SendAsync(Form, Save, ("Viewing", "Knock <b>twice</b>"), ("Website", "https://me:secret@quay.example"));
        refused.Says("without a password", 422);
        Assert.DoesNotContain("Knock", await Gateway.PageAsync("/archives/quay"));

        (await admin.SendAsync(refused, Save, ("Website", "quay.example.org"), ("Name", "Quay Trust"))).Says("The page is saved");
        var saved = await Gateway.PageAsync("/archives/quay");
        Assert.Matches("(?s)Quay Trust.*Knock &lt;b&gt;twice.*href=\"https://quay.example.org/\"", saved);

        await admin.SendAsync(Form, Save, ("Viewing", ""));
        var page = await Gateway.PageAsync("/archives/quay");
        Assert.DoesNotContain("Knock", page);
        Assert.Contains("quay.example.org", page);
    }

    [Fact]
    public async Task A_harvest_keeps_the_partners_contact_up_to_date_and_one_on_this_machine_is_not_published()
    {
        await using var partner = await TestPartner.StartAsync(records: 1);
        await Gateway.JsonAsync("source", "add", "near", partner.Url);
        partner.Rewrite = text => text.Replace("<earliest", "<adminEmail>oai@near.example.org</adminEmail><earliest");
        await Gateway.JsonAsync("harvest", "near");
        Assert.DoesNotMatch($"near.example|:{new Uri(partner.Url).Port}", await Gateway.PageAsync("/archives/near"));

        // Nothing asks this address: the source has no schedule.
        await using var db = Gateway.Get<CatalogueStore>().Staff();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Url, "https://near.example/oai"));
        var links = Pages.Links(await Gateway.PageAsync("/archives/near"));
        Assert.Contains("mailto:oai@near.example.org", links);
        Assert.Contains("https://near.example/", links);
    }

    [Theory]
    [InlineData("https://films.example.org/oai", null, "mailto:oai@example.org", true, true)]
    [InlineData("https://films.example.org/oai", null, "admin@filmgate.invalid", true, false)]
    [InlineData("https://films.example.org/oai", null, "a@example.org?bcc=b@example.org", true, false)]
    [InlineData("https://films.example.org/oai", "token", "oai@example.org", false, false)]
    [InlineData("https://films.example.org/oai?key=abc", null, "oai@example.org", false, false)]
    [InlineData("https://films.example.org:8443/oai", null, "oai@example.org", false, false)]
    [InlineData("http://192.0.2.7/oai", null, "oai@example.org", false, false)]
    [InlineData("http://catalogue/oai", null, "oai@example.org", false, false)]
    [InlineData("http://oai.internal/oai", null, "oai@example.org", false, false)]
    public void Only_what_a_partner_tells_everyone_stands_in(string url, string? secret, string contact, bool hasSite, bool hasEmail)
    {
        var partner = new PartnerRow { Url = url, Secret = secret, Contact = contact };
        var details = new ArchiveDetails(null, null, null, null, null).OrFrom(partner);
        Assert.Equal(hasSite ? "https://films.example.org/" : null, details.Website?.AbsoluteUri);
        Assert.Equal(hasEmail ? "oai@example.org" : null, details.Email);
    }

    private static string Work(string title, string copies) =>
        $"<work><title>{title}</title><variant><manifestation>{copies}</manifestation></variant></work>";

    private static string Copy(string holder, string number) => $"<item><identifier>{number}</identifier><holder>{holder}</holder></item>";
}
