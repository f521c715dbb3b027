using System.Globalization;

namespace Filmgate.Tests.Harvesting;

/// <summary>A list that the test partner has been asked for, and a place in it.</summary>
internal sealed record PartnerList(int Offset, string From, string Set, string Until = "", string Prefix = "oai_dc")
{
    public string Token => Until == "" && Prefix == "oai_dc" ? $"{Offset}|{From}|{Set}" : $"{Offset}|{From}|{Set}|{Until}|{Prefix}";

    public static PartnerList Of(Dictionary<string, string> query) => new(
        0, query.GetValueOrDefault("from", ""), query.GetValueOrDefault("set", ""), query.GetValueOrDefault("until", ""),
        query["metadataPrefix"]);

    public static PartnerList Parse(string token) => token.Split('|') switch
    {
        [var at, var from, var set] => new(int.Parse(at, CultureInfo.InvariantCulture), from, set),
        [var at, var from, var set, var until, var prefix] => new(int.Parse(at, CultureInfo.InvariantCulture), from, set, until, prefix),
        _ => null,
    };

    public bool Has(PartnerRecord record, string stamp, PartnerFaults faults)
    {
        var pastUntil = Until == "" ? -1 : string.CompareOrdinal(stamp[..Until.Length], Until);
        var isInDates = string.CompareOrdinal(stamp, From) >= 0 && (pastUntil < 0 || (pastUntil == 0 && !faults.StopsBeforeUntil));
        return record.Formats.Contains(Prefix) && (Set == "" || record.Sets.Contains(Set)) && (isInDates || faults.IgnoresDates);
    }
}
