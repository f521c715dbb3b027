using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal static class PartnerRows
{
    public static PartnerAddress Address(this PartnerRow row) => new(row.Url, row.Username, row.Secret);

    public static string[] SetSpecs(this PartnerRow row) => row.Sets.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Null where the source has no schedule.</summary>
    public static DateTime? NextAfter(this PartnerRow row, DateTime now) =>
        row.Schedule is null ? null : Schedule.Parse(row.Schedule, row.TimeZone).NextAfter(now);
}
