using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Compatibility;

/// <summary>Runs every command with --json, on input that fills its lists, and notes the keys. A new command needs a line here.</summary>
internal sealed class CommandTour(TestGateway gateway, TestPartner partner)
{
    private const int Done = 0;
    private const int Failed = 1;
    private const int WrongUsage = 2;
    private const int Partly = 3;

    public JsonKeys Keys { get; } = new();

    private string BadSheet => gateway.Folder.Write("bad.csv", "Title,Creator,Date,Colour of the can\nMade-up film,,sometime,red\n");

    private string BadXml => gateway.Folder.Write("bad.xml", "<pbcoreDescriptionDocument>\n<pbcoreTitle>Cut short");

    public async Task RunAsync()
    {
        await ServersAsync();
        await SourcesAsync();
        await AlertsAsync();
        await ImportsAsync();
        await ConversionsAsync();
        await ExportsAsync();
        await FeedsAsync();
        await PreservationAsync();
        await MatchesAsync();
        await EventsAsync();
        await AccountsAsync();
        await BackupsAsync();
        await ProfilesAsync();
    }

    /// <summary>The demo also fills the catalogue for the commands that follow.</summary>
    private async Task ServersAsync()
    {
        gateway.Environment["BROWSER"] = "no-such-browser";
        foreach (var command in new[] { "demo", "serve", "open" })
        {
            var server = gateway.Start(command, "--urls", "http://127.0.0.1:0", "--json");
            server.BeginErrorReadLine();
            Keys.Add(command, JsonElement.Parse(await server.StandardOutput.ReadLineAsync()));
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private async Task SourcesAsync()
    {
        partner.Retitle(2, "Fish & chips");
        partner.Retitle(3, "Never <i>closed");
        await CallAsync("source add", "partner", partner.Url, "--set", "all", "--schedule", "daily", "--username", "u", "--password", "p");
        await CallAsync("source edit", "partner", "--time-zone", "UTC", "--sweep-days", "3");
        await CallAsync("source preview", "partner");
        await CallAsync(Partly, "harvest", "partner");
        await CallAsync(Failed, "harvest", "nobody");
        await CallAsync("source edit", "partner", "--sweep-limit", "30");
        await CallAsync("source list");
        await CallAsync("source show", "partner");
        await CallAsync(Failed, "source show", "nobody");
        await CallAsync("source rejected", "partner");
        await CallAsync("source corrections", "partner");
        await CallAsync("source corrections", "partner", "--out", gateway.Folder["corrections.xlsx"]);
        await CallAsync(Partly, "replay", "partner");
        await CallAsync("source cancel", "partner");
        await CallAsync(WrongUsage, "source remove", "local");
        await CallAsync("source remove", "partner");
    }

    private async Task AlertsAsync()
    {
        await using var webhook = await Alerts.TestWebhook.StartAsync();
        gateway.Environment["FILMGATE_ALERTS__WEBHOOK"] = webhook.Url;
        await CallAsync("alerts test");
        gateway.Environment.Remove("FILMGATE_ALERTS__WEBHOOK");
    }

    private async Task ImportsAsync()
    {
        var sheet = gateway.Folder.Write("dates.csv", "Title,Date\nMade-up film,sometime\n");
        await CallAsync("import", sheet);
        await CallAsync(Partly, "import", sheet, BadXml, "--dry-run");
        await CallAsync(Partly, "import", BadSheet, Surroundings.Sample("mexindex.csv"), "--profile", "mexindex", "--source", "sheets");
        await UndoAsync();
        await CallAsync("quality", "local", "--to", "oai_dc");
        await CallAsync("search", "fanny");
        await CallAsync("search", "alexandre");
        await CallAsync("search");
        await CallAsync("reindex");
    }

    /// <summary>A later run has changed the record, so the undo has something to name.</summary>
    private async Task UndoAsync()
    {
        var first = await gateway.JsonAsync("import", gateway.Folder.Write("undone.csv", "Identifier,Title,Date\nU-1,Undone film,1950\n"));
        var corrected = gateway.Folder.Write("undone.csv", "Identifier,Title,Date\nU-1,Undone film,1951\n");
        await CallAsync("import", corrected, "--dry-run");
        await gateway.JsonAsync("import", corrected);
        await CallAsync(Partly, "import", gateway.Folder.Write("other.csv", "Identifier,Title,Date\nU-1,Regatta,1980\n"), "--dry-run");
        await CallAsync("undo", $"{first.GetProperty("run")}");
        await CallAsync("runs");
    }

    private async Task ConversionsAsync()
    {
        var sheet = Surroundings.Sample("mexindex.csv");
        var partlyBad = gateway.Folder.Write("partly-bad.csv", File.ReadAllText(sheet).TrimEnd() + "\nOnly a title\n");
        var inEnglish = gateway.Folder.Write("english.xml", """
            <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
              <dc:title>Made-up film</dc:title><dc:language>English</dc:language>
            </dc>
            """);
        await ConvertAsync(Done, Surroundings.Sample("catalogue/fanny-och-alexander.xml"), "--to", "oai_dc");
        await ConvertAsync(Done, inEnglish, "--to", "pbcore");
        await ConvertAsync(Partly, partlyBad, "--to", "pbcore", "--profile", "mexindex");

        var workbook = gateway.Folder["general.xlsx"];
        await CallAsync("export", "--to", "xlsx", "--out", workbook);
        await CallAsync(Partly, "validate", BadSheet, workbook, "--profile", "mexindex");
        await CallAsync(Partly, "validate", BadXml);
    }

    private async Task ConvertAsync(int exitCode, params string[] arguments)
    {
        var report = gateway.Folder["loss.json"];
        await CallAsync(exitCode, "convert", [.. arguments, "--report", report]);
        Keys.Add("convert --report", JsonElement.Parse(File.ReadAllBytes(report)));
    }

    private async Task ExportsAsync()
    {
        await CallAsync("export", "--to", "pbcore");
        await CallAsync("export", "--to", "pbcore", "--out", gateway.Folder["export.xml"]);
        await CallAsync("export", "--to", "csv");
    }

    private async Task FeedsAsync()
    {
        await CallAsync("feed add", "tour", "--query", "fanny", "--source", "local", "--format", "pbcore", "--provider", "A provider");
        await CallAsync("feed list");
        await CallAsync("feed readiness", "tour");
        await CallAsync("feed export", "tour", "--out", gateway.Folder["feed.zip"]);
        await CallAsync("feed edit", "tour", "--profile", "mexindex", "--source", "nobody");
        await CallAsync("feed show", "tour");
        await CallAsync("feed remove", "tour");
    }

    private async Task PreservationAsync()
    {
        await CallAsync("workflow list");
        await CallAsync(
            "workflow record",
            ["CAV-004", "videotape", "master", "--agent", "A lab", "--set", "container=Matroska", "--set", "codec=FFV1", "--file", "M-1"]);
        await CallAsync("workflow trace", "M-1");
        await CallAsync("holdings");
        await CallAsync("holdings", "a_wood");
        await CallAsync("holdings", "--without-copy");
    }

    private async Task MatchesAsync()
    {
        // Two years between them make a pair doubtful.
        await CallAsync("import", gateway.Folder.Write("a.csv", "Title,Date\nThe Lighthouse Keeper's Goat,1950\n"), "--source", "a");
        await CallAsync("import", gateway.Folder.Write("b.csv", "Title,Date\nThe Lighthouse Keeper's Goat,1952\n"), "--source", "b");
        await CallAsync("matches");
        await CallAsync("matches doubtful");
        var goats = await gateway.JsonAsync("search", "lighthouse goat");
        string[] ids = [goats.At("hits/0/id").ToString(), goats.At("hits/1/id").ToString()];
        await CallAsync("matches same", ids);
        await CallAsync("matches why", ids[0]);
        await CallAsync("matches lead", ids[0], "--year", "1952");
        await CallAsync("matches undo", ids);
        await CallAsync("matches different", ids);

        var credits = "Title,Director\nThe Quiet Pier,\"Keane, Mary\"\nSalt Meadows,Mary Keane\n";
        await CallAsync("import", gateway.Folder.Write("c.csv", credits), "--source", "c");
        var names = (await CallAsync("people doubtful")).At("pairs/0");
        string[] agents = [names.At("firstId").ToString(), names.At("secondId").ToString()];
        await CallAsync("people same", agents);
        await CallAsync("people");
        await CallAsync("people why", agents[0]);
        await CallAsync("people undo", agents);
        await CallAsync("people different", agents);
    }

    private async Task EventsAsync()
    {
        const string Night = "<event type='performance'><title>Goat</title><date>1950-05-01</date><place>Oban</place></event>";
        var file = gateway.Folder.Write("night.xml", Encoding.UTF8.GetString(Documents.Xml($"<work key='night'>{Night}</work>")));
        await CallAsync("import", file, "--source", "a");
        await CallAsync("import", file, "--source", "b");
        await using var db = (await gateway.OpenStoreAsync()).Public();
        var events = await db.Set<EventRow>().Where(row => row.Place == "Oban").Select(row => row.Id).ToListAsync();
        string[] ids = [.. events.Select(id => $"{id}")];
        await CallAsync("events different", ids);
        await CallAsync("events undo", ids);
        await CallAsync("events same", ids);
        await CallAsync("events show", ids[0]);
    }

    private async Task AccountsAsync()
    {
        await CallAsync("key add", "script", "--role", "reader");
        await CallAsync("key list");
        await CallAsync("key remove", "script");
        await CallAsync("user add", "archivist", "--role", "editor");
        await CallAsync("user edit", "archivist", "--role", "admin");
        await CallAsync("user password", "archivist");
        await CallAsync("user list");
        await CallAsync("user remove", "archivist");
    }

    private async Task BackupsAsync()
    {
        var backup = gateway.Folder["backup.zip"];
        await CallAsync("backup", backup);
        await CallAsync("restore", backup, "--check");
        await CallAsync("restore", backup, "--force");
        await CallAsync("check");
    }

    /// <summary>Last, because it leaves broken files in the data folder.</summary>
    private async Task ProfilesAsync()
    {
        foreach (var profile in new[] { "general", "mexindex", "interview-tapes" })
        {
            await CallAsync("profiles", profile);
        }

        await CallAsync("template", "--out", gateway.Folder["template.xlsx"]);
        gateway.Folder.Write("data/crosswalks/broken/crosswalk.json", "{");
        gateway.Folder.Write("data/crosswalks/profiles/broken.json", "{");
        gateway.Folder.Write("data/crosswalks/workflows/broken.json", "{");
        gateway.Folder.Write("data/languages/pl.po", "broken");
        await CallAsync("languages template", "pl", "--out", gateway.Folder["pl.po"]);
        await CallAsync(Partly, "languages");
        await CallAsync(Partly, "formats");
        await CallAsync(Partly, "profiles");
        await CallAsync(Partly, "workflow list");
    }

    private Task<JsonElement> CallAsync(string command, params string[] arguments) => CallAsync(Done, command, arguments);

    private async Task<JsonElement> CallAsync(int exitCode, string command, params string[] arguments)
    {
        var result = await gateway.RunAsync([.. command.Split(' '), .. arguments, "--json"]);
        Assert.True(result.Code == exitCode, $"{command} {string.Join(' ', arguments)} exits with {result.Code}: {result.Error}");
        var hasFailed = exitCode is Failed or WrongUsage;
        Keys.Add(hasFailed ? $"{command} (failed)" : command, result.Json);
        return result.Json;
    }
}
