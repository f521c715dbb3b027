namespace Filmgate.Tests;

/// <summary>Each of the sample catalogue's five cases, as a visitor sees it.</summary>
[Collection(nameof(DemoSite))]
public sealed class CataloguingCaseTests(DemoSite site)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_index_entry_has_its_elements_and_a_link_to_watch()
    {
        await using var tab = await site.VisitAsync("Black Tower");
        Assert.Equal("https://vimeo.com/74645010", await tab.Page.GetByText("Watch at Vimeo").GetAttributeAsync("href"));
        var text = await tab.Page.ReadAsync("main");
        Assert.All(
            ["John Smith", "SHORT", "Experimental", "16 mm film", "24 min", "4:3", "John Smith Films, 1987", "johnsmithfilms.com"],
            said => Assert.Contains(said, text));
    }

    [FactNeeding(Need.Chromium)]
    public async Task An_interview_tape_shows_its_copies_and_their_lineage()
    {
        await using var tab = await site.VisitAsync("Interview with Example Guitarist, tape EG01");
        await tab.Page.UnfoldAsync();
        Assert.Contains("Microphone assignment: standard", await tab.Page.ReadAsync("#versions"));
        await tab.Page.Locator("#versions").FollowAsync("Protection copy EG01_PC1");
        Assert.Matches("Digital clone yes Matching timecode yes Derived from Camera master EG01", await tab.Page.ReadAsync(":target"));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Video_art_leads_from_a_remake_to_its_original_and_from_a_file_to_its_carrier()
    {
        await using var tab = await site.VisitAsync("Do You Remember This Movie 1982");
        var page = tab.Page;
        Assert.Matches(
            @"Variant of Do You Remember This Movie\? \(1979\) Remake Has as subject \[Home movie of the Viola family\]",
            await page.ReadAsync("#related dl"));
        await page.Locator(".drawing dl > div", new() { HasText = "Variant of" }).Locator("a").ClickAsync();
        await page.ArriveAtAsync($"/{await site.WorkAsync("Do You Remember This Movie 1979")}");

        await page.UnfoldAsync();
        Assert.Contains("Has the variant Do You Remember This Movie? (1982)", await page.ReadAsync("#related dl"));
        Assert.Contains("Derived from Preservation master CAV-002-M Goes back to Original CAV-002", await page.ReadAsync("#versions"));
        Assert.Equal(["Inspection", "Cleaning", "Baking", "Scanning", "Master", "Derivative"], await page.Locator("#timeline a")
            .AllInnerTextsAsync());
        Assert.Contains("Temperature: 52 °C", await page.ReadAsync("#timeline"));

        await page.Locator("#versions").FollowAsync("Fondo Cavallino");
        Assert.Equal(4, await page.Locator("#works li").CountAsync());
    }

    [FactNeeding(Need.Chromium)]
    public async Task Each_statement_about_a_film_with_versions_stands_on_its_own_level()
    {
        await using var tab = await site.VisitAsync("Fanny och Alexander 1982");
        Task<string> Version(string sort) => tab.Page.ReadAsync($"#versions > .tree > li:has(> .box > .node .tag:text-is('{sort}'))");
        Assert.EndsWith("Dubbed version 1983 · 35 mm film · German", await Version("Dubbed version"));
        await tab.Page.UnfoldAsync();
        var (cinema, television, dubbed) =
            (await Version("Cinema version"), await Version("Television version"), await Version("Dubbed version"));
        Assert.Matches("35 mm film .*Optical mono Distributor Sandrews AB", cinema);
        Assert.DoesNotContain("Sandrews", television + dubbed);
        Assert.Contains("Issued with The Making of Fanny and Alexander", television);
        Assert.Contains("Example Speaker as Bishop Vergérus", dubbed);
        Assert.DoesNotContain("Bergman", cinema + television + dubbed);
        Assert.DoesNotContain("Example Speaker", await tab.Page.ReadAsync("#credits"));
        Assert.Contains("Based on Fanny och Alexander (manuskript)", await tab.Page.ReadAsync("#related dl"));
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_recording_leads_to_the_play_and_a_performance_to_all_that_is_tied_to_it()
    {
        await using var tab = await site.VisitAsync("Richard Burton's Hamlet");
        var page = tab.Page;
        await page.UnfoldAsync();
        Assert.Contains("Incorporates in turn The Tragedy of Hamlet", await page.ReadAsync("#versions"));
        await page.Locator("#related dl > div", new() { HasText = "Recording of" }).FollowAsync("Hamlet");

        Assert.Equal("Hamlet, performance of 30 June 1964", await page.ReadAsync("h1"));
        var text = await page.ReadAsync("main");
        string[] tied =
        [
            "Hume Cronyn as Polonius", "John Gielgud", "Jane Greenwood", "William Shakespeare",
            "Example costume", "Example prompt book", "Example photograph",
        ];
        Assert.All(tied, name => Assert.Contains(name, text));
    }
}
