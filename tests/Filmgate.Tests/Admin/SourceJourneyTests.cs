using Filmgate.Tests.Harvesting;
using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class SourceJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_admin_adds_a_partner_watches_the_harvest_and_finds_the_record()
    {
        await using var partner = await TestPartner.StartAsync(records: 20);
        partner.Retitle(2, "Harbour &lt;b&gt;Lights");
        await using var tab = await console.OpenAsync("admin", "sources/add");
        await tab.FillAsync(("The partner's OAI-PMH address", "ftp://127.0.0.1/oai"));
        await tab.ClickAsync("See what it offers");
        await tab.SeeErrorAsync("The partner's OAI-PMH address", "starts with http");

        await tab.FillAsync(("The partner's OAI-PMH address", partner.Url + "?verb=Identify"));
        await tab.ClickAsync("See what it offers");
        await tab.FillAsync(("Short name", "Harbour/Archive"), ("At", "03:30"), ("Time zone", "Europe/Stockholm"));
        await tab.Page.Locator("input[value=even]").CheckAsync();
        await tab.ClickAsync("Preview records");
        await tab.SeeAsync("Harbour <b>Lights");
        await tab.CheckAsync();
        await tab.ClickAsync("Add the partner");
        await tab.SeeAsync("Every day at 03:30 Europe/Stockholm");

        var release = new TaskCompletionSource();
        partner.OnListRequest(number => number == 2, async context =>
        {
            await release.Task.WaitAsync(context.RequestAborted);
            await context.Response.Body.WriteAsync(partner.Encode(partner.Answer(context)));
        });
        await tab.ClickAsync("Harvest now");
        await tab.SeeAsync("under way");
        await tab.CheckAsync();
        release.SetResult();
        await tab.SeeAsync("Last run Complete");

        await tab.ClickAsync("Quality");
        await tab.SeeAsync("The share of 10 works");
        await tab.CheckAsync();
        await tab.ClickAsync("Dashboard");
        await tab.SeeAsync("10 added");
        await tab.CheckAsync();
        await tab.ClickAsync("Records");
        await tab.FillAsync(("Any text, private values too", "harbour"));
        await tab.ClickAsync("Find");
        await tab.ClickAsync("Harbour <b>Lights");
        await tab.SeeAsync("Source: Harbour/Archive");
        Assert.Equal(200, (await tab.GoAsync($"records/{tab.Id}/edit/{tab.Id}")).Status);
    }

    [FactNeeding(Need.Chromium)]
    public async Task An_admin_reads_a_rejection_cancels_a_run_confirms_a_sweep_and_removes_the_source()
    {
        await using var partner = await TestPartner.StartAsync(records: 40);
        partner.PageSize = 40;
        partner.Retitle(3, $"{string.Concat(Enumerable.Repeat("<deep>", 400))}x{string.Concat(Enumerable.Repeat("</deep>", 400))}");
        await console.Gateway.JsonAsync("source", "add", "shrinking", partner.Url);
        await console.Gateway.RunAsync("harvest", "shrinking");
        await using var tab = await console.OpenAsync("admin", "sources");
        await tab.ClickAsync("shrinking");
        var home = $"sources/{tab.Id}";
        await tab.ClickAsync("Rejected (1)");
        await tab.ClickAsync(TestPartner.Id(3));
        await tab.SeeAsync("<deep><deep>");
        await tab.CheckAsync();
        await tab.GoAsync($"{home}/rejected");
        await tab.ClickAsync("Try them again");
        await tab.SeeAsync("Replay, started");

        partner.OnListRequest(_ => true, context => Task.Delay(Timeout.Infinite, context.RequestAborted));
        await tab.ClickAsync("Harvest everything again");
        await tab.SeeAsync("under way");
        await tab.ClickAsync("Cancel the run");
        await tab.SeeAsync("Last run Failed");

        partner.Behave();
        partner.Records.RemoveRange(10, 30);
        await tab.ClickAsync("Harvest everything again");
        await tab.SeeAsync("30 records vanished");
        await tab.SeeAsync("30 no longer in the partner's list");
        await tab.CheckAsync();
        await tab.ClickAsync("Decide about the deletions");
        await tab.ClickAsync("Confirm the deletions");
        await tab.SeeAsync("Last run");
        await Assertions.Expect(tab.Page.GetByRole(AriaRole.Link, new() { Name = "9 records", Exact = true })).ToBeVisibleAsync();

        await tab.GoAsync($"{home}/settings");
        await tab.FillAsync(("Time zone", "Atlantis"));
        await tab.ClickAsync("Save");
        await tab.SeeErrorAsync("Time zone", "not a time zone");
        await tab.CheckAsync();

        await tab.GoAsync($"{home}/remove");
        await tab.FillAsync(("To confirm, type the source's name", "shrinking"));
        await tab.ClickAsync("Remove the source");
        await Eventually.TrueAsync("the source is gone", async () => (await tab.GoAsync(home)).Status == 404);
    }
}
