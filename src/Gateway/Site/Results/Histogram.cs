using System.Globalization;

namespace Filmgate.Gateway;

/// <param name="Choice">Null for a decade in which there is nothing.</param>
/// <param name="Height">From 0 to 100.</param>
internal sealed record HistogramBar(string Label, FacetChoice? Choice, int Height);

internal static class Histogram
{
    // A longer run of empty decades becomes one break, so that one old play does not squeeze the century of film.
    private const int LongestGap = 3;

    /// <param name="decades">In order of time.</param>
    public static List<HistogramBar> Of(IEnumerable<FacetChoice> decades)
    {
        var bars = new List<HistogramBar>();
        var counted = decades.Where(decade => decade.Count > 0).ToList();
        var most = counted.Select(decade => decade.Count).DefaultIfEmpty(1).Max();
        int? previous = null;
        foreach (var decade in counted)
        {
            var year = int.Parse(decade.Value.TrimEnd('s'), CultureInfo.InvariantCulture);
            bars.AddRange(EmptyDecades(previous ?? year, year).Select(label => new HistogramBar(label, null, 0)));
            bars.Add(new HistogramBar(decade.Label, decade, Math.Max(3, (int)(decade.Count * 100L / most))));
            previous = year;
        }

        return bars;
    }

    private static IEnumerable<string> EmptyDecades(int after, int before)
    {
        var gap = Math.Max(0, ((before - after) / 10) - 1);
        if (gap > LongestGap)
        {
            return ["…"];
        }

        return Enumerable.Range(1, gap).Select(step => FacetLabels.OfDecade(after + (step * 10)));
    }
}
