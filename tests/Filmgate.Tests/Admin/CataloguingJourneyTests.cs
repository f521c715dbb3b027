using System.Text;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class CataloguingJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task An_editor_without_scripts_catalogues_a_work_down_to_an_item_preserves_and_publishes_it()
    {
        await using var tab = await console.OpenAsync("editor", "records/new/work", scripts: false);
        await tab.ClickAsync("Save");
        await tab.SeeErrorAsync("Title", "Give a title");
        await tab.FillAsync(
            ("Title", "The Lock Keeper"), ("Date", "ca. 1975"), ("Credit: Name", "Ada Example"), ("Credit: Role", "Director; Editor"));
        await tab.ClickAsync("Add another title");
        await tab.FillAsync(("Title 2", "Slussvakten"));
        await tab.Field("Title 2: Sort of title").SelectOptionAsync("translated");
        await tab.ClickAsync("Save and add a manifestation");
        var id = tab.Id;
        await tab.FillAsync(("Carrier", "Film"), ("Gauge", "16mm"), ("Duration", "12 min"));
        await tab.ClickAsync("Save and add an item");
        await tab.FillAsync(
            ("Inventory code", "LK-1"), ("Generation", "Original"), ("Storage place", "Boathouse, shelf 2"), ("Collection", "Canal films"));
        await tab.ClickAsync("Save");
        Assert.Equal(0, await PublicWorksAsync(id));
        await tab.ClickAsync("Publish");
        Assert.Equal(1, await PublicWorksAsync(id));

        var work = (await console.DocumentAsync(id)).Root;
        Assert.Equal([null, "translated"], work.All(Field.Title).Select(title => title.TypeCode));
        Assert.Equal(1975, work.Years()?.From);
        var credit = Assert.Single(work.All(EntityKind.Credit));
        Assert.Equal(("creator", 2), (credit.Type, credit.All(Field.Role).Count()));
        var manifestation = work.All(EntityKind.Variant).Single().Children.Single();
        Assert.Equal("720", manifestation.First(Field.Duration).Code);
        Assert.Equal("Canal films", manifestation.Children.Single().Children.Single().DisplayTitle());

        await tab.GoAsync("holdings?place=boathouse");
        await tab.ClickAsync("LK-1");
        await tab.Page.Locator("a[href*='workflow=film'][href*='step=inspection']").ClickAsync();
        await tab.FillAsync(("Carried out by", "The laboratory"));
        await tab.ClickAsync("Record the step");
        await tab.SeeErrorAsync("Condition", "needs the condition");
        await tab.FillAsync(("Condition", "brittle"));
        await tab.ClickAsync("Record the step");
        await tab.SeeAsync("condition: brittle");
        await tab.GoAsync("holdings?atRisk=true");
        Assert.Contains("LK-1,The Lock Keeper", await tab.DownloadAsync(tab.Page.GetByText("Download as a spreadsheet")));
    }

    [FactNeeding(Need.Chromium)]
    public async Task Two_editors_of_one_record_get_a_conflict_and_lose_nothing()
    {
        var id = await console.Gateway.PutAsync(
            "contested", "<work><title>Old title</title><genre>Drama</genre><subject>Rain</subject></work>");
        await using var first = await console.OpenAsync("admin", $"records/{id}/edit/{id}");
        await using var second = await console.OpenAsync("editor", $"records/{id}/edit/{id}");
        await first.FillAsync(("Title", "First's title"), ("Genre", "Comedy"));
        await first.ClickAsync("Save");
        await second.FillAsync(("Title", "Second's title"), ("Description", "Typed with care."));
        await second.ClickAsync("Save");
        await second.SeeAsync("admin changed this record while you had it open");
        await Assertions.Expect(second.Page.Locator(".compare tr", new() { HasText = "First's title" }))
            .ToContainTextAsync("Second's title");
        await second.CheckAsync();
        Assert.Equal(["First's title", "Comedy", "Rain"], await TextsAsync(id));

        await second.ClickAsync("Save");
        Assert.Equal(["First's title", "Second's title", "Comedy", "Rain", "Typed with care."], await TextsAsync(id));
        await second.CheckAsync();

        await second.GoAsync($"records/{id}/edit/{id}");
        await first.GoAsync($"records/{id}/delete");
        await first.ClickAsync("Delete the record");
        await second.FillAsync(("Subject", "Typed too late"));
        await second.ClickAsync("Save");
        await second.SeeAsync("deleted while you had it open");
        await Assertions.Expect(second.Field("Subject")).ToHaveValueAsync("Typed too late");

        await first.ClickAsync("History");
        await first.SeeAsync("Changed by editor");
        await first.CheckAsync();
        await first.ClickAsync("See this version");
        await first.ClickAsync("Bring back this version");
        Assert.Equal(["Old title", "Drama", "Rain"], await TextsAsync(id));
        Assert.Equal(1, await PublicWorksAsync(id));
    }

    [FactNeeding(Need.Chromium)]
    public async Task An_editor_relates_two_works_removes_an_event_and_renames_a_person_everywhere()
    {
        const string Credit = "<credit type='creator'><agent><name>Mispelt Name</name></agent></credit>";
        var id = await console.Gateway.PutAsync(
            "remake", $"<work><title>The Remake</title>{Credit}<event type='award'><title>A prize</title></event></work>");
        await console.Gateway.PutAsync("quarry-1", "<work><title>Quarry One</title></work>");
        var original = await console.Gateway.PutAsync("quarry-2", $"<work><title>Quarry Two</title>{Credit}</work>");
        await using var tab = await console.OpenAsync("editor", $"records/{id}");
        await tab.UnfoldAsync("Add to this work");
        await tab.ClickAsync("Add a relation");
        await tab.FillAsync(("Relation", "based on"), ("Related to", "quarry"));
        await tab.ClickAsync("Save");
        await tab.SeeErrorAsync("Related to", "Several things fit");
        await tab.CheckAsync();
        await tab.Page.GetByLabel("Quarry Two").CheckAsync();
        await tab.ClickAsync("Save");
        await tab.ClickAsync("Remove event A prize");
        await tab.ClickAsync("Remove the event");
        var work = (await console.DocumentAsync(id)).Root;
        Assert.Equal([EntityKind.Credit, EntityKind.Relation], work.Children.Select(child => child.Kind));

        await tab.GoAsync($"records/{id}/edit/{work.Children[1].Id}");
        await tab.FillAsync(("Note", "Loosely."));
        await tab.ClickAsync("Save");
        await tab.ClickAsync("Quarry Two");
        Assert.Equal(original, tab.Id);

        await tab.GoAsync("agents?q=mispelt");
        await tab.ClickAsync("Mispelt Name");
        await tab.ClickAsync("Edit");
        await tab.FillAsync(("Name", "Misspelt Name"), ("Address", "1 Example Street"));
        await tab.ClickAsync("Save");
        await tab.SeeAsync("1 Example Street");
        Assert.Equal("Misspelt Name", (await console.DocumentAsync(original)).Root.Children[0].Children[0].DisplayTitle());
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_form_that_goes_through_a_browser_changes_only_what_was_typed()
    {
        // Enough credits to pass the usual limit on the values of a form.
        var credits = string.Concat(Enumerable.Range(1, 260).Select(number =>
            $"<credit type='contributor'><role>Extra; uncredited</role><agent><name>Extra {number}</name></agent></credit>"));
        var id = await console.Gateway.PutAsync("rich", $"""
            <work type="mural">
              <title type="Haupttitel" lang="gsw" scheme="own" ref="urn:x"> Two&#10;lines </title>
              <description type="synopsis" annotation="kept">&#10;First&#13;&#10;second &lt;/textarea&gt;</description>
              <subject scheme="LCSH" ref="urn:rain" private="true">Rain</subject><subject>Twin</subject><subject>Twin</subject>
              <storage private="true" type="site">Attic</storage><gauge>odd</gauge>{credits}
            </work>
            """);
        await console.Gateway.Get<RecordEditor>().ChangeAsync(id, null, document => document.Root.Type = "fresco", "test", default);
        var before = Encoding.UTF8.GetString(CatalogueXml.Write(await console.DocumentAsync(id)));
        await using var tab = await console.OpenAsync("editor", $"records/{id}/edit/{id}");
        await tab.Page.Locator("#subject-0-0").FillAsync("Snow");
        await tab.Page.Locator("#subject-0-0").PressAsync("Enter");
        await tab.SeeAsync("The work was saved");
        Assert.Equal(before.Replace(">Rain<", ">Snow<"), Encoding.UTF8.GetString(CatalogueXml.Write(await console.DocumentAsync(id))));
    }

    private async Task<IEnumerable<string>> TextsAsync(long id) =>
        (await console.DocumentAsync(id)).Root.Statements.Select(said => said.Text);

    private async Task<int> PublicWorksAsync(long id) =>
        (await console.Gateway.GetJsonAsync($"/odata/Works?$filter=Id eq {id}")).GetProperty("value").GetArrayLength();
}
