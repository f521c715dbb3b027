using Microsoft.Playwright;

namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class VisitorTests(DemoSite site)
{
    [FactNeeding(Need.Chromium)]
    public async Task Without_scripts_a_visitor_searches_narrows_sorts_and_sees_a_film_once_with_its_holders()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, scripts: false);
        var page = tab.Page;
        await page.GotoAsync("");
        Assert.Contains("Sample Cinematheque", await page.ReadAsync("#partners"));
        await page.FillAsync("#q", "bergman");
        await page.PressAsync("#q", "Enter");
        await page.ArriveAtAsync("/search?q=bergman");
        Assert.Equal("5 works for “bergman”", await page.ReadAsync("h1"));

        await page.Locator("#filters").FollowAsync("Drama");
        await page.Locator(".orders").FollowAsync("Newest");
        var titles = await page.Locator(".hits h2").AllInnerTextsAsync();
        Assert.Equal((3, "Fanny and Alexander"), (titles.Count, titles[0]));

        await page.Locator(".histogram").FollowAsync("1980s");
        Assert.Equal("Sample Archive Sample Cinematheque Sample Film Library", await page.ReadAsync(".hits .tags"));
        await page.Locator(".chips").FollowAsync("Remove the filter Genre");
        Assert.Equal(
            ["Fanny and Alexander", "The Making of Fanny and Alexander"], (await page.Locator(".hits h2").AllInnerTextsAsync()).Reverse());

        await page.Locator(".hits h2").Last.FollowAsync("Fanny and Alexander");
        Assert.Equal(
            "Sample Archive 2 copies: 35 mm film, DVD Ask the holder Sample Cinematheque 1 copy: 35 mm film Ask the holder",
            await page.ReadAsync(".holders"));
        await page.Locator(".banner").FollowAsync("Ingmar Bergman");
        Assert.Contains("Director, Screenwriter", await page.ReadAsync("#works"));
        Assert.Equal(["The Seventh Seal", "Wild Strawberries"], (await page.Locator("#works h3").AllInnerTextsAsync()).Take(2));
        Assert.Empty(await page.Locator("#elsewhere h3").AllInnerTextsAsync());
    }

    [FactNeeding(Need.Chromium)]
    public async Task Without_scripts_a_visitor_on_a_phone_fills_in_the_advanced_form_and_has_the_filters_at_hand()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, phone: true, scripts: false);
        var page = tab.Page;
        await page.GotoAsync("search/advanced");
        await page.GetByLabel("In the name of a person").FillAsync("bergman");
        await page.GetByLabel("From year").FillAsync("1957");
        await page.PressAsync("[name=yearFrom]", "Enter");
        await page.ArriveAtAsync("/search?q=person%3Abergman&year=1957..");
        await page.Locator(".views").FollowAsync("Grid");

        var opener = page.GetByRole(AriaRole.Button, new() { Name = "Filters" });
        await Assertions.Expect(opener).ToBeInViewportAsync();
        await Assertions.Expect(page.Locator("#filters")).ToBeHiddenAsync();
        await opener.ClickAsync();
        await page.GetByLabel("To year").FillAsync("1957");
        await page.PressAsync("[name=yearTo]", "Enter");
        await page.ArriveAtAsync("yearFrom=1957&yearTo=1957");
        Assert.Equal(["The Seventh Seal", "Wild Strawberries"], (await page.Locator(".hits.grid h2").AllInnerTextsAsync()).Order());
        Assert.Equal("Years: 1957", await page.ReadAsync(".chips"));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Suggestions_appear_while_typing_and_work_from_the_keyboard()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url);
        var page = tab.Page;
        await page.GotoAsync("partners");
        await page.FillAsync("#q", "metrop");
        await Assertions.Expect(page.GetByRole(AriaRole.Option)).ToHaveTextAsync(["Metropolis 1927"]);
        await page.Keyboard.PressAsync("Escape");
        await Assertions.Expect(page.GetByRole(AriaRole.Listbox)).ToBeHiddenAsync();

        await page.Keyboard.TypeAsync("o");
        await page.GetByRole(AriaRole.Option).WaitForAsync();
        await page.Keyboard.PressAsync("ArrowDown");
        await tab.AssertAccessibleAsync();
        await page.Keyboard.PressAsync("Enter");
        await page.ArriveAtAsync($"/{await site.WorkAsync("Metropolis")}");
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_slip_gets_a_suggestion_and_an_empty_query_pages_through_everything()
    {
        await using var tab = await Browser.OpenAsync(site.Gateway.Url, scripts: false);
        var page = tab.Page;
        await page.GotoAsync("search?q=metropolsi");
        await page.Locator(".meant").FollowAsync("Metropolis");
        Assert.Equal("Metropolis", await page.ReadAsync(".hits h2 mark"));

        await page.GotoAsync("search?sort=title");
        var seen = await page.Locator(".hits > li").CountAsync();
        while (await page.Locator("a[rel=next]").CountAsync() > 0)
        {
            await page.Locator(".pager").FollowAsync("Next");
            seen += await page.Locator(".hits > li").CountAsync();
        }

        Assert.Equal((await site.Gateway.GetJsonAsync("/api/search")).GetProperty("total").GetInt32(), seen);
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_merged_work_says_who_states_what_where_they_differ_and_why_they_are_linked()
    {
        await using var tab = await site.VisitAsync("Fanny och Alexander 1982");
        var page = tab.Page;
        Assert.DoesNotMatch("/oai|fanny-och-alexander|Where the sources differ", await page.ReadAsync("main"));
        Assert.Equal(0, await page.Locator(".cites:visible").CountAsync());
        await page.GetByLabel("Show sources").CheckAsync();
        Assert.Contains("fanny-och-alexander", await page.ReadAsync("#details"));
        Assert.True(await page.Locator("#credits .cites").First.IsVisibleAsync());

        Task<string> SourcesOf(string label) =>
            page.Locator($".facts > div:has(dt:text-is('{label}')) .cites").First.GetAttributeAsync("aria-label");
        Assert.Equal("From Sample Archive, Sample Cinematheque and Sample Film Library", await SourcesOf("Genre"));
        Assert.Equal("From Sample Archive", await SourcesOf("Screenwriter"));
        Assert.Contains("Fanny och Alexander Sample Archive and Sample Film Library", await page.ReadAsync("#differences"));
        Assert.Contains("/sample-cinematheque/oai", await page.ReadAsync("#sources"));

        await page.GetByText("Why these records are shown as one work").ClickAsync();
        Assert.Contains("title", await page.ReadAsync("#sources details dl"), StringComparison.OrdinalIgnoreCase);
    }
}
