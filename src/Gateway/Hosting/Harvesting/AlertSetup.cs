using System.Net.Mail;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Reads the settings of alerts. No error repeats a value that may be a secret.</summary>
internal static class AlertSetup
{
    public static AlertSettings Read(Settings settings, Identity identity) => new()
    {
        Name = identity.Name,
        SiteUrl = Identity.ConfiguredSiteUrl(settings),
        AfterFailures = settings.Number("Alerts:AfterFailures", new AlertSettings().AfterFailures, 1, 1000),
        Webhook = Webhook(settings),
        Mail = Mail(settings, identity),
    };

    private static Uri? Webhook(Settings settings)
    {
        if (settings["Alerts:Webhook"] is not { } text)
        {
            return null;
        }

        if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || address is not { Scheme: "http" or "https", UserInfo: "" })
        {
            throw Settings.Wrong("Alerts:Webhook", "must be a web address that starts with https:// or http://, with no user or password");
        }

        return address;
    }

    private static MailSettings? Mail(Settings settings, Identity identity)
    {
        var to = settings.List("Alerts:To");
        var host = settings["Alerts:SmtpHost"];
        if (to.Length == 0 && host is null)
        {
            return null;
        }

        if (host is null || Uri.CheckHostName(host) is UriHostNameType.Unknown)
        {
            throw Settings.Wrong("Alerts:SmtpHost", "must name the mail server, such as smtp.example.org, for alerts to be sent by mail");
        }

        if (to.Length == 0)
        {
            throw Settings.Wrong("Alerts:To", "must say who gets the alerts, since a mail server is set");
        }

        var security = Security(settings);
        return new MailSettings
        {
            To = [.. to.Select(address => Address("Alerts:To", address))],
            From = Address("Alerts:From", settings["Alerts:From"] ?? identity.AdminEmail),
            Host = host,
            Port = settings.Number("Alerts:SmtpPort", security is MailSecurity.Tls ? 465 : 587, 1, 65_535),
            Security = security,
            Username = settings["Alerts:SmtpUsername"],
            Password = settings["Alerts:SmtpPassword"],
        };
    }

    private static MailSecurity Security(Settings settings) => settings["Alerts:SmtpSecurity"]?.ToLowerInvariant() switch
    {
        null or "auto" => MailSecurity.Auto,
        "starttls" => MailSecurity.StartTls,
        "tls" => MailSecurity.Tls,
        "none" => MailSecurity.None,
        var other => throw Settings.Wrong("Alerts:SmtpSecurity", $"must be auto, starttls, tls or none, not \"{other}\""),
    };

    private static string Address(string key, string text) => MailAddress.TryCreate(text, out var address)
        ? address.Address
        : throw Settings.Wrong(key, $"must hold e-mail addresses, not \"{text}\"");
}
