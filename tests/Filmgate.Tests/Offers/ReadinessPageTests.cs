using System.Net;
using System.Text.RegularExpressions;

namespace Filmgate.Tests.Admin;

public class ReadinessPageTests : CurationRig
{
    [Fact]
    public async Task A_gap_leads_to_its_records_and_to_the_bulk_edit_that_closes_it()
    {
        CardFormat.Install(Gateway.Folder, "data/crosswalks");
        Gateway.Folder.Write("data/crosswalks/aggregators/hub.json", """{ "title": "The Hub", "format": "cards" }""");
        Gateway.Folder.Write("data/crosswalks/aggregators/odd.json", """{ "title": "Odd", "format": "cards", "needs": "gone.xml" }""");
        using var editor = await SignInAsync();
        await Gateway.PutAsync("1", "<work><title>Anvil</title><rights>Free</rights></work>", "shed");
        var bellows = await Gateway.PutAsync("2", "<work><title>Bellows &lt;b></title></work>", "shed");
        await Gateway.PutAsync("3", "<work><title>Chisel</title><rights private='true'>Secret</rights></work>", "shed");
        await Gateway.PutAsync("4", "<work><title>Drill</title></work>", "shed", published: false);
        await Gateway.PutAsync("5", "<work><title>Elsewhere</title></work>", "yard");
        await Gateway.PutAsync("6", "<work><title>Forge</title></work>", "shed");
        await Gateway.JsonAsync("feed", "add", "tools", "--source", "shed");

        var page = await editor.AwaitAsync(await editor.GetAsync("feeds/tools/readiness"));
        Assert.Contains("The Hub would accept 1 of 4 records", page.Text);
        Assert.Contains("A rights statement Required 3", page.Text);
        Assert.Contains("Odd is left out", page.Text);
        Assert.Contains("For cards it lacks: a rights statement", (await editor.GetAsync($"records/{bellows}")).Text);

        await Gateway.PutAsync("6", "<work><title>Forge</title><rights>Mended meanwhile</rights></work>", "shed");
        var list = await editor.GetAsync("records?feed=tools&gap=hub.rights");
        Assert.Matches("2 records .* Chisel .* Bellows <b>", list.Text);
        var listed = (await Gateway.JsonAsync("feed", "readiness", "tools", "--gap", "hub.rights")).GetProperty("records");
        Assert.Equal(["2", "3"], listed.EnumerateArray().Select(record => record.GetProperty("identifier").GetString()));
        (await editor.GetAsync("records?feed=tools&gap=hub.nothing")).Says("No aggregator has the need", 400);
        (await editor.GetAsync("records?gap=hub.rights")).Says("not understood", 400);

        var link = Regex.Match(WebUtility.HtmlDecode(page.Html), "records/bulk\\?([^\"]*hub.rights[^\"]*)").Groups[1].Value;
        await PressAsync(editor, await PreviewAsync(editor, link, ("Value", "In Copyright")), "Change 2 records");
        await Gateway.DeleteAsync("1", "shed");
        Assert.Contains("The Hub would accept 3 of 3 records", (await Gateway.RunAsync("feed", "readiness", "tools")).Output);

        CardFormat.SetNeeds(Gateway.Folder, "data/crosswalks", """<need name="year" field="date" test="c:date">a year</need>""");
        var report = await Gateway.JsonAsync("feed", "readiness", "tools");
        var hub = report.GetProperty("aggregators").EnumerateArray().Single(each => each.GetProperty("name").GetString() == "hub");
        Assert.Equal(0, hub.GetProperty("accepted").GetInt32());
        Assert.Equal("hub.year", Assert.Single(hub.GetProperty("gaps").EnumerateArray()).GetProperty("gap").GetString());
    }
}
