namespace Filmgate.Harvester;

/// <summary>
/// Says where a window of dates is best cut. The outermost windows stay open, since a partner may have records from before its
/// earliestDatestamp, and from its future.
/// </summary>
internal sealed class WindowCuts(OaiRepository partner, DateTime now)
{
    /// <summary>The first date at which the partner says that it has records.</summary>
    public DateTime Floor { get; } = partner.StartOfUnit(partner.EarliestDatestamp ?? DateTime.UnixEpoch);

    /// <summary>The first date of the partner's future.</summary>
    public DateTime Ceiling { get; } = partner.StartOfUnit(now) + partner.DateUnit;

    public static ListQuery WindowOf(ListQuery list, DateTime[] cuts, int index) => list with
    {
        From = index == 0 ? list.From : cuts[index - 1],
        Until = index == cuts.Length ? list.Until : cuts[index].AddSeconds(-1),
    };

    public static DateTime[] Within(ListQuery window, IEnumerable<DateTime> dates) =>
        [.. dates.Where(date => !(date <= window.From) && !(date > window.Until)).Distinct().Order()];

    /// <summary>By the partner's own account it is empty.</summary>
    public bool IsMargin(ListQuery window) => window.Until < Floor || window.From >= Ceiling;

    /// <summary>None where it cannot be made narrower.</summary>
    /// <param name="met">A datestamp that the window was seen to hold.</param>
    public DateTime[] Of(ListQuery window, DateTime? met)
    {
        // That date gets a window of its own: if all records share it, this is known at once, and not after thirty halvings.
        if (met is { } date && window.Spans(date))
        {
            var start = partner.StartOfUnit(date);
            return Within(window, [start, start + partner.DateUnit]);
        }

        if (IsMargin(window))
        {
            return [];
        }

        if (Within(window, [Floor, Ceiling]) is [_, ..] bounds)
        {
            return bounds;
        }

        return Halve(window, window.From!.Value, window.Until!.Value.AddSeconds(1));
    }

    private DateTime[] Halve(ListQuery window, DateTime start, DateTime end)
    {
        var middle = start + ((end - start) / 2);
        if (Within(window, [middle.Date]) is [_] midnight)
        {
            return midnight;
        }

        return Within(window, [partner.StartOfUnit(middle)]);
    }
}
