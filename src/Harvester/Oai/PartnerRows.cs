using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal static class PartnerRows
{
    /// <summary>The address as staff and logs are shown it.</summary>
    public static string MaskedUrl(this PartnerRow row) => AddressSecrets.Masked(row.Url);

    public static PartnerAddress Address(this PartnerRow row) => new(row.Url, row.Username, row.Secret)
    {
        Headers = CustomHeader.ParseAll(row.Headers),
        Authorities = row.Authorities,
        Proxy = row.Proxy is null ? null : new PartnerProxy(row.Proxy, row.ProxySecret),
    };

    public static string[] SetSpecs(this PartnerRow row) => row.Sets.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The prefixes of the formats that are harvested, richest first.</summary>
    public static string[] Prefixes(this PartnerRow row) => (row.Formats ?? row.Prefix).Split('\n');
}
