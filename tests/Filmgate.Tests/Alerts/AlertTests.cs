using Filmgate.Catalogue;
using Filmgate.Harvester;
using Filmgate.Tests.Harvesting;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Alerts;

public class AlertTests : HarvestRig
{
    [Fact]
    public async Task Each_spell_of_failures_is_told_once_and_without_secrets()
    {
        await using var mail = new TestMailServer();
        await using var webhook = await TestWebhook.StartAsync();
        Use(mail, webhook);
        Gateway.Environment["FILMGATE_ALERTS__AFTER_FAILURES"] = "2";
        Partner.PageSize = 10;
        await Gateway.JsonAsync("source", "add", "p", Partner.Url + "?key=url-secret", "--username", "u", "--password", "own-secret");

        await FailAsync();
        Assert.Empty(webhook.Calls);
        await FailAsync();
        await FailAsync();

        var message = Assert.Single(mail.Messages);
        var call = Assert.Single(webhook.Calls);
        Assert.Equal("[Filmgate] Harvesting p keeps failing", message.Subject);
        Assert.Equal(2, message.To.Count);
        Assert.Equal("failing p", $"{call.At("trouble")} {call.At("source")}");
        Assert.Contains("Down <!channel>", message.TextBody, StringComparison.Ordinal);
        Assert.DoesNotContain("<!channel>", call.At("text").GetString(), StringComparison.Ordinal);
        Assert.DoesNotContain("secret", $"{message.TextBody} {call}", StringComparison.Ordinal);

        Partner.Behave();
        await HarvestAsync("complete added=10");
        await FailAsync();
        Assert.Single(mail.Messages);
        await FailAsync();
        Assert.Equal((2, 2), (mail.Messages.Count, webhook.Calls.Count));
    }

    [Fact]
    public async Task A_held_back_sweep_is_told_once_and_what_could_not_be_sent_is_tried_again()
    {
        await using var mail = new TestMailServer();
        await using var webhook = await TestWebhook.StartAsync();
        Use(mail, webhook);
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveRange(0, 6);
        webhook.Status = StatusCodes.Status500InternalServerError;

        var held = await HarvestAsync("partial unchanged=4", "--full");
        Assert.Contains("could not be sent by webhook", held.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(TestWebhook.Key, held.Error, StringComparison.Ordinal);
        Assert.Contains("could not be sent", $"{(await ShowAsync()).At("lastRun/warnings")}", StringComparison.Ordinal);
        webhook.Status = StatusCodes.Status200OK;
        await HarvestAsync("partial unchanged=4", "--full");
        await HarvestAsync("partial unchanged=4", "--full");

        Assert.Contains("--confirm-sweep", Assert.Single(mail.Messages).TextBody, StringComparison.Ordinal);
        Assert.Equal("held-back", Assert.Single(webhook.Calls).At("trouble").GetString());
    }

    [Fact]
    public async Task Each_spell_of_harvests_that_leave_a_list_unread_is_told_once()
    {
        await using var webhook = await TestWebhook.StartAsync();
        Gateway.Environment["FILMGATE_ALERTS__WEBHOOK"] = webhook.Url;
        Gateway.Environment["FILMGATE_ALERTS__AFTER_FAILURES"] = "2";
        Partner.Records[0] = Partner.Records[0] with { Formats = ["oai_dc", "pbcore"] };
        await AddAsync();
        var broken = new PartnerFaults { BrokenPrefix = "pbcore" };
        Partner.Faults = broken;

        await HarvestAsync("partial added=10");
        Assert.Empty(webhook.Calls);
        await HarvestAsync("partial");
        await HarvestAsync("partial");

        var call = Assert.Single(webhook.Calls);
        Assert.Equal("unread", call.At("trouble").GetString());
        Assert.Contains("pbcore", call.At("details").GetString(), StringComparison.Ordinal);
        Partner.Behave();
        await HarvestAsync("complete updated=1");
        Partner.Faults = broken;
        await HarvestAsync("partial");
        await HarvestAsync("partial");
        Assert.Equal(2, webhook.Calls.Count);
    }

    [Fact]
    public async Task A_server_tells_of_its_own_harvests_and_a_command_does_not_repeat_it()
    {
        await using var webhook = await TestWebhook.StartAsync();
        Gateway.Environment["FILMGATE_ALERTS__WEBHOOK"] = webhook.Url;
        Gateway.Environment["FILMGATE_ALERTS__AFTER_FAILURES"] = "1";
        await AddAsync();
        Break();
        await Gateway.ServeAsync();

        await Gateway.Get<HarvestRunner>().RequestAsync("p", HarvestMode.Incremental, "ann", default);
        await Eventually.TrueAsync("the alert is sent", () => Task.FromResult(!webhook.Calls.IsEmpty));
        await Gateway.StopAsync();
        await FailAsync();

        Assert.Single(webhook.Calls);
    }

    [Fact]
    public async Task A_test_message_says_how_each_way_went()
    {
        await using var mail = new TestMailServer();
        await using var webhook = await TestWebhook.StartAsync();
        Assert.Contains("No alerts are set up", (await Gateway.RunAsync("alerts", "test")).Error, StringComparison.Ordinal);
        Use(mail, webhook);

        await Gateway.JsonAsync("alerts", "test");
        Assert.Equal("postmaster mail-secret", mail.SignIn);
        Assert.Contains("test", Assert.Single(mail.Messages).Subject, StringComparison.Ordinal);
        Assert.Equal("test", Assert.Single(webhook.Calls).At("trouble").GetString());

        mail.Refuses = true;
        var refused = await Gateway.RunAsync("alerts", "test");
        Assert.Equal(1, refused.Code);
        Assert.Contains("Not sent by mail: 535", refused.Output, StringComparison.Ordinal);
        Assert.Contains("Sent by webhook.", refused.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("mail-secret", refused.Output, StringComparison.Ordinal);

        Gateway.Environment["FILMGATE_ALERTS__SMTP_SECURITY"] = "starttls";
        Assert.Contains("STARTTLS", (await Gateway.RunAsync("alerts", "test")).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("FILMGATE_ALERTS__WEBHOOK", "hooks/secret", "Alerts:Webhook")]
    [InlineData("FILMGATE_ALERTS__TO", "ann@archive.example", "Alerts:SmtpHost")]
    [InlineData("FILMGATE_ALERTS__SMTP_HOST", "127.0.0.1", "Alerts:To")]
    public async Task A_wrong_setting_is_named(string variable, string value, string named)
    {
        Gateway.Environment[variable] = value;

        var result = await Gateway.RunAsync("alerts", "test");

        Assert.Contains(named, result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", result.Error, StringComparison.Ordinal);
    }

    private void Use(TestMailServer mail, TestWebhook webhook)
    {
        Gateway.Environment["FILMGATE_ALERTS__TO"] = "ann@archive.example, bo@archive.example";
        Gateway.Environment["FILMGATE_ALERTS__SMTP_HOST"] = "127.0.0.1";
        Gateway.Environment["FILMGATE_ALERTS__SMTP_PORT"] = $"{mail.Port}";
        Gateway.Environment["FILMGATE_ALERTS__SMTP_USERNAME"] = "postmaster";
        Gateway.Environment["FILMGATE_ALERTS__SMTP_PASSWORD"] = "mail-secret";
        Gateway.Environment["FILMGATE_ALERTS__WEBHOOK"] = webhook.Url;
    }

    private void Break() => Partner.OnListRequest(
        _ => true,
        context => context.Response.WriteAsync(
            Partner.Envelope("<error code=\"badVerb\">Down &lt;!channel&gt; for own-secret and url-secret</error>")));

    private async Task FailAsync()
    {
        Break();
        await HarvestAsync("failed");
    }
}
