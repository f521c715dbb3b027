using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

internal static class NeedLinks
{
    /// <summary>The query of a bulk edit that fills a need. It adds where that will do, since adding loses nothing.</summary>
    public static QueryString ToFill(Need need, QueryString records) =>
        records.Add("do", need.Replaces ? "set" : "add").Add("change", need.Field ?? "");
}
