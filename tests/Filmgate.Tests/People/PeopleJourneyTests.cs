using static Filmgate.Tests.Cast;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class PeopleJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_editor_joins_two_names_splits_them_takes_that_back_and_is_told_who_is_known()
    {
        const string Joined = "local:Quennell, Orla + quay:Orla Quennell";
        var gateway = console.Gateway;
        await gateway.PutAsync("quennell", Film(71, Credit("Quennell, Orla")));
        await gateway.PutAsync("quennell", Film(72, Credit("Orla Quennell")), "quay");
        Assert.Contains(Joined, await gateway.DoubtfulPeopleAsync());

        await using var tab = await console.OpenAsync("editor", "agents/review");
        await tab.SeeAsync("Are these the same person or organisation?");
        await tab.CheckAsync();
        await tab.GoAsync($"agents/{await gateway.AgentAsync("local", "Quennell, Orla")}");
        await tab.ClickAsync("Join with another name");
        await tab.CheckAsync();
        await tab.ClickAsync("Compare with Orla Quennell from quay");
        await tab.SeeAsync("Film 72, 1972");
        await tab.ClickAsync("The same");
        await tab.SeeAsync("Staff confirmed that they are one");
        await tab.CheckAsync();
        Assert.Contains(Joined, await gateway.PeopleAsync());

        await tab.ClickAsync("Take this name out");
        Assert.DoesNotContain(Joined, await gateway.PeopleAsync());
        await tab.GoAsync("agents/decisions");
        await tab.CheckAsync();
        await tab.ClickAsync("Undo");
        Assert.Contains(Joined, await gateway.DoubtfulPeopleAsync());

        await tab.GoAsync("records/new/work");
        var box = tab.Page.Locator("input[list=list-agents]").First;
        await box.FillAsync("Orla Quennell");
        await tab.SeeAsync("May be Quennell, Orla from local");
        await tab.Page.GetByText("Use this name").ClickAsync();
        await tab.SeeAsync("Known here: Quennell, Orla (1 credit, such as Film 71, 1971)");
        await tab.CheckAsync();
    }
}
