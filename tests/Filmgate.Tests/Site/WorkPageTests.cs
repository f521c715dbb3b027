using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;

namespace Filmgate.Tests;

[Collection(nameof(OwnSite))]
public sealed class WorkPageTests(OwnSite site)
{
    private TestGateway Gateway => site.Gateway;

    [Theory]
    [InlineData("CP_CATEGORY_ID", "NFA_avCreation_17", true)]
    [InlineData("Analyser.StreamID", "0", true)]
    [InlineData(null, "oai:films.example.org:17", true)]
    [InlineData("Asset", "{0D333A52-BE6E-4955-8DB2-4E69ABC87E82}", true)]
    [InlineData("MD5 checksum", "f04e8aa97a176860a2dbd437877abd84", true)]
    [InlineData("Harbour", "the-long-tide", true)]
    [InlineData(null, "https://films.example.org/oai?verb=GetRecord&identifier=17", true)]
    [InlineData("Harbour", "F-0001", false)]
    [InlineData("Tape No.", "EG01_PC1", false)]
    [InlineData("Barcode", "39002126525444", false)]
    [InlineData("ISBN", "9780792803892", false)]
    [InlineData("DOI", "10.5061/example.cz8w9gj8q1234567890", false)]
    [InlineData(null, "https://hdl.example.org/2027/0d333a52be6e49558db2", false)]
    public void An_identifier_is_for_machines_by_its_shape(string? scheme, string text, bool expected) =>
        Assert.Equal(expected, new Statement(Field.Identifier, text) { Scheme = scheme }.IsForMachines());

    [Theory]
    [InlineData("Audio", true)]
    [InlineData("The critics were kind.", false)]
    public void Prose_stays_in_sight_whatever_its_field_is_called(string text, bool expected) =>
        Assert.Equal(expected, new Statement(Field.Note, text) { Type = "film_note" }.IsForMachines());

    [Theory]
    [InlineData("", "", true)]
    [InlineData("<description>Nets are mended.</description>", "<carrier>DVD</carrier>", false)]
    public async Task Parts_and_formats_that_only_repeat_the_player_and_the_heading_are_behind_the_switch(
        string ofPart, string ofFormat, bool expected)
    {
        var id = await site.ImportAsync("pier", $"""
            <work><title>Ebb {expected}</title><link type='watch'>https://films.example.org/ebb.mp4</link><subject>Tides</subject>
              <part startTime='00:00:04'><title>The quay</title>{ofPart}</part>
              <variant><manifestation><duration>12 s</duration>{ofFormat}</manifestation></variant>
            </work>
            """);
        var page = await Gateway.PageAsync($"/works/{id}");
        Assert.Equal(expected, page.Contains("<section id=\"parts\" class=\"behind-switch\">", StringComparison.Ordinal));
        Assert.Equal(expected, page.Contains("<section id=\"versions\" class=\"behind-switch\">", StringComparison.Ordinal));
        Assert.Contains("/search?subject=Tides", Pages.Links(page));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Rights_say_what_is_allowed_who_says_so_and_of_which_copy_and_nothing_is_invented()
    {
        var stated = await site.ImportAsync("pier", """
            <work><title>Slack Water</title><rights>Music not cleared for television</rights>
              <paratext type='poster'><rights>CC0</rights></paratext>
              <variant><manifestation><carrier>DVD</carrier>
                <item><identifier>D-7</identifier><rights>https://creativecommons.org/licenses/by-nc/4.0/</rights>
                  <rights type='holder'>Ada Ek</rights><rights private='true'>Under dispute</rights></item>
                <item><identifier>D-8</identifier></item>
              </manifestation></variant>
            </work>
            """);
        var silent = await Gateway.PutAsync("silent", "<work><title>Silent on Rights</title></work>");

        await using var tab = await Browser.OpenAsync(Gateway.Url, scripts: false);
        await tab.Page.GotoAsync($"works/{stated}");
        var notices = await Task.WhenAll((await tab.Page.Locator("#rights .notice").AllAsync()).Select(notice => notice.ReadAsync()));
        Assert.Equal(
            [
                "Music not cleared for television Stated by Pier Museum.",
                "CC BY-NC 4.0 You may share and change the work if you credit its makers and make no money from it. "
                + "Rights holder: Ada Ek Stated by Pier Museum for: Copy D-7",
            ],
            notices);
        Assert.Equal(2, (await tab.Page.ReadAsync("main")).Split("Music not cleared").Length);

        await tab.Page.GotoAsync($"works/{silent}");
        Assert.Equal("None are stated. Ask before you use it.", await tab.Page.ReadAsync("#rights p"));
    }

    [FactNeeding(Need.Chromium)]
    public async Task The_visitors_language_comes_first_and_the_original_title_stays()
    {
        var id = await Gateway.PutAsync("ebb", """
            <work><title typeCode='original' lang='sv'>Ebb och flod</title><title typeCode='translated' lang='ger'>Ebbe und Flut</title>
              <description lang='swe'>Om havet.</description><description lang='de'>Vom Meer.</description></work>
            """);
        await using var tab = await Browser.OpenAsync(Gateway.Url, scripts: false);

        await tab.Page.GotoAsync($"works/{id}?lang=de");
        Assert.Equal(("Ebbe und Flut", "Ebb och flod"), (await tab.Page.ReadAsync("h1"), await tab.Page.ReadAsync(".aka bdi")));
        Assert.Equal(["Vom Meer."], await tab.Page.Locator(".prose p:visible").AllInnerTextsAsync());

        await tab.Page.GotoAsync($"works/{id}?lang=sv");
        Assert.Equal("Ebb och flod", await tab.Page.ReadAsync("h1"));
        await tab.Page.ClickAsync(".prose summary");
        Assert.Equal(["Om havet.", "Vom Meer."], await tab.Page.Locator(".prose p:visible").AllInnerTextsAsync());
    }

    [TheoryNeeding(Need.Chromium)]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_box_of_the_drawing_holds_the_whole_of_a_long_label(bool phone)
    {
        var label = $"Wiederaufführungsgenehmigungsgrundlage {new string('ш', 70)} {new string('劇', 60)} ende";
        await Gateway.PutAsync("plan", "<work key='plan'><title>The Plan</title></work>");
        var id = await Gateway.PutAsync("day", $"<work><title>Day</title><event><relation type='{label}' target='plan'/></event></work>");
        var happening = (await Gateway.Get<PublicRecords>().FindAsync(id, default)).Document.Root.Children[0];

        await using var tab = await Browser.OpenAsync(Gateway.Url, phone);
        await tab.Page.GotoAsync($"events/{happening.Id}");
        Assert.Equal(label, await tab.Page.ReadAsync(".drawing dt"));
        Assert.True(await tab.Page.Locator(".drawing dl > div").EvaluateAsync<bool>("""
            box => {
              const text = document.createRange();
              text.selectNodeContents(box);
              const inner = text.getBoundingClientRect(), outer = box.getBoundingClientRect();
              return inner.right <= outer.right && inner.bottom <= outer.bottom && outer.right <= innerWidth;
            }
            """));
    }

    [FactNeeding(Need.ReferenceData | Need.Chromium)]
    public async Task A_real_EFG_record_keeps_its_identifiers_behind_the_switch_and_leads_to_its_holder()
    {
        await Gateway.JsonAsync("import", ReferenceData.PathOf("records/efg/bnfa/0.xml"), "--source", "efg");
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
        var hit = (await Gateway.GetJsonAsync("/api/search?source=efg")).GetProperty("hits")[0];

        await using var tab = await Browser.OpenAsync(Gateway.Url, phone: true, scripts: false);
        var page = tab.Page;
        await page.GotoAsync($"works/{hit.GetProperty("id")}?lang=en");
        Assert.DoesNotMatch("CP_CATEGORY_ID|BNFA_", await page.ReadAsync("main"));
        Assert.Matches("teaching and study.*Stated by Bulgarian National Film Archive for: 35 mm", await page.ReadAsync("#rights"));
        await page.GetByLabel("Show sources").CheckAsync();
        Assert.Contains("BNFA_avCreation_MFN2747 CP_CATEGORY_ID", await page.ReadAsync("#details"));

        await page.Locator(".holders").FollowAsync("Ask the holder");
        Assert.Equal("Bulgarian National Film Archive", await page.ReadAsync("h1"));
        Assert.Matches("\\(1940\\) Reference: MFN2747 .*Web site bnf.bg", await page.ReadAsync("#ask"));
    }
}
