using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Where a partner is, and the credentials that may go there and nowhere else.</summary>
public sealed class PartnerAddress
{
    // A shorter one would be found in ordinary words.
    private const int ShortestSecret = 6;

    private static readonly string[] OaiArguments = ["verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier"];

    /// <param name="url">As people paste it: OAI arguments are taken off, and a user and password in it become the credentials.</param>
    /// <param name="username">With a name the secret is a Basic password; without, a bearer token.</param>
    public PartnerAddress(string url, string? username = null, string? secret = null)
    {
        if (!Uri.TryCreate(url.Trim(), UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            throw new FilmgateException(
                "A partner's address must be a URL that starts with http:// or https://, such as https://example.org/oai.");
        }

        var kept = uri.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Where(argument => !OaiArguments.Contains(argument.Split('=')[0]));
        Url = new UriBuilder(uri) { UserName = "", Password = "", Fragment = "", Query = string.Join('&', kept) }.Uri;
        var inUrl = uri.UserInfo.Length == 0 ? [] : uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        Username = string.IsNullOrEmpty(username) ? inUrl.ElementAtOrDefault(0) : username;
        Secret = string.IsNullOrEmpty(secret) ? inUrl.ElementAtOrDefault(1) : secret;
        if (Username is null && Secret?.Any(character => character is < '!' or > '~') == true)
        {
            throw new FilmgateException("A bearer token cannot hold spaces, line breaks or letters outside ASCII.");
        }
    }

    public Uri Url { get; }

    public string? Username { get; }

    internal string? Secret { get; }

    internal IReadOnlyList<CustomHeader> Headers { get; init; } = [];

    /// <summary>See <see cref="PrivateAuthorities"/>.</summary>
    internal string? Authorities { get; init; }

    /// <summary>Null for the system's.</summary>
    internal PartnerProxy? Proxy { get; init; }

    /// <summary>The address as messages give it.</summary>
    internal string Masked => AddressSecrets.Masked(Url.AbsoluteUri);

    /// <summary>Masks its keys and passwords in a text, such as an error that repeats them.</summary>
    internal string MaskIn(string text)
    {
        // Of a value such as "Token 1234", the last word may come back alone.
        var values = Headers.SelectMany(header => new[] { header.Value, header.Value.Split(' ')[^1] });
        var secrets = AddressSecrets.Of(Url).Concat(values).Append(Secret ?? "").Append(Proxy?.Password ?? "");
        return secrets.Where(secret => secret.Length >= ShortestSecret).Aggregate(
            AddressSecrets.Masked(text), (masked, secret) => masked.Replace(secret, AddressSecrets.Mask, StringComparison.Ordinal));
    }

    /// <summary>The same scheme, host and port, or the same host's move from http to https.</summary>
    internal bool IsHome(Uri other) =>
        string.Equals(other.IdnHost, Url.IdnHost, StringComparison.OrdinalIgnoreCase)
        && ((other.Scheme == Url.Scheme && other.Port == Url.Port)
            || (other.Scheme == "https" && other.IsDefaultPort && Url.IsDefaultPort));

    internal Uri With(string query)
    {
        if (query.Length == 0)
        {
            return Url;
        }

        var separator = Url.Query.Length == 0 ? "?" : "&";
        return new Uri(Url.AbsoluteUri + separator + query);
    }
}
