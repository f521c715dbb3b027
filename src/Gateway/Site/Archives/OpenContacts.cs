using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What stands in where staff have set no web site or e-mail address: only what the archive tells everyone anyway.</summary>
internal static class OpenContacts
{
    /// <summary>Endings that no name on the internet has.</summary>
    private static readonly string[] PrivateEndings =
        ["localhost", "localdomain", "local", "internal", "intranet", "lan", "home", "corp", "private", "arpa", "test", "invalid"];

    /// <summary>A partner that asks who is calling, or stands on a private network, tells its Identify to this gateway alone.</summary>
    public static ArchiveDetails OrFrom(this ArchiveDetails set, PartnerRow partner)
    {
        if (partner.HasCredentials || partner.IsLocked || AddressSecrets.AreIn(partner.Url)
            || SafeMarkup.WebAddress(partner.Url) is not { IsDefaultPort: true, HostNameType: UriHostNameType.Dns } url
            || !IsOnInternet(url.Host))
        {
            return set;
        }

        return set.OrEmail(partner.Contact) with { Website = set.Website ?? new Uri(url, "/") };
    }

    public static ArchiveDetails OrEmail(this ArchiveDetails set, string? text)
    {
        if (set.Email is null && ArchiveDetails.EmailFrom(text) is { } email && IsOnInternet(email.Split('@')[1]))
        {
            return set with { Email = email };
        }

        return set;
    }

    private static bool IsOnInternet(string host) =>
        host.TrimEnd('.').Split('.') is [_, .., var ending] && !PrivateEndings.Contains(ending, StringComparer.OrdinalIgnoreCase);
}
