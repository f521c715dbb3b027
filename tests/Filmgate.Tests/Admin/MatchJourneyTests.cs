namespace Filmgate.Tests.Admin;

/// <summary>On a console of its own, because the records of other journeys would wait for review too.</summary>
public sealed class MatchJourneyTests(ConsoleFixture console) : IClassFixture<ConsoleFixture>
{
    [FactNeeding(Need.Chromium)]
    public async Task An_editor_resolves_a_doubtful_match_splits_the_group_and_undoes_that()
    {
        const string Title = "Do You Remember This Movie?";
        var gateway = console.Gateway;
        var undated = await gateway.PutAsync("undated", Films.Work(Title, null, "Viola, Luigi"), "north");
        await gateway.PutAsync("1979", Films.Work(Title, 1979, "Luigi Viola"), "south");
        await gateway.PutAsync("1982", Films.Work(Title, 1982, "Luigi Viola"), "west");
        await gateway.SettleAsync();

        await using var tab = await console.OpenAsync("editor", "matches");
        await tab.SeeAsync("1 of 2");
        await tab.SeeAsync("Viola, Luigi");
        await tab.CheckAsync();
        await tab.ClickAsync("The same work");
        Assert.Contains("1979+undated", await gateway.GroupsAsync());

        await tab.GoAsync($"records/{undated}");
        await tab.ClickAsync("Compare or split them");
        await tab.ClickAsync("Take it out (south)");
        await tab.CheckAsync();
        await tab.ClickAsync("Take it out");
        await tab.SeeAsync("Different works");
        await tab.CheckAsync();
        Assert.DoesNotContain("1979+undated", await gateway.GroupsAsync());

        await tab.ClickAsync("Undo");
        await tab.ClickAsync("To review");
        await tab.SeeAsync("1 of 2");
        await ReviewByKeyboardAsync(tab);
    }

    [FactNeeding(Need.Chromium)]
    public async Task An_editor_links_two_works_that_no_rule_relates_and_takes_that_back()
    {
        var gateway = console.Gateway;
        var own = await gateway.PutAsync("nora-inu", Films.Work("Nora inu", 1949), "north");
        await gateway.PutAsync("stray-dog", Films.Work("Stray <b>Hound</b>", 1949, "Akira Example"), "south");
        await gateway.SettleAsync();

        await using var tab = await console.OpenAsync("editor", $"records/{own}");
        await tab.ClickAsync("Link to another work");
        await tab.Page.Keyboard.TypeAsync("stray hound");
        await tab.PressAsync("Enter");
        await tab.CheckAsync();
        await tab.ClickAsync("Stray <b>Hound</b>");
        await tab.CheckAsync();
        await tab.ClickAsync("Link them");
        await tab.SeeAsync("Staff confirmed that they are one work");
        await tab.CheckAsync();
        Assert.Contains("nora-inu+stray-dog", await gateway.GroupsAsync());

        await tab.ClickAsync("Undo this link");
        await tab.SeeAsync("The link was undone");
        Assert.DoesNotContain("nora-inu", await gateway.GroupsAsync());
    }

    [Fact]
    public async Task The_other_work_is_found_by_any_of_its_addresses_if_it_is_published()
    {
        var gateway = console.Gateway;
        var own = await gateway.PutAsync("tsuki", Films.Work("Tsuki no yoru"), "north");
        var other = await gateway.PutAsync("S/77", Films.Work("Moonlit Quay"), "south");
        var hidden = await gateway.PutAsync("S/78", Films.Work("Moonlit Secret"), "south", published: false);
        await gateway.SettleAsync();
        using var editor = await console.SignInAsync("editor");
        var site = gateway.Url + ConsoleFixture.Prefix;
        var item = $"oai:{gateway.Get<Gateway.Identity>().RepositoryIdentifier}:union/{other}";

        foreach (var address in new[] { $"{site}/works/{other}#copies", $"{site}/admin/records/{other}", $"{other}", item, "S/77" })
        {
            (await FindAsync(address)).Says("Moonlit Quay");
        }

        foreach (var address in new[] { $"https://partner.example/works/{other}", $"{site}/works/{hidden}", "S/78", "tsuki", "\0" })
        {
            Assert.DoesNotMatch("Moonlit|other=", (await FindAsync(address)).Html);
        }

        (await editor.GetAsync($"matches/link?work={own}&other={hidden}")).Says($"There is no published work {hidden}");
        (await editor.GetAsync($"matches/link?work={own}&other={own}")).Says("already one work");

        Task<ConsoleReply> FindAsync(string text) => editor.GetAsync($"matches/link?work={own}&q={Uri.EscapeDataString(text)}");
    }

    private async Task ReviewByKeyboardAsync(ConsoleTab tab)
    {
        await tab.PressAsync("n");
        await tab.SeeAsync("2 of 2");
        await tab.PressAsync("p");
        await tab.PressAsync("s");
        Assert.Contains("1979+undated", await console.Gateway.GroupsAsync());
        await tab.CheckAsync();

        await tab.PressAsync("u");
        await tab.SeeAsync("1 of 2");
        Assert.DoesNotContain("undated", await console.Gateway.GroupsAsync());

        await tab.Field("Use single keys").UncheckAsync();
        await tab.Page.Keyboard.PressAsync("s");
        await tab.Page.ReloadAsync();
        await tab.SeeAsync("1 of 2");
        Assert.False(await tab.Field("Use single keys").IsCheckedAsync());
        await tab.Field("Use single keys").CheckAsync();
        await tab.PressAsync("d");
        await tab.SeeAsync("The two records stay apart");
        Assert.Contains("1982+undated", await console.Gateway.GroupsAsync());
    }
}
