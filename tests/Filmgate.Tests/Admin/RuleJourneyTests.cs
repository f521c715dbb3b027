using Filmgate.Harvester;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class RuleJourneyTests(ConsoleFixture console)
{
    private const string Sheet = "Title,Colour,Subject\nQuay <b>One,hues-x,Ships+Cranes\nQuay Two,hues-x,Ships\nTest reel,Colour,\n";

    [FactNeeding(Need.Chromium)]
    public async Task An_admin_goes_from_an_odd_value_to_a_rule_and_takes_another_back()
    {
        var id = await ImportAsync("ruled");
        await using var tab = await console.OpenAsync("admin", $"sources/{id}/quality");
        await tab.SeeAsync("hues-x");
        await tab.CheckAsync();
        await tab.ClickAsync("Replace “hues-x”");
        await tab.FillAsync(("Replace with", "b/w"));
        await tab.ClickAsync("Preview");
        await tab.SeeAsync("Quay <b>One");
        await tab.SeeAsync("understood as");
        await tab.CheckAsync();
        await tab.ClickAsync("Save and apply");
        await tab.SeeAsync("2 records changed");

        await tab.ClickAsync("Leave out some records");
        await tab.ClickAsync("Preview");
        await tab.SeeErrorAsync("Field", "Choose a field");
        await tab.CheckAsync();
        await tab.Field("Field").SelectOptionAsync("title");
        await tab.FillAsync(("Values", "test reel"));
        await tab.ClickAsync("Preview");
        await tab.ClickAsync("Save and apply");
        await tab.SeeAsync("1 record left out");
        await tab.CheckAsync();

        await tab.ClickAsync("Remove rule 2");
        await tab.SeeAsync("Test reel");
        await tab.CheckAsync();
        await tab.ClickAsync("Save and apply");
        await tab.SeeAsync("1 brought back");
        await tab.ClickAsync("Quality");
        await tab.SeeAsync("Every date, measure and term was understood.");

        await tab.ClickAsync("Rules (1)");
        await tab.ClickAsync("See or undo this run");
        await tab.ClickAsync("Undo this run");
        await tab.SeeAsync("earlier rules come back");
        await tab.ClickAsync("Undo the run");
        await tab.SeeAsync("has been taken back");
        await tab.GoAsync($"sources/{id}/rules");
        await tab.SeeAsync("Leave out records whose title is “test reel”");
    }

    [Fact]
    public async Task Only_what_was_previewed_is_saved_and_only_over_the_rules_that_were_seen()
    {
        var rules = $"sources/{await ImportAsync("previewed")}/rules";
        using var admin = await console.SignInAsync("admin");
        var previewed = await admin.SendAsync($"{rules}/edit?kind=Split", "Preview", ("Field", "subject"), ("Text", " "));
        var retyped = await admin.SendAsync(previewed, "Save and apply", ("Text", "+"));
        retyped.Says("is not saved yet");
        await admin.SendAsync(retyped, "Save and apply");
        await SeeAsync(admin, rules, "1 record changed");

        var opened = await admin.GetAsync($"{rules}/edit?at=0&step=Remove");
        var map = await admin.SendAsync($"{rules}/edit?kind=Map", "Preview", ("Field", "subject"), ("Values", "Ships"));
        map.Says("needs an equals sign", 422);
        await admin.SendAsync(await admin.SendAsync(map, "Preview", ("Values", "Ships = Boats\r\nCranes\t")), "Save and apply");
        await SeeAsync(admin, rules, "2 records changed");

        (await admin.SendAsync(opened, "Save and apply")).Says("Someone else has changed");
        (await admin.GetAsync($"{rules}/edit?at=1")).Says("Ships = Boats");
        (await admin.GetAsync($"{rules}/edit?at=7")).Says("There is no such rule");
        await admin.SendAsync($"{rules}/edit?at=1&step=Up", "Save and apply");
        await SeeAsync(admin, rules, "1 record changed");
        using var editor = await console.SignInAsync("editor");
        Assert.DoesNotContain("Add a rule", (await editor.GetAsync(rules)).Html, StringComparison.Ordinal);
        Assert.DoesNotContain("Preview", (await editor.GetAsync($"{rules}/edit?at=0")).Html, StringComparison.Ordinal);
    }

    private static Task SeeAsync(ConsoleClient client, string path, string text) =>
        Eventually.TrueAsync(text, async () => (await client.GetAsync(path)).Html.Contains(text, StringComparison.Ordinal));

    private async Task<int> ImportAsync(string source)
    {
        await console.Gateway.JsonAsync("import", console.Gateway.Folder.Write($"{source}.csv", Sheet), "--source", source);
        return await console.Gateway.Get<SourceList>().IdAsync(source, default);
    }
}
