using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>A number for each day, with a sentence that says the same to someone who cannot see the bars.</summary>
internal sealed record Chart(string Title, string Summary, IReadOnlyList<(DateTime Day, long Value)> Points, bool IsTrouble);

/// <summary>How the catalogue has grown and what has failed, by day in UTC.</summary>
internal static class Trends
{
    public const int Days = 30;

    /// <param name="records">How many there are now. Earlier days are counted back from it.</param>
    public static async Task<Chart[]> ChartsAsync(CatalogueContext db, long records, DateTime now, CancellationToken cancellation)
    {
        var first = now.Date.AddDays(1 - Days);
        var days = Enumerable.Range(0, Days).Select(day => first.AddDays(day)).ToList();
        var growth = await db.Set<TallyRow>().Where(row => row.Day >= first).GroupBy(row => row.Day)
            .Select(day => new { day.Key, Net = day.Sum(row => row.Records) })
            .ToListAsync(cancellation);
        var runs = await db.Set<RunRow>().Where(row => row.StartedAt >= first && !StaffRun.Kinds.Contains(row.Kind))
            .GroupBy(row => row.StartedAt.Date)
            .Select(day =>
                new { day.Key, Rejected = day.Sum(row => row.Rejected), Failed = day.Count(row => row.Status == RunStatus.Failed) })
            .ToListAsync(cancellation);

        long GrowthAfter(DateTime day) => growth.Where(later => later.Key > day).Sum(later => (long)later.Net);
        var totals = days.ConvertAll(day => (Day: day, Value: Math.Max(0, records - GrowthAfter(day))));
        return
        [
            new("Records", $"From {Phrases.Number(totals[0].Value)} to {Phrases.Number(records)}.", totals, IsTrouble: false),
            Trouble("Rejected records", days.ConvertAll(day => (day, (long)(runs.Find(run => run.Key == day)?.Rejected ?? 0)))),
            Trouble("Failed runs", days.ConvertAll(day => (day, (long)(runs.Find(run => run.Key == day)?.Failed ?? 0)))),
        ];
    }

    private static Chart Trouble(string title, List<(DateTime Day, long Value)> points)
    {
        var total = points.Sum(point => point.Value);
        var last = points.FindLast(point => point.Value > 0).Day;
        var summary = total == 0 ? "None." : $"{Phrases.Number(total)} in all, last on {Words.Day(last)}.";
        return new(title, summary, points, IsTrouble: true);
    }
}
