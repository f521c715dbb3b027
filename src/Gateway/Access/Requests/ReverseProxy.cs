using Microsoft.AspNetCore.HttpOverrides;

namespace Filmgate.Gateway;

/// <summary>Gives each request the client address, scheme, host and path prefix that it had before it passed a proxy.</summary>
internal static class ReverseProxy
{
    public static void UseReverseProxy(this WebApplication app, Settings settings)
    {
        if (Networks.Of(settings, "Proxy:Trusted") is { Length: > 0 } trusted)
        {
            var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
            options.KnownProxies.Clear();
            options.KnownIPNetworks.Clear();
            Array.ForEach(trusted, options.KnownIPNetworks.Add);
            app.UseForwardedHeaders(options);
        }

        // So that a bad setting stops the server here.
        _ = Prefix(settings);
        app.Use((http, next) =>
        {
            // Some proxies take the prefix off the path and some leave it on.
            var request = http.Request;
            var configured = PrefixAt(settings, request.Host);
            var prefix = configured.HasValue ? configured : new PathString(request.PathBase.Value?.TrimEnd('/'));
            if (prefix.HasValue && request.Path.StartsWithSegments(prefix, out var rest))
            {
                request.Path = rest.HasValue ? rest : "/";
            }

            request.PathBase = prefix;
            if (SiteAt(settings, request.Host) is { Scheme: "https" } site)
            {
                request.Scheme = site.Scheme;
            }

            return next(http);
        });
    }

    /// <summary>Whether the links and cookies of the browser that sent the request would still work under other settings.</summary>
    public static bool StaysReachable(HttpRequest request, Settings now, Settings then)
    {
        var prefix = PrefixAt(then, request.Host);
        if (prefix != PrefixAt(now, request.Host) && prefix != request.PathBase)
        {
            return false;
        }

        // Behind a proxy that is not trusted, only the browser can say that it uses TLS.
        var usesTls = request.IsHttps || request.Headers.Origin.ToString().StartsWith("https://", StringComparison.Ordinal);
        return usesTls || SiteAt(then, request.Host) is not { Scheme: "https" };
    }

    /// <summary>The PathBase setting, else the path of BaseUrl.</summary>
    public static PathString Prefix(Settings settings)
    {
        if (settings["PathBase"] is { } text)
        {
            if (text.AsSpan().ContainsAny(":?#\\"))
            {
                throw Settings.Wrong("PathBase", $"must be a path such as /catalogue, not \"{text}\"");
            }

            return PathString.FromUriComponent($"/{text.Trim('/')}".TrimEnd('/'));
        }

        if (Identity.ConfiguredSiteUrl(settings) is { } url)
        {
            return PathString.FromUriComponent(new Uri(url).AbsolutePath.TrimEnd('/'));
        }

        return default;
    }

    /// <summary>An address from the console holds only for requests to its own host, so that a wrong one closes no other way in.</summary>
    private static PathString PrefixAt(Settings settings, HostString host) =>
        Prefix(SiteAt(settings, host) is null ? settings.WithoutConsole : settings);

    /// <summary>The public address, if it is on that host.</summary>
    private static Uri? SiteAt(Settings settings, HostString host)
    {
        if (Identity.ConfiguredSiteUrl(settings) is not { } url)
        {
            return null;
        }

        var site = new Uri(url);
        return site.Authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase) ? site : null;
    }
}
