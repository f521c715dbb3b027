using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;
using Filmgate.Tests.Alerts;

namespace Filmgate.Tests;

public sealed class ScheduledBackupTests : IAsyncLifetime
{
    private const string Password = "correct horse battery";

    private readonly SetClock clock = new("2026-03-01T12:00:00Z");
    private readonly TestGateway archive;

    public ScheduledBackupTests() => archive = new TestGateway { Clock = clock, Environment = { ["FILMGATE_PASSWORD"] = Password } };

    private string Folder => Path.Combine(archive.Data, "backups");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await archive.DisposeAsync();

    [Fact]
    public async Task One_is_made_each_day_and_only_the_oldest_of_our_own_are_deleted()
    {
        archive.Environment["FILMGATE_BACKUP__KEEP"] = "2";
        await archive.ServeAsync();
        var ours = $"filmgate-{archive.Get<CatalogueStore>().CatalogueId}";
        string[] others = ["filmgate-another00000-2020-01-01-020000.zip", $"{ours}-before-the-move.zip"];
        Array.ForEach(others, name => archive.Folder.Write($"data/backups/{name}", "not ours to delete"));

        foreach (var day in new[] { "01", "02", "02", "03", "09", "09" })
        {
            await LookAsync($"2026-03-{day}T12:00:00Z");
        }

        string[] kept = [$"{ours}-2026-03-03-120000.zip", $"{ours}-2026-03-09-120000.zip"];
        Assert.Equal(kept.Concat(others).Order(), Directory.GetFiles(Folder).Select(Path.GetFileName).Order());
        await archive.JsonAsync("restore", Path.Combine(Folder, kept[1]), "--check");
    }

    [Fact]
    public async Task A_failure_is_told_once_and_shown_until_a_backup_succeeds()
    {
        await using var webhook = await TestWebhook.StartAsync();
        archive.Environment["FILMGATE_ALERTS__WEBHOOK"] = webhook.Url;
        var inTheWay = archive.Folder.Write("data/backups", "a file where the folder should be");
        await archive.ServeAsync();

        await LookAsync("2026-03-02T12:00:00Z");
        await LookAsync("2026-03-02T14:00:00Z");
        var failing = await archive.HealthAsync();
        File.Delete(inTheWay);
        await LookAsync("2026-03-02T16:00:00Z");

        Assert.Equal([(200, "degraded"), (200, "ready")], [failing, await archive.HealthAsync()]);
        Assert.Equal("backup", Assert.Single(webhook.Calls).GetProperty("trouble").GetString());
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public async Task An_administrator_downloads_backups_and_checks_the_catalogue_and_an_editor_cannot()
    {
        await archive.JsonAsync("user", "add", "admin", "--role", "admin");
        await archive.JsonAsync("user", "add", "editor", "--role", "editor");
        await archive.ServeAsync();
        await archive.PutAsync("1", "<work><title>Alpha</title></work>");
        await LookAsync("2026-03-02T12:00:00Z");
        var kept = Assert.Single(Directory.GetFiles(Folder));
        using var admin = await SignInAsync("admin");
        using var editor = await SignInAsync("editor");
        var link = $"backups?handler=Kept&name={Path.GetFileName(kept)}";

        var fresh = archive.Folder.Write("fresh.zip", (await admin.SendAsync("backups", "Download a backup")).Bytes);
        var checkedPage = await admin.AwaitAsync(await admin.SendAsync("backups", "Check the catalogue"));

        Assert.Equal(1, (await archive.JsonAsync("restore", fresh, "--check")).GetProperty("records").GetInt32());
        Assert.Equal(File.ReadAllBytes(kept), await admin.DownloadAsync(link));
        checkedPage.Says("The catalogue is sound: 1 record checked");
        Assert.Equal(404, (await admin.GetAsync("backups?handler=Kept&name=../catalogue.db")).Status);
        Assert.Equal(403, (await editor.GetAsync(link)).Status);
    }

    private async Task<ConsoleClient> SignInAsync(string name)
    {
        var client = new ConsoleClient(archive.Url);
        await client.SendAsync("sign-in", "Sign in", ("Name", name), ("Password", Password));
        return client;
    }

    private Task LookAsync(string now)
    {
        clock.Now = now;
        return archive.Get<ScheduledBackups>().RunIfDueAsync(default);
    }
}
