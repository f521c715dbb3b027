using System.Net;
using Filmgate.Gateway;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class AccountJourneyTests(ConsoleFixture console)
{
    [FactNeeding(Need.Chromium)]
    public async Task The_first_admin_is_made_by_a_link_and_manages_users_and_keys()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var setup = $"setup?token={await gateway.Get<FirstAdmin>().NewTokenAsync(default)}";
        await using var tab = new ConsoleTab(await Browser.OpenAsync(gateway.Url));
        await tab.GoAsync(setup);
        await tab.FillAsync(("Name", "first"));
        await NewPasswordAsync(tab, "short", "Make the account");
        await tab.SeeErrorAsync("New password", "must have");
        await tab.CheckAsync(prefix: "");
        await NewPasswordAsync(tab, ConsoleFixture.Password, "Make the account");
        await tab.SeeAsync("Say who you are");
        await tab.FillAsync(("Name of the archive", "Harbour Films"), ("Contact address", "films@harbour.example"));
        await tab.Field("Logo").SetInputFilesAsync(gateway.Folder.Write("bare.svg", "<svg/>"));
        await tab.ClickAsync("Save the settings");
        await tab.SeeErrorAsync("Logo", "must be a whole PNG");
        await tab.CheckAsync(prefix: "");
        await tab.Field("Logo").SetInputFilesAsync(gateway.Folder.Write("logo.png", "<svg xmlns='http://www.w3.org/2000/svg'/>"));
        await tab.ClickAsync("Save the settings");
        await tab.SeeAsync("The catalogue is empty");
        Assert.Contains("Harbour Films", await tab.Page.TitleAsync());
        using var logo = await gateway.Http.GetAsync("/assets/logo");
        Assert.Equal("<svg xmlns=\"http://www.w3.org/2000/svg\" />", await logo.Content.ReadAsStringAsync());
        Assert.EndsWith("sandbox", logo.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
        foreach (var path in new[] { "vocabularies/roles", "workflows/edit?name=film", "archives", "archives/edit?source=local" })
        {
            await tab.GoAsync(path);
            await tab.CheckAsync(prefix: "");
        }

        Assert.Equal(403, (await tab.GoAsync(setup)).Status);

        await tab.GoAsync("users");
        await tab.FillAsync(("Name", "second"));
        await NewPasswordAsync(tab, ConsoleFixture.Password, "Add the user");
        await tab.SeeAsync("second can now sign in");
        await tab.ClickAsync("first");
        await tab.Field("Role").SelectOptionAsync("reader");
        await tab.ClickAsync("Change the role");
        await tab.SeeErrorAsync("Role", "only admin");
        await tab.CheckAsync(prefix: "");

        await tab.ClickAsync("API keys");
        await tab.FillAsync(("Name", "a program"));
        await tab.ClickAsync("Make the key");
        await tab.CheckAsync(prefix: "");
        gateway.Http.DefaultRequestHeaders.Authorization = new("Bearer", await tab.Page.Locator(".secret").InnerTextAsync());
        Assert.Equal(HttpStatusCode.OK, (await gateway.Http.GetAsync("/odata/Works")).StatusCode);
        await tab.UnfoldAsync("Revoke");
        await tab.ClickAsync("Revoke the key");
        Assert.Equal(HttpStatusCode.Unauthorized, (await gateway.Http.GetAsync("/odata/Works")).StatusCode);

        await tab.ClickAsync("Change password");
        await tab.FillAsync(("Current password", ConsoleFixture.Password));
        await NewPasswordAsync(tab, "another long phrase", "Change the password");
        await tab.ClickAsync("Sign out");

        // Only a path is followed after a sign-in, never a whole address.
        await tab.GoAsync($"sign-in?returnUrl={gateway.Url}/health");
        await tab.SignInAsync("first", ConsoleFixture.Password);
        await tab.SeeAsync("The name or the password is wrong");
        await tab.CheckAsync(prefix: "");
        await tab.SignInAsync("first", "another long phrase");
        Assert.Equal($"{gateway.Url}/admin", tab.Page.Url);
    }

    [FactNeeding(Need.Chromium)]
    public async Task A_reader_on_a_phone_sees_what_is_private_and_can_change_nothing()
    {
        var id = await console.Gateway.PutAsync(
            "unseen",
            "<work><title>Unseen</title><variant><manifestation><item><storage>Crypt</storage></item></manifestation></variant></work>",
            published: false);
        await using var tab = await console.OpenAsync("reader", $"records/{id}", phone: true);
        await tab.SeeAsync("Crypt");
        Assert.Equal(0, await tab.Page.Locator("main form, main a[href*='/edit/']").CountAsync());
        await tab.CheckAsync();
        foreach (var path in new[] { "", "records", "agents", "holdings" })
        {
            await tab.GoAsync(path);
            await tab.CheckAsync();
        }

        string[] closed = [$"records/{id}/edit/{id}", $"records/{id}/delete", "import", "matches", "sources/add", "users", "keys"];
        foreach (var path in closed)
        {
            Assert.Equal(403, (await tab.GoAsync(path)).Status);
        }
    }

    private static async Task NewPasswordAsync(ConsoleTab tab, string password, string button)
    {
        await tab.FillAsync(("New password", password), ("The same again", password));
        await tab.ClickAsync(button);
    }
}
