using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal static class PartnerRows
{
    public static PartnerAddress Address(this PartnerRow row) => new(row.Url, row.Username, row.Secret);

    public static string[] SetSpecs(this PartnerRow row) => row.Sets.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
