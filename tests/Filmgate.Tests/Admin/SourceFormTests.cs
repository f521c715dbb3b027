using Filmgate.Harvester;
using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class SourceFormTests(ConsoleFixture console)
{
    [Fact]
    public async Task Settings_are_checked_previewed_and_saved_and_a_schedule_needs_no_partner()
    {
        await using var partner = await TestPartner.StartAsync();
        var settings = await AddAsync("tuned", partner);
        using var admin = await console.SignInAsync("admin");
        (await admin.SendAsync(settings, "Save", ("Form.SweepPercent", "101"), ("Form.Sets", "even"))).Says("from 0 to 100", 422);
        var preview = await admin.SendAsync(settings, "Preview records", ("Form.Sets", "even"));
        preview.Says("Film 2");
        Assert.DoesNotContain("Film 1<", preview.Html);
        Assert.Empty((await StoredAsync("tuned")).Sets);

        (await admin.SendAsync(preview, "Save")).Says("The settings were saved.");
        var asked = partner.Requests.Count;
        var saved = await admin.SendAsync(
            settings, "Save", ("Form.Schedule.Repeat", "weekly"), ("Form.Schedule.At", "03:30"), ("Form.SweepPercent", "50"));
        saved.Says("Every Sunday at 03:30 UTC");
        Assert.Equal(asked, partner.Requests.Count);
        var source = await StoredAsync("tuned");
        Assert.Equal(("even", "30 3 * * 0", 50), (source.Sets.Single(), source.Schedule, source.SweepPercent));
        await console.Gateway.JsonAsync("source", "edit", "tuned", "--schedule", "never");
    }

    [Fact]
    public async Task A_password_is_never_shown_is_kept_until_forgotten_and_moves_only_when_typed_again()
    {
        await using var partner = await TestPartner.StartAsync();
        await using var moved = await TestPartner.StartAsync();
        var settings = await AddAsync("guarded", partner);
        using var admin = await console.SignInAsync("admin");
        await admin.SendAsync(settings, "Save", ("Form.Username", "ann"), ("Form.Secret", "made-up"));
        Assert.DoesNotContain("made-up", (await admin.GetAsync(settings)).Html);
        await admin.SendAsync(settings, "Save", ("Form.Sets", "even"));
        var basic = $"Basic {Convert.ToBase64String("ann:made-up"u8)}";
        Assert.Equal(basic, LastAuthorization(partner));

        await admin.SendAsync(settings, "Preview records", ("Form.Url", moved.Url));
        Assert.Null(LastAuthorization(moved));
        await admin.SendAsync(settings, "Save", ("Form.Url", moved.Url), ("Form.Secret", "made-up"));
        Assert.Equal(basic, LastAuthorization(moved));

        await admin.SendAsync(settings, "Save", ("Forget", "true"));
        Assert.Null(LastAuthorization(moved));
        Assert.Null((await StoredAsync("guarded")).Credentials);
    }

    [Fact]
    public async Task A_header_is_kept_unseen_until_its_name_is_cleared_and_the_page_compares_listed_with_held()
    {
        await using var partner = await TestPartner.StartAsync();
        partner.Retitle(2, "<broken>");
        var settings = await AddAsync("headed", partner);
        using var admin = await console.SignInAsync("admin");
        (await admin.SendAsync(settings, "Save", ("Form.HeaderName", "X-Key"))).Says("and a value", 422);
        (await admin.SendAsync(settings, "Save", ("Form.Authorities", "No certificate"))).Says("No certificate was found", 422);
        await admin.SendAsync(settings, "Save", ("Form.HeaderName", "X-Key"), ("Form.HeaderValue", "made-up"), ("Form.Proxy", "none"));
        Assert.DoesNotContain("made-up", (await admin.GetAsync(settings)).Html);
        await admin.SendAsync(settings, "Save", ("Form.FullDays", "90"));
        await console.Gateway.RunAsync("harvest", "headed");

        var source = await StoredAsync("headed");
        Assert.Equal((90, "none", "oai_dc"), (source.FullDays, source.Proxy, source.Formats.Single()));
        Assert.Equal("made-up", partner.Requests.Last().Headers["X-Key"]);
        (await admin.GetAsync($"sources/{source.Id}")).Says("1 rejected");
        await admin.SendAsync(settings, "Save", ("Form.HeaderName", ""));
        Assert.DoesNotContain("X-Key", partner.Requests.Last().Headers.Keys);
    }

    private static string LastAuthorization(TestPartner partner) => partner.Requests.Last().Headers.GetValueOrDefault("Authorization");

    /// <returns>The path of its settings.</returns>
    private async Task<string> AddAsync(string name, TestPartner partner)
    {
        await console.Gateway.JsonAsync("source", "add", name, partner.Url);
        return $"sources/{(await StoredAsync(name)).Id}/settings";
    }

    private Task<SourceInfo> StoredAsync(string name) => console.Gateway.Get<SourceList>().GetAsync(name, default);
}
