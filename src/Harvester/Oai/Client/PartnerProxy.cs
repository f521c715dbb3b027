using System.Net;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The proxy of one source.</summary>
/// <param name="address">Without credentials, or <see cref="None"/>.</param>
/// <param name="secret">"user:password", percent-encoded.</param>
internal sealed class PartnerProxy(string address, string? secret)
{
    public const string None = "none";

    public string Address => address;

    public string? Secret => secret;

    /// <summary>As staff are shown it.</summary>
    public string Masked => secret is null ? address : address.Replace("://", $"://{AddressSecrets.Mask}@", StringComparison.Ordinal);

    public string? Password => Credentials?.Password;

    private NetworkCredential? Credentials
    {
        get
        {
            if (secret?.Split(':', 2).Select(Uri.UnescapeDataString).ToArray() is not [var user, ..] parts)
            {
                return null;
            }

            return new NetworkCredential(user, parts.ElementAtOrDefault(1));
        }
    }

    /// <summary>Null for an empty text, which leaves the choice to the system.</summary>
    /// <exception cref="FilmgateException">It is no address of a proxy.</exception>
    public static PartnerProxy? Parse(string text)
    {
        text = text.Trim();
        if (text.Length == 0)
        {
            return null;
        }

        if (text == None)
        {
            return new PartnerProxy(None, secret: null);
        }

        if (text.Contains(AddressSecrets.Mask, StringComparison.Ordinal))
        {
            throw new FilmgateException($"The proxy's address has {AddressSecrets.Mask} for its user and password. Give it whole.");
        }

        var url = text.Contains("://", StringComparison.Ordinal) ? text : $"http://{text}";
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri)
            || uri.Scheme is not ("http" or "https" or "socks4" or "socks4a" or "socks5"))
        {
            throw new FilmgateException("A proxy's address must be like http://proxy.example.org:3128 or socks5://HOST:PORT, or be none.");
        }

        return new PartnerProxy($"{uri.Scheme}://{uri.Authority}", uri.UserInfo.Length == 0 ? null : uri.UserInfo);
    }

    public void ApplyTo(SocketsHttpHandler handler)
    {
        handler.UseProxy = address != None;
        if (handler.UseProxy)
        {
            handler.Proxy = new WebProxy(address) { Credentials = Credentials };
        }
    }
}
