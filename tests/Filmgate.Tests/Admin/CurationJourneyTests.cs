using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class CurationJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_editor_corrects_ticked_records_settles_a_conflict_and_undoes_the_run()
    {
        await using var partner = await TestPartner.StartAsync(records: 3);
        var source = (await console.Gateway.JsonAsync("source", "add", "curated", partner.Url)).At("id");
        await console.Gateway.JsonAsync("harvest", "curated");

        await using var tab = await console.OpenAsync("editor", $"records?source={source}");
        await tab.CheckAsync();
        await tab.Field("Tick Film 1").CheckAsync();
        await tab.Field("Tick Film 2").CheckAsync();
        await tab.ClickAsync("Change the ticked ones");
        await tab.ClickAsync("Replace");
        await tab.Field("Field").SelectOptionAsync("title");
        await tab.FillAsync(("Old value", "Film"), ("New value", "Reel"));
        await tab.Field("Also where it is only a part of a value").CheckAsync();
        await tab.CheckAsync();
        await tab.ClickAsync("Preview the change");
        await tab.SeeAsync("2 records would change");
        await tab.ClickAsync("Back to the form");
        Assert.Equal("Reel", await tab.Field("New value").InputValueAsync());
        await tab.ClickAsync("Preview the change");
        await tab.SeeAsync("Reel 2");
        await tab.CheckAsync();
        await tab.ClickAsync("Change 2 records");
        await tab.SeeAsync("2 records were changed");
        await tab.CheckAsync();
        var run = tab.Id;

        partner.Change(1, record => record with { Title = "Film One" });
        await console.Gateway.JsonAsync("harvest", "curated");
        await tab.GoAsync($"sources/{source}/corrections");
        await tab.CheckAsync();
        Assert.Contains("Film 2,Reel 2", await tab.DownloadAsync(tab.Page.GetByText("Download as CSV")));
        await tab.GoAsync($"conflicts?source={source}");
        await tab.CheckAsync();
        await tab.ClickAsync("Reel 1");
        await tab.CheckAsync();
        await tab.ClickAsync("Take theirs: Title");
        await tab.SeeAsync("The source's value was taken");

        await tab.GoAsync("runs");
        await tab.CheckAsync();
        await tab.ClickAsync($"Bulk edit {run}");
        await tab.ClickAsync("Undo this run");
        await tab.SeeAsync("1 record will be changed back");
        await tab.CheckAsync();
        await tab.ClickAsync("Undo the run");
        await tab.SeeAsync("Later changes that were kept");
        await tab.CheckAsync();
        await tab.GoAsync($"records?source={source}&corrections=corrected");
        await tab.SeeAsync("No records were found");
    }
}
