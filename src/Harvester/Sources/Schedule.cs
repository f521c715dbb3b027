using Cronos;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>When a source is harvested: a cron expression or a word, in a time zone.</summary>
public sealed class Schedule
{
    private readonly CronExpression[] alternatives;
    private readonly TimeZoneInfo zone;

    private Schedule(CronExpression[] alternatives, TimeZoneInfo zone)
    {
        this.alternatives = alternatives;
        this.zone = zone;
    }

    /// <param name="text">Five cron fields (or six, seconds first), or hourly, daily, weekly or monthly.</param>
    /// <param name="timeZone">A name such as Europe/Stockholm; null for UTC.</param>
    public static Schedule Parse(string text, string? timeZone)
    {
        var fields = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        try
        {
            var format = fields.Length == 6 ? CronFormat.IncludeSeconds : CronFormat.Standard;
            var alternatives = Spellings(fields).Select(spelling => CronExpression.Parse(spelling, format)).ToArray();
            var schedule = new Schedule(alternatives, Zone(timeZone));
            if (schedule.NextAfter(DateTime.UnixEpoch) is null)
            {
                throw new FilmgateException($"The schedule '{text}' names a date that never comes.");
            }

            return schedule;
        }
        catch (Exception failure) when (failure is CronFormatException or ArgumentException)
        {
            throw new FilmgateException(
                $"'{text}' is not a schedule. Use hourly, daily, weekly, monthly, or five cron fields (minute, hour, day, month, weekday), "
                + "such as \"30 2 * * 1-5\".",
                failure);
        }
    }

    public static TimeZoneInfo Zone(string? name) => name switch
    {
        null => TimeZoneInfo.Utc,
        _ when TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) => zone,
        _ => throw new FilmgateException(
            $"'{name}' is not a time zone that this machine knows. Use a name such as Europe/Stockholm or UTC."),
    };

    public DateTime? NextAfter(DateTime utc) =>
        alternatives.Min(cron => cron.GetNextOccurrence(DateTime.SpecifyKind(utc, DateTimeKind.Utc), zone));

    /// <summary>Null where the source has no schedule.</summary>
    internal static DateTime? NextRunOf(PartnerRow partner, DateTime now) =>
        partner.Schedule is null ? null : Parse(partner.Schedule, partner.TimeZone).NextAfter(now);

    /// <summary>Where both a day and a weekday are given, cron fires on either, while Cronos would want both at once.</summary>
    private static string[] Spellings(string[] fields) => fields switch
    {
        [var word] => ["@" + word.TrimStart('@')],
        [.. var time, [not ('*' or '?'), ..] day, var month, [not ('*' or '?'), ..] weekday] =>
            [string.Join(' ', [.. time, day, month, "*"]), string.Join(' ', [.. time, "*", month, weekday])],
        _ => [string.Join(' ', fields)],
    };
}
