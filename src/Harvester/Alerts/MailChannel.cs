using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Filmgate.Harvester;

/// <param name="gateway">The name that it signs with.</param>
internal sealed class MailChannel(MailSettings mail, string gateway) : IAlertChannel
{
    private const int TlsPort = 465;

    public string Name => "mail";

    private bool IsOnThisMachine => mail.Host == "localhost" || (IPAddress.TryParse(mail.Host, out var ip) && IPAddress.IsLoopback(ip));

    private SecureSocketOptions Security => mail.Security switch
    {
        MailSecurity.None => SecureSocketOptions.None,
        MailSecurity.StartTls => SecureSocketOptions.StartTls,
        MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
        _ when mail.Port == TlsPort => SecureSocketOptions.SslOnConnect,

        // A password crosses no network in the clear unless someone has asked for that.
        _ when mail.Password is not null && !IsOnThisMachine => SecureSocketOptions.StartTls,
        _ => SecureSocketOptions.StartTlsWhenAvailable,
    };

    public async Task SendAsync(Alert alert, CancellationToken cancellation)
    {
        using var message = new MimeMessage { Subject = $"[{gateway}] {alert.Subject}", Body = new TextPart { Text = alert.Body } };
        message.From.Add(new MailboxAddress(gateway, mail.From));
        message.To.AddRange(mail.To.Select(address => new MailboxAddress("", address)));
        message.Headers.Add("Auto-Submitted", "auto-generated");

        using var client = new SmtpClient();
        await client.ConnectAsync(mail.Host, mail.Port, Security, cancellation);
        if (mail.Username is not null)
        {
            await client.AuthenticateAsync(mail.Username, mail.Password ?? "", cancellation);
        }

        await client.SendAsync(message, cancellation);

        // The message has been taken, whatever becomes of the farewell.
        await client.DisconnectAsync(quit: true, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
