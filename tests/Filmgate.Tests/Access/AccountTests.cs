using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public partial class AccountTests : IAsyncLifetime
{
    private const string Password = "correct horse battery";
    private const string Film = """{"Title": "By cookie"}""";

    private readonly SetClock clock = new("2030-01-01T12:00:00Z");

    private TestGateway Gateway => field ??= new TestGateway { Clock = clock };

    public Task InitializeAsync() => Gateway.ServeAsync();

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    [Fact]
    public async Task A_key_is_shown_once_opens_private_rows_and_ends_with_its_removal()
    {
        await Gateway.PutAsync("draft", "<work><title>Draft</title></work>", published: false);
        var key = (await Gateway.JsonAsync("key", "add", "Script", "--role", "reader")).GetProperty("key").GetString();
        var reply = await Caller.WithKey(key).GetAsync(Gateway, "/odata/Works");
        Assert.Contains("Draft", reply.Body);
        Assert.Contains("Cache-Control: private, no-store", reply.Headers);
        Assert.DoesNotContain(key[8..], (await Gateway.JsonAsync("key", "list")).ToString() + await StoredState.ReadAsync(Gateway));

        Assert.Contains("already a key", (await Gateway.RunAsync("key", "add", "SCRIPT", "--role", "admin")).Error);
        Assert.Equal(Exit.WrongUsage, (await Gateway.RunAsync("key", "add", "other", "--role", "owner")).Code);
        await Gateway.JsonAsync("key", "remove", "script");
        foreach (var path in new[] { "/odata/Works", "/oai?verb=Identify", "/api/search", "/" })
        {
            Assert.Equal(401, (await Caller.WithKey(key).GetAsync(Gateway, path)).Status);
        }

        Assert.Equal(Exit.Failed, (await Gateway.RunAsync("key", "remove", "script")).Code);
    }

    [Fact]
    public async Task A_user_gets_the_given_password_or_a_random_one_and_five_wrong_ones_lock_the_account()
    {
        var random = (await Gateway.JsonAsync("user", "add", "bo", "--role", "reader")).GetProperty("password").GetString();
        Assert.NotNull(await Caller.SignedInAsync(Gateway, "bo", random));
        Assert.Contains("10 to 256", (await Gateway.RunAsync("user", "add", "cy", "--role", "reader", "--password-stdin")).Error);
        Gateway.Environment["FILMGATE_PASSWORD"] = Password;
        var added = await Gateway.JsonAsync("user", "add", "Åsa", "--role", "editor");
        Assert.DoesNotContain(Password, added.ToString() + await StoredState.ReadAsync(Gateway));

        var guesses = Enumerable.Range(0, SignIns.MaxAttempts).Select(_ => Caller.SignedInAsync(Gateway, "åsa", "wrong"));
        Assert.All(await Task.WhenAll(guesses), Assert.Null);
        Assert.Null(await Caller.SignedInAsync(Gateway, "åsa", Password));
        Assert.Contains("locked", (await Gateway.RunAsync("user", "list")).Output);
        clock.Now = "2030-01-01T12:15:00Z";
        Assert.NotNull(await Caller.SignedInAsync(Gateway, "åsa", Password));
        Assert.Null(await Caller.SignedInAsync(Gateway, "nobody\0", Password));
    }

    [Fact]
    public async Task A_cookie_works_on_every_server_writes_only_with_a_token_and_follows_the_users_role()
    {
        await Gateway.Get<Users>().AddAsync("ann", StaffRole.Editor, Password, default);
        var browser = await Caller.SignedInAsync(Gateway, "ann", Password);
        var page = await browser.OnOwnPageAsync(Gateway);
        await using var second = new TestGateway { Clock = clock };
        second.Environment["FILMGATE_DATABASE"] = $"{Gateway.Database}";
        second.Environment["FILMGATE_CONNECTION"] =
            Gateway.Variables().GetValueOrDefault("FILMGATE_CONNECTION", $"Data Source={Path.Combine(Gateway.Data, "catalogue.db")}");
        await second.ServeAsync();

        Assert.Contains("anti-forgery", (await browser.SendAsync(second, "POST", "/odata/Works", Film)).Body);
        Assert.Equal(201, (await page.SendAsync(second, "POST", "/odata/Works", Film)).Status);
        await Gateway.JsonAsync("user", "edit", "ann", "--role", "reader");
        Assert.Equal(403, (await page.SendAsync(second, "POST", "/odata/Works", Film)).Status);
        await Gateway.JsonAsync("user", "remove", "ann");
        await Gateway.Get<Users>().AddAsync("ann", StaffRole.Editor, Password, default);
        Assert.Equal(401, (await page.SendAsync(second, "POST", "/odata/Works", Film)).Status);
        Assert.Equal("1", await Gateway.Http.GetStringAsync("/odata/Works/$count"));
    }

    [Fact]
    public async Task A_sign_in_ends_with_signing_out_a_new_password_or_a_week()
    {
        await Gateway.PutAsync("draft", "<work><title>Draft</title></work>", published: false);
        await Gateway.Get<Users>().AddAsync("ann", StaffRole.Reader, Password, default);
        var (one, two) = (await Caller.SignedInAsync(Gateway, "ann", Password), await Caller.SignedInAsync(Gateway, "ann", Password));
        await one.InServerAsync(Gateway, Gateway.Get<SignIns>().SignOutAsync);
        Assert.Equal(("0", "1"), (await DraftsAsync(one), await DraftsAsync(two)));

        await Gateway.Get<Users>().SetPasswordAsync("ann", Password + "!", default);
        var three = await Caller.SignedInAsync(Gateway, "ann", Password + "!");
        Assert.Equal(("0", "1"), (await DraftsAsync(two), await DraftsAsync(three)));
        clock.Now = "2030-01-08T12:00:01Z";
        Assert.Equal("0", await DraftsAsync(three));

        async Task<string> DraftsAsync(Caller caller) => (await caller.GetAsync(Gateway, "/odata/Works/$count")).Body;
    }

    [Fact]
    public async Task The_printed_link_makes_one_admin_who_cannot_be_removed_from_the_console()
    {
        var token = SetupToken().Match(Gateway.LogText).Groups[1].Value;
        var setup = Gateway.Get<FirstAdmin>();
        await Assert.ThrowsAsync<FieldException>(() => setup.CreateAsync("guess", "eve", Password, default));
        await Assert.ThrowsAsync<FieldException>(() => setup.CreateAsync(token, "key:ann", Password, default));
        var attempts = await Task.WhenAll(
            Record.ExceptionAsync(() => setup.CreateAsync(token, "ann", Password, default)),
            Record.ExceptionAsync(() => setup.CreateAsync(token, "bo", Password, default)));
        Assert.Single(attempts, failure => failure is FieldException { Field: "Token" });

        var admin = Assert.Single(await Gateway.Get<Users>().ListAsync(default));
        await Assert.ThrowsAsync<FieldException>(() => Gateway.Get<Users>().RemoveAsync(admin.Name, default));
        await Assert.ThrowsAsync<FieldException>(() => Gateway.Get<Users>().SetRoleAsync(admin.Name, StaffRole.Editor, default));
        await Gateway.StopAsync();
        await Gateway.ServeAsync();
        Assert.Single(SetupToken().Matches(Gateway.LogText));

        await Gateway.JsonAsync("user", "remove", admin.Name);
        Assert.False(await Gateway.Get<FirstAdmin>().IsValidAsync(token, default));
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/admin/setup\?token=(\w+)")]
    private static partial Regex SetupToken();
}
