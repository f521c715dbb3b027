using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class SecretKeyTests : HarvestRig
{
    private const string Key = "FILMGATE_SECRET_KEY";
    private const string Password = "correct horse battery";

    private static readonly string[] Secrets = ["made-up-password", "made-up-header", "made-up-argument", "made-up-proxy", "masterKey"];

    [Fact]
    public async Task Once_a_key_is_set_no_secret_is_in_the_database_or_a_backup_and_all_still_work()
    {
        await AddWithSecretsAsync("p");
        await AddWithSecretsAsync("gone");
        var removal = (await Gateway.JsonAsync("source", "remove", "gone")).GetProperty("run").ToString();
        Gateway.Environment["FILMGATE_PASSWORD"] = Password;
        await Gateway.JsonAsync("user", "add", "ann", "--role", "admin");
        await Gateway.ServeAsync();
        using var browser = new ConsoleClient(Gateway.Url);
        (await browser.SendAsync("sign-in", "Sign in", ("Name", "ann"), ("Password", Password))).Says("are not encrypted");
        await Gateway.StopAsync();
        await Gateway.JsonAsync("source", "add", "far", Partner.Url);
        await SetProxySecretAsync("far");
        Assert.Equal(Secrets, SecretsIn(await BackupTextAsync()));

        Gateway.Environment[Key] = "a long made-up passphrase";
        var backupBeforeOpening = await BackupTextAsync();
        await HarvestAsync("complete added=10");
        await AddWithSecretsAsync("later");

        Assert.Empty(SecretsIn(backupBeforeOpening + await BackupTextAsync() + DatabaseFileText()));
        AssertSecretsWereSent();
        await Gateway.JsonAsync("undo", removal);
        await Gateway.ServeAsync();
        var dashboard = await browser.GetAsync(new Uri($"{Gateway.Url}/admin"));
        Assert.Equal("", dashboard.Path);
        Assert.DoesNotContain("not encrypted", dashboard.Text);
    }

    [Fact]
    public async Task Without_the_key_a_source_is_refused_with_the_cause_and_loses_nothing()
    {
        Gateway.Environment[Key] = "first";
        await AddWithSecretsAsync("p");
        await Gateway.ServeAsync();
        await Gateway.Http.GetStringAsync("/admin/sign-in");
        await Gateway.StopAsync();
        Partner.Requests.Clear();

        Gateway.Environment[Key] = "mistyped";
        var refused = await Gateway.RunAsync("harvest", "p");
        var shown = await Gateway.RunAsync("source", "show", "p");
        await Gateway.JsonAsync("source", "edit", "p", "--sweep-days", "3");
        await Gateway.ServeAsync();
        await Gateway.Http.GetStringAsync("/admin/sign-in");
        await Gateway.StopAsync();

        Assert.Equal((Exit.Failed, Exit.Done), (refused.Code, shown.Code));
        Assert.Contains(Key, refused.Error);
        Assert.Contains("apikey=***\n", shown.Output);
        Assert.Empty(Partner.Requests);

        Gateway.Environment[Key] = "second";
        Gateway.Environment["FILMGATE_PREVIOUS_SECRET_KEY"] = "first";
        await Gateway.JsonAsync("source", "list");
        Gateway.Environment.Remove("FILMGATE_PREVIOUS_SECRET_KEY");
        await HarvestAsync("complete added=10");
        AssertSecretsWereSent();
    }

    private static IEnumerable<string> SecretsIn(string text) => Secrets.Where(text.Contains);

    private Task<JsonElement> AddWithSecretsAsync(string name)
    {
        // This partner takes no further argument beside a resumption token.
        Partner.PageSize = 10;
        return Gateway.JsonAsync(
            "source", "add", name, $"{Partner.Url}?apikey=made-up-argument",
            "--username", "ann", "--password", "made-up-password", "--header", "X-Key: made-up-header");
    }

    private async Task SetProxySecretAsync(string name)
    {
        await using var db = await DatabaseAsync();
        db.Set<PartnerRow>().AsTracking().Single(row => row.Source.Name == name).ProxySecret = "ann:made-up-proxy";
        await db.SaveChangesAsync();
    }

    private void AssertSecretsWereSent()
    {
        var (query, headers) = Partner.Requests.Last();
        Assert.Equal(("made-up-argument", "made-up-header"), (query["apikey"], headers["X-Key"]));
        Assert.Equal($"Basic {Convert.ToBase64String("ann:made-up-password"u8)}", headers["Authorization"]);
    }

    private async Task<string> BackupTextAsync()
    {
        await Gateway.JsonAsync("backup", Gateway.Folder["backup.zip"]);
        using var zip = ZipFile.OpenRead(Gateway.Folder["backup.zip"]);
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    private string DatabaseFileText()
    {
        SqliteEngine.ClosePools(DatabaseSettings.SqliteFile(Path.Combine(Gateway.Data, "catalogue.db")).Connection);
        return string.Concat(Directory.GetFiles(Gateway.Data, "catalogue.db*").Select(file => File.ReadAllText(file, Encoding.Latin1)));
    }
}
