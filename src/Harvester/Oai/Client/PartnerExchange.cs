using System.Net;
using System.Security.Authentication;
using System.Text;
using Microsoft.Extensions.Http.Resilience;
using Polly;

namespace Filmgate.Harvester;

/// <summary>One attempt at a request: gives a whole OAI-PMH response, or throws what went wrong and whether to try again.</summary>
internal sealed class PartnerExchange(PartnerAddress address, PartnerTransport transport, HarvestSettings settings, TimeProvider time)
{
    // A partner that sends a byte now and then is never silent, but must not hold a run for ever.
    private const int TimeoutsPerResponse = 60;

    /// <param name="silence">How long the partner may send nothing.</param>
    public async Task<OaiResponse> SendAsync(string query, TimeSpan silence, CancellationToken cancellation)
    {
        var url = Excerpt.Of(address.MaskIn(address.With(query).AbsoluteUri), 300);
        using var timeout = new CancellationTokenSource(silence, time);
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(settings.TimeoutSeconds * TimeoutsPerResponse), time);
        using var any = CancellationTokenSource.CreateLinkedTokenSource(cancellation, timeout.Token, deadline.Token);
        try
        {
            using var response = await transport.SendAsync(query, any.Token);
            StopIfTurnedAway(url, response);
            var packed = await ResponseBody.ReadAsync(
                await response.Content.ReadAsStreamAsync(any.Token),
                response.Content.Headers.ContentLength,
                settings.MaxResponseBytes,
                onProgress: () => timeout.CancelAfter(silence),
                any.Token) ?? throw TooLarge(url);
            var announced = response.Content.Headers.ContentEncoding.LastOrDefault()?.ToLowerInvariant();
            var (body, repairs) = await ResponseBody.UnpackAsync(packed, announced, settings.MaxResponseBytes, cancellation);
            var answer = Interpret(url, response, body ?? throw TooLarge(url));
            answer.Repairs |= repairs;
            return answer;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            var message = $"{url} timed out: no complete answer, after waiting {silence.TotalSeconds:0.#} s.";
            throw new PartnerException(message) { IsTransient = true, IsTimeout = true };
        }
        catch (HttpRequestException failure)
        {
            throw NotReached(url, failure);
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            throw CutOff(url, failure);
        }
    }

    private PartnerException NotReached(string url, HttpRequestException failure)
    {
        var route = address.Proxy is { Address: not PartnerProxy.None } proxy ? $" through the proxy {proxy.Address}" : "";
        var cause = address.MaskIn(failure.GetBaseException().Message.TrimEnd('.'));
        var advice = failure.InnerException is AuthenticationException
            ? " Its certificate must be in date and name this host. If a private authority issued it, give the source the certificate of "
                + "that authority (--ca-file)."
            : "";
        return new PartnerException($"Cannot reach {url}{route}: {cause}.{advice}", failure)
        {
            IsTransient = true,
            IsUnreachable = failure.HttpRequestError is HttpRequestError.ConnectionError or HttpRequestError.NameResolutionError
                or HttpRequestError.SecureConnectionError or HttpRequestError.ProxyTunnelError,
        };
    }

    private void StopIfTurnedAway(string url, HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        if (status is 401 or 403)
        {
            var advice = (address.Username ?? address.Secret) is null && address.Headers.Count == 0
                ? "It may want credentials: give the source --username and --password, --token or --header."
                : "Check the source's credentials. They are not sent on when a partner redirects to another host.";
            throw new PartnerException($"{url} refused access ({StatusOf(response)}). {advice}") { Status = status };
        }

        if (status is 407)
        {
            throw new PartnerException($"The proxy on the way to {url} wants a password. Put the user and password into its address.")
            {
                Status = status,
            };
        }

        if (status is 429 or 503 && response.Headers.RetryAfter is { } after)
        {
            // A date is on the partner's clock, which may not be ours.
            var wait = after.Delta ?? after.Date - (response.Headers.Date ?? time.GetUtcNow()) ?? default;
            wait = TimeSpan.FromSeconds(
                Math.Clamp(wait.TotalSeconds, settings.RetryMilliseconds / 1000.0, TimeSpan.FromDays(30).TotalSeconds));
            throw new PartnerException(
                $"{url} is busy ({StatusOf(response)}) and asks, by Retry-After, for a pause of {wait.TotalSeconds:0} s.")
            {
                IsTransient = true,
                Status = status,
                RetryAfter = wait,
            };
        }
    }

    private OaiResponse Interpret(string url, HttpResponseMessage response, ReadOnlyMemory<byte> body)
    {
        var answer = ResponseReader.Read(body, settings, response.Content.Headers.ContentType?.CharSet);
        if (answer?.Error is { } said)
        {
            answer.Error = said with { Message = address.MaskIn(said.Message) };
        }

        var isTransient = HttpClientResiliencePredicates.IsTransient(Outcome.FromResult(response));
        var isResult = answer is { IsCutOff: false, Error: null, Verb: not null } && response.IsSuccessStatusCode;
        var isRefusal = answer is { IsCutOff: false, Error: not null } && !isTransient;
        if (isResult || isRefusal)
        {
            return answer!;
        }

        if (answer is { IsCutOff: true } && response.IsSuccessStatusCode)
        {
            throw CutOff(url, null);
        }

        var start = Excerpt.Of(address.MaskIn(Encoding.UTF8.GetString(body.Span[..Math.Min(body.Length, 2000)])));
        var what = answer?.Error switch
        {
            _ when response.StatusCode == HttpStatusCode.NotFound => "Check the address.",
            { } error => $"It reports {error}.",
            _ when start.Length == 0 => "The body is empty, where an OAI-PMH response was expected.",
            _ => $"The body is not an OAI-PMH response; it begins: {start}",
        };
        throw new PartnerException($"{url} answered {StatusOf(response)}. {what}")
        {
            IsTransient = isTransient || response.IsSuccessStatusCode,
            Status = (int)response.StatusCode,
        };
    }

    private string StatusOf(HttpResponseMessage response) =>
        Excerpt.Of(address.MaskIn($"HTTP {(int)response.StatusCode} {response.ReasonPhrase}"), 60);

    private static PartnerException CutOff(string url, Exception? failure) =>
        new($"The response from {url} was cut off before its end.", failure) { IsTransient = true };

    private PartnerException TooLarge(string url) =>
        new($"The response from {url} is larger than the limit of {settings.MaxResponseMegabytes} MB "
            + "(setting Harvest:MaxResponseMegabytes).");
}
