using System.Net;
using System.Net.Http.Headers;
using System.Text;

namespace Filmgate.Harvester;

/// <summary>Sends one request and follows its redirects, deciding at each hop whether to go and whether the credentials go too.</summary>
internal sealed class PartnerTransport(PartnerAddress address, HarvestSettings settings, HttpMessageHandler handler) : IDisposable
{
    private const int MaxRedirects = 10;

    private static readonly string UserAgent =
        $"Filmgate/{typeof(PartnerTransport).Assembly.GetName().Version!.ToString(3)} (OAI-PMH harvester)";

    private readonly HttpClient http = new(handler) { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>Every request goes by POST. It turns true by itself where the partner says that GET is not allowed.</summary>
    public bool Posts { get; set; }

    public async Task<HttpResponseMessage> SendAsync(string query, CancellationToken cancellation)
    {
        var form = Posts ? query : null;
        var url = Posts ? address.Url : address.With(query);
        var wasGetRefused = false;
        for (var hop = 0; hop <= MaxRedirects; hop++)
        {
            using var request = Request(url, form);
            var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            var status = (int)response.StatusCode;
            if (status is 405 or 414 or 501 && form is null)
            {
                wasGetRefused = response.StatusCode != HttpStatusCode.RequestUriTooLong;
                url = address.Url;
                form = query;
            }
            else if (status is 301 or 302 or 303 or 307 or 308)
            {
                using var redirect = response;
                var target = await CheckedTargetAsync(url, redirect, cancellation);

                // A server that has moved often redirects to its new base URL and forgets the arguments.
                url = target.Query.Length == 0 && form is null ? new UriBuilder(target) { Query = query }.Uri : target;
            }
            else
            {
                Posts |= wasGetRefused && response.IsSuccessStatusCode;
                return response;
            }

            response.Dispose();
        }

        throw Astray($"{address.Masked} redirects more than {MaxRedirects} times, so probably in a circle.");
    }

    public void Dispose() => http.Dispose();

    private static PartnerException Astray(string message) => new(message) { IsGeneral = true };

    private static async Task<Uri> CheckedTargetAsync(Uri from, HttpResponseMessage response, CancellationToken cancellation)
    {
        var place = from.GetLeftPart(UriPartial.Path);
        if (response.Headers.Location is not { } location || !Uri.TryCreate(from, location, out var target)
            || target.Scheme is not ("http" or "https"))
        {
            throw Astray($"{place} answered with a redirect (HTTP {(int)response.StatusCode}) that names no web address.");
        }

        if (target.IdnHost != from.IdnHost && await PrivateNetworks.AreEnteredAsync(from, target, cancellation))
        {
            throw Astray($"{place} redirects from a public address to the private address {target.Host}, which is not followed.");
        }

        return new UriBuilder(target) { UserName = "", Password = "" }.Uri;
    }

    private HttpRequestMessage Request(Uri url, string? form)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (form is not null)
        {
            request.Method = HttpMethod.Post;
            request.Content = new StringContent(form, Encoding.UTF8, "application/x-www-form-urlencoded");
        }

        request.Headers.TryAddWithoutValidation("User-Agent", UserAgent);
        request.Headers.TryAddWithoutValidation("Accept", "text/xml, application/xml, */*;q=0.1");
        request.Headers.TryAddWithoutValidation("Accept-Encoding", "gzip, identity;q=0.5");
        if (settings.From.Length > 0 && settings.From.All(character => character is >= ' ' and <= '~'))
        {
            request.Headers.TryAddWithoutValidation("From", settings.From);
        }

        if (address.IsHome(url))
        {
            AddCredentials(request.Headers);
        }

        return request;
    }

    private void AddCredentials(HttpRequestHeaders headers)
    {
        headers.Authorization = Authorization();
        foreach (var named in address.Headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            headers.Remove(named.Key);
            headers.TryAddWithoutValidation(named.Key, named.Select(header => header.Value));
        }
    }

    private AuthenticationHeaderValue? Authorization() => address switch
    {
        { Username: { } user } => new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{address.Secret}"))),
        { Secret: { } token } => new("Bearer", token),
        _ => null,
    };
}
