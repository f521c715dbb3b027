using System.Net;
using System.Security;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Pages of records that are awkward, withdrawn, private or many.</summary>
public class RecordPageTests(RecordPageTests.Site site) : IClassFixture<RecordPageTests.Site>
{
    private TestGateway Gateway => site.Gateway;

    [FactNeeding(Need.Chromium)]
    public async Task A_partners_text_stays_text_and_only_web_addresses_are_links()
    {
        const string Markup = "</script></title>\"'><img src=x><b>bold</b>";
        var text = SecurityElement.Escape(Markup);
        var fields = string.Concat(Enum.GetValues<Field>()
            .Select(field => $"<{field.XmlName()} type='{text}' lang='{text}' scheme='{text}'>{text}</{field.XmlName()}>"));
        await Gateway.PutAsync("other", $"<work key='other'><title>{text} II {new string('w', 200)}</title></work>");
        var id = await Gateway.PutAsync("markup", $"""
            <work type='{text}'>{fields}
              <link type='watch' typeCode='watch'>javascript:void(0)</link><link>data:text/html,x</link>
              <link>//example.org/x</link><link>~/admin</link>
              <link>https://example.org/film</link><relation type='{text}' target='other'/><relation target='javascript:void(0)'/>
              <credit type='creator'><role>{text}</role><agent>{fields}</agent></credit><collection>{fields}</collection>
              <event type='{text}'>{fields}</event>
              <variant><manifestation type='{text}'><item>{fields}</item></manifestation></variant>
            </work>
            """);
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
        var paths = (await EntitiesAsync(id)).Where(
            entity => entity.Kind is EntityKind.Agent or EntityKind.Collection or EntityKind.Event or EntityKind.Work)
            .Select(entity => $"{entity.Kind.XmlName()}s/{entity.Id}");

        await using var tab = await Browser.OpenAsync(Gateway.Url, phone: true);
        foreach (var path in paths.Append($"search?q={Uri.EscapeDataString(Markup)}"))
        {
            await tab.Page.GotoAsync(path);
            Assert.Contains(Markup, await tab.Page.TextContentAsync("h1"));
            Assert.Equal(0, await tab.Page.Locator("body b, img[src=x]").CountAsync());
            var links = await tab.Page.EvaluateAsync<string[]>(
                "[...document.querySelectorAll('main a[href]')].map(link => new URL(link.getAttribute('href'), location).href)");
            Assert.Equal(path == $"works/{id}" ? ["https://example.org/film"] : [], links.Where(
                link => !link.StartsWith(Gateway.Url, StringComparison.Ordinal) || link.Contains("/admin")));
            await tab.AssertAccessibleAsync();
        }
    }

    [Fact]
    public async Task A_deleted_work_is_gone_and_an_unpublished_one_was_never_there()
    {
        const string Rest = "<relation type='based on' target='stays'/><credit><agent><name>Only Here</name></agent></credit>"
            + "<collection><title>Hidden Fonds</title></collection><event type='award'/>";
        var stays = await Gateway.PutAsync(
            "stays", "<work key='stays'><title>Stays</title><relation type='has part' target='draft'/></work>");
        var deleted = await Gateway.PutAsync("deleted", "<work><title>Deleted</title></work>");
        var draft = await Gateway.PutAsync("draft", $"<work key='draft'><title>Secret Draft</title>{Rest}</work>");
        var entities = (await EntitiesAsync(draft)).Where(entity => entity.Kind is not (EntityKind.Relation or EntityKind.Credit)).ToList();
        Assert.Contains("Secret Draft", await Gateway.PageAsync($"/works/{stays}"));

        await Gateway.DeleteAsync("deleted");
        await Gateway.PutAsync("draft", $"<work key='draft'><title>Secret Draft</title>{Rest}</work>", published: false);

        Assert.Contains("withdrawn", await Gateway.PageAsync($"/works/{deleted}", HttpStatusCode.Gone));
        await Gateway.PageAsync($"/works/{deleted}/download/oai_dc", HttpStatusCode.Gone);
        await Gateway.PageAsync($"/works/{draft}/download/oai_dc", HttpStatusCode.NotFound);
        Assert.DoesNotMatch("Secret|id=\"related\"", await Gateway.PageAsync($"/works/{stays}"));
        Assert.DoesNotContain("Hidden Fonds", await Gateway.PageAsync("/collections"));
        var listed = await Gateway.SitemapAsync();
        foreach (var path in entities.SelectMany(entity => new[] { $"/{entity.Kind.XmlName()}s/{entity.Id}", $"/works/{entity.Id}" }))
        {
            await Gateway.PageAsync(path, HttpStatusCode.NotFound);
            Assert.DoesNotContain(Gateway.Url + path, listed);
        }
    }

    [Fact]
    public async Task A_private_credit_stays_off_the_page_of_a_public_person()
    {
        var open = await Gateway.PutAsync(
            "open", "<work><title>Open Credit</title><credit><agent><name>Pat Example</name></agent></credit></work>");
        const string PrivateCredit = "<credit private='true'><agent><name>Pat Example</name><note>Donor</note></agent></credit>";
        await Gateway.PutAsync("closed", $"<work><title>Closed Credit</title>{PrivateCredit}</work>");
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
        var page = await Gateway.PageAsync($"/agents/{(await EntitiesAsync(open)).Single(entity => entity.Kind is EntityKind.Agent).Id}");
        Assert.Contains("1 work in", page);
        Assert.DoesNotMatch("Closed Credit|Donor", page);
    }

    [Fact]
    public async Task The_id_of_a_level_leads_to_its_work_and_silent_levels_get_no_box()
    {
        const string Levels = "<variant><manifestation><item><holder>Town Museum</holder></item></manifestation></variant>";
        var id = await Gateway.PutAsync("levels", $"<work><title>Levels</title>{Levels}</work>");
        var entities = await EntitiesAsync(id);
        foreach (var entity in entities.Skip(1))
        {
            using var response = await Gateway.Http.GetAsync($"/works/{entity.Id}");
            var fragment = entity.Kind is EntityKind.Item ? $"#item-{entity.Id}" : "";
            Assert.Equal($"{Gateway.Url}/works/{id}{fragment}", response.RequestMessage.RequestUri.AbsoluteUri);
            await Gateway.PageAsync($"/agents/{entity.Id}", HttpStatusCode.NotFound);
        }

        Assert.Equal([$"item-{entities[^1].Id}"], Regex.Matches(await Gateway.PageAsync($"/works/{id}"), "<li id=\"(.*?)\"")
            .Select(box => box.Groups[1].Value));
    }

    [Fact]
    public async Task Long_lists_come_a_page_at_a_time_and_miss_nothing()
    {
        var series = await Gateway.PutAsync("series", "<work key='series'><title>Newsreel</title></work>", "reels");
        var parts = await Gateway.WriteAsync("reels", [.. Enumerable.Range(1, 120).Select(number => Documents.Upsert($"part-{number}", $"""
            <work><title>Issue {number}</title><relation type='part of' target='series'/>
            <credit><agent><name>Busy Example</name></agent></credit><collection><title>Reels</title></collection></work>
            """))]);
        var shared = (await EntitiesAsync(parts[0].Id)).Where(entity => entity.Kind.IsShared())
            .Select(entity => $"/{entity.Kind.XmlName()}s/{entity.Id}");
        foreach (var first in shared.Append($"/works/{series}"))
        {
            var pages = new List<List<string>>();
            for (var path = first; path != "";)
            {
                var page = await Gateway.PageAsync(path);
                pages.Add([.. Regex.Matches(page, @"dir=""auto"">(Issue \d+)</a>").Select(title => title.Groups[1].Value)]);
                path = Regex.Match(page, "rel=\"next\" href=\"(.*?)\"").Groups[1].Value;
            }

            Assert.Equal([50, 50, 20], pages.Select(page => page.Count));
            Assert.Equal(120, pages.SelectMany(page => page).Distinct().Count());
        }
    }

    [Fact]
    public async Task A_large_catalogue_has_an_index_of_sitemaps_that_skips_empty_ranges()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var first = await gateway.PutAsync("first", "<work><title>First</title></work>");
        await db.Set<LedgerRow>().ExecuteUpdateAsync(ledger => ledger.SetProperty(row => row.LastId, (3 * Sitemaps.Range) - 1));
        var last = await gateway.PutAsync("last", "<work><title>Last</title></work>");

        var files = await gateway.SitemapAsync();
        Assert.Equal([$"{gateway.Url}/sitemaps/0.xml", $"{gateway.Url}/sitemaps/3.xml"], files);
        Assert.Contains($"{gateway.Url}/works/{first}", await gateway.SitemapAsync(files[0]));
        Assert.Equal([$"{gateway.Url}/works/{last}"], await gateway.SitemapAsync(files[1]));
        await gateway.PageAsync("/sitemaps/2.xml", HttpStatusCode.NotFound);
    }

    [FactNeeding(Need.ReferenceData | Need.Chromium)]
    public async Task Real_records_with_hundreds_of_credits_and_copies_fold_and_pass_axe()
    {
        await Gateway.JsonAsync("import", ReferenceData.PathOf("records/pbcore/institutions"), "--source", "real");
        await Gateway.JsonAsync("import", ReferenceData.PathOf("records/en15907/kavi-le-havre.xml"), "--source", "kavi");
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
        var hits = (await Gateway.GetJsonAsync("/api/search?source=real")).GetProperty("hits").EnumerateArray().ToList();
        Assert.Equal(9, hits.Count);
        hits.Add((await Gateway.GetJsonAsync("/api/search?source=kavi&q=le+havre")).GetProperty("hits")[0]);

        await using var tab = await Browser.OpenAsync(Gateway.Url, phone: true);
        foreach (var hit in hits)
        {
            await tab.Page.GotoAsync($"works/{hit.GetProperty("id")}");
            Assert.Equal(hit.GetProperty("title").GetString(), await tab.Page.TextContentAsync("h1"));
            Assert.False(await tab.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"), tab.Page.Url);
        }

        Assert.Contains("André Wilms as Marcel Marx", await tab.Page.ReadAsync("#credits"));
        Assert.DoesNotContain("Catering", await tab.Page.ReadAsync("#credits"));
        await tab.AssertAccessibleAsync();
        await tab.Page.ClickAsync("#credits > details > summary");
        Assert.Contains("Catering", await tab.Page.ReadAsync("#credits"));
    }

    private async Task<List<Entity>> EntitiesAsync(long id) =>
        (await Gateway.Get<PublicRecords>().FindAsync(id, default)).Document.Root.AndDescendants();

    public sealed class Site : IAsyncLifetime
    {
        internal TestGateway Gateway { get; } = new();

        public Task InitializeAsync() => Gateway.ServeAsync();

        public async Task DisposeAsync() => await Gateway.DisposeAsync();
    }
}
