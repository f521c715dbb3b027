using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal static class PartnerRows
{
    /// <summary>The address as staff and logs are shown it.</summary>
    public static string MaskedUrl(this PartnerRow row) => AddressSecrets.Masked(SecretKey.Readable(row.Url));

    public static PartnerAddress Address(this PartnerRow row) => new(row.Url, row.Username, row.Secret)
    {
        Headers = SecretKey.IsSealed(row.Headers) ? [] : CustomHeader.ParseAll(row.Headers),
        Authorities = row.Authorities,
        Proxy = row.Proxy is null ? null : new PartnerProxy(row.Proxy, row.ProxySecret),
    };

    /// <exception cref="FilmgateException">Its credentials cannot be decrypted.</exception>
    public static PartnerAddress AddressToVisit(this PartnerRow row) =>
        row.IsLocked ? throw SecretKey.Missing("This source's credentials are") : row.Address();

    public static string[] SetSpecs(this PartnerRow row) => row.Sets.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The prefixes of the formats that are harvested, richest first.</summary>
    public static string[] Prefixes(this PartnerRow row) => (row.Formats ?? row.Prefix).Split('\n');
}
