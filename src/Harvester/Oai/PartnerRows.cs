using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal static class PartnerRows
{
    /// <summary>The address as staff and logs are shown it.</summary>
    public static string MaskedUrl(this PartnerRow row) => AddressSecrets.Masked(row.Url);

    public static PartnerAddress Address(this PartnerRow row) => new(row.Url, row.Username, row.Secret);

    public static string[] SetSpecs(this PartnerRow row) => row.Sets.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
