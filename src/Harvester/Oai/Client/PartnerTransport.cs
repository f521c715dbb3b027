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

    /// <summary>Bodies are unpacked by <see cref="ResponseBody"/>, which does not trust the headers and counts what comes out.</summary>
    public static HttpMessageHandler NewHandler(PartnerAddress address) => new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseProxy = !address.Url.IsLoopback,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    };

    public async Task<HttpResponseMessage> SendAsync(string query, CancellationToken cancellation)
    {
        var url = address.With(query);
        string? form = null;
        for (var hop = 0; hop <= MaxRedirects; hop++)
        {
            using var request = Request(url, form);
            var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            var status = (int)response.StatusCode;
            if (response.StatusCode == HttpStatusCode.RequestUriTooLong && form is null)
            {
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
                return response;
            }

            response.Dispose();
        }

        throw new PartnerException($"{address.Masked} redirects more than {MaxRedirects} times, so probably in a circle.");
    }

    public void Dispose() => http.Dispose();

    private static async Task<Uri> CheckedTargetAsync(Uri from, HttpResponseMessage response, CancellationToken cancellation)
    {
        var place = from.GetLeftPart(UriPartial.Path);
        if (response.Headers.Location is not { } location || !Uri.TryCreate(from, location, out var target)
            || target.Scheme is not ("http" or "https"))
        {
            throw new PartnerException($"{place} answered with a redirect (HTTP {(int)response.StatusCode}) that names no web address.");
        }

        if (target.IdnHost != from.IdnHost && await PrivateNetworks.AreEnteredAsync(from, target, cancellation))
        {
            throw new PartnerException(
                $"{place} redirects from a public address to the private address {target.Host}, which is not followed.");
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
            request.Headers.Authorization = Authorization();
        }

        return request;
    }

    private AuthenticationHeaderValue? Authorization() => address switch
    {
        { Username: { } user } => new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{address.Secret}"))),
        { Secret: { } token } => new("Bearer", token),
        _ => null,
    };
}
