namespace Filmgate.Harvester;

internal static class PartnerConnection
{
    /// <summary>Bodies are unpacked by <see cref="ResponseBody"/>, which does not trust the headers and counts what comes out.</summary>
    public static HttpMessageHandler NewHandler(PartnerAddress address)
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = !address.Url.IsLoopback,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        };
        address.Proxy?.ApplyTo(handler);
        if (address.Authorities is { } pem)
        {
            handler.SslOptions.RemoteCertificateValidationCallback = PrivateAuthorities.Validator(pem);
        }

        return handler;
    }
}
