using System.Net.Mime;
using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Posts JSON that a script can read, and that a chat service shows by its "text".</summary>
internal sealed class WebhookChannel(Uri address, string gateway) : IAlertChannel
{
    public string Name => "webhook";

    public async Task SendAsync(Alert alert, CancellationToken cancellation)
    {
        var payload = new
        {
            Text = AsChatText($"[{gateway}] {alert.Body}"),
            Gateway = gateway,
            alert.Trouble,
            alert.Source,
            alert.Run,
            alert.Subject,
            alert.Details,
            alert.Url,
        };
        var json = JsonSerializer.Serialize(payload, JsonSerializerOptions.Web);
        using var request = new HttpRequestMessage(HttpMethod.Post, address)
        {
            Content = new StringContent(json, Encoding.UTF8, MediaTypeNames.Application.Json),
        };

        // After a redirect the POST would become a GET, and seem to have been delivered.
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback });
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            throw new FilmgateException($"{address.Host} answered with HTTP status {(int)response.StatusCode}.");
        }
    }

    /// <summary>A partner's words must not become a link or a call to everyone.</summary>
    private static string AsChatText(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);
}
