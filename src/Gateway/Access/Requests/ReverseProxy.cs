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

        var site = Identity.ConfiguredSiteUrl(settings) is { } url ? new Uri(url) : null;
        var configured = Prefix(settings);
        app.Use((http, next) =>
        {
            // Some proxies take the prefix off the path and some leave it on.
            var request = http.Request;
            var prefix = configured.HasValue ? configured : new PathString(request.PathBase.Value?.TrimEnd('/'));
            if (prefix.HasValue && request.Path.StartsWithSegments(prefix, out var rest))
            {
                request.Path = rest.HasValue ? rest : "/";
            }

            request.PathBase = prefix;
            if (site is { Scheme: "https" } && site.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase))
            {
                request.Scheme = site.Scheme;
            }

            return next(http);
        });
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
}
