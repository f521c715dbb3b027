using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Takes secrets out of a text that leaves the gateway. A server's error may repeat whatever it was sent.</summary>
internal static class Redaction
{
    // A shorter one, such as the 1 of "?v=1", is no key, and would mask half the message.
    private const int ShortestSecret = 4;

    public static string Of(string text, IEnumerable<string?> secrets)
    {
        var spellings = secrets.OfType<string>().Where(secret => secret.Length >= ShortestSecret)
            .SelectMany(secret => new[] { secret, Uri.EscapeDataString(secret) })
            .OrderByDescending(secret => secret.Length);
        var masked = spellings.Aggregate(text, (rest, secret) => rest.Replace(secret, AddressSecrets.Mask, StringComparison.Ordinal));
        return AddressSecrets.Masked(masked);
    }

    /// <summary>All that a partner or its proxy is sent to let us in.</summary>
    public static IEnumerable<string?> SecretsOf(PartnerRow partner)
    {
        var headerValues = (partner.Headers ?? "").Split('\n').Select(header => header.Split(':', 2)[^1].Trim());
        var proxy = Uri.UnescapeDataString(partner.ProxySecret ?? "");
        return
        [
            partner.Secret,
            Base64($"{partner.Username}:{partner.Secret}"),
            proxy.Split(':', 2)[^1],
            Base64(proxy),
            .. headerValues.SelectMany(value => new[] { value, value.Split(' ')[^1] }),
            .. AddressSecrets.Of(new Uri(partner.Url)),
        ];
    }

    private static string Base64(string credentials) => Convert.ToBase64String(Encoding.UTF8.GetBytes(credentials));
}
