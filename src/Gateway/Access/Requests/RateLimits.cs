using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace Filmgate.Gateway;

/// <summary>Limits how fast one address may call without a key or a sign-in, and how fast it may try passwords.</summary>
internal sealed class RateLimits(Settings settings)
{
    private readonly Limit requests = Limit.Read(settings, "RateLimit:PerMinute", 12_000);
    private readonly Limit signIns = Limit.Read(settings, "RateLimit:SignInsPerMinute", 30);
    private readonly IPNetwork[] exempt = Networks.Of(settings, "RateLimit:Exempt");

    public void Configure(RateLimiterOptions options)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, (string, IPAddress)>(Partition);
        options.OnRejected = (context, _) => new(RefuseAsync(context.HttpContext, context.Lease));
    }

    private RateLimitPartition<(string, IPAddress)> Partition(HttpContext http)
    {
        var address = http.Connection.RemoteIpAddress ?? IPAddress.Loopback;
        if (address.IsIPv4MappedToIPv6)
        {
            address = address.MapToIPv4();
        }

        if (LimitOf(http) is not { PerMinute: > 0 } limit || IsSpared(address, limit))
        {
            return RateLimitPartition.GetNoLimiter(("", IPAddress.None));
        }

        return RateLimitPartition.GetTokenBucketLimiter((limit.Name, Subscriber(address)), _ => limit.Bucket());
    }

    private bool IsSpared(IPAddress address, Limit limit) =>
        (!limit.IsChosen && IPAddress.IsLoopback(address)) || Array.Exists(exempt, range => range.Contains(address));

    private Limit? LimitOf(HttpContext http)
    {
        var path = http.Request.Path;
        var takesPassword = path.StartsWithSegments(SignIns.Path) || path.StartsWithSegments(FirstAdmin.Path);
        if (takesPassword && HttpMethods.IsPost(http.Request.Method))
        {
            return signIns;
        }

        if (http.User.Identity?.IsAuthenticated == true || path.StartsWithSegments("/health") || path.StartsWithSegments("/assets"))
        {
            return null;
        }

        return requests;
    }

    /// <summary>One IPv6 subscriber has a whole /64 to choose addresses from.</summary>
    private static IPAddress Subscriber(IPAddress address) =>
        address.GetAddressBytes() is { Length: 16 } bytes ? new IPAddress([.. bytes[..8], .. new byte[8]]) : address;

    /// <summary>OAI-PMH has 503 for flow control, and harvesters know no other.</summary>
    private static Task RefuseAsync(HttpContext http, RateLimitLease lease)
    {
        lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
        var seconds = Math.Max(1, (int)Math.Ceiling(wait.TotalSeconds));
        http.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        var status = http.Request.Path.StartsWithSegments("/oai")
            ? StatusCodes.Status503ServiceUnavailable
            : StatusCodes.Status429TooManyRequests;
        return Refusals.SendAsync(http, status, $"Too many requests have come from your address. Try again in {seconds} s.");
    }

    /// <param name="IsChosen">A default spares loopback addresses, behind which an undeclared proxy may hide every visitor.</param>
    private sealed record Limit(string Name, int PerMinute, bool IsChosen)
    {
        public static Limit Read(Settings settings, string key, int usual) =>
            new(key, settings.Number(key, usual, least: 0, most: 100_000_000), settings[key] is not null);

        /// <summary>Holds a minute's worth, and fills about once a second.</summary>
        public TokenBucketRateLimiterOptions Bucket()
        {
            var step = Math.Max(1, PerMinute / 60);
            var period = TimeSpan.FromMinutes((double)step / PerMinute);
            return new() { TokenLimit = PerMinute, TokensPerPeriod = step, ReplenishmentPeriod = period, AutoReplenishment = false };
        }
    }
}
