using System.Globalization;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>A schedule as a person would choose it. Cron is there for whatever the choices cannot say.</summary>
internal sealed record ScheduleForm
{
    public static readonly Choice[] Repeats =
    [
        new("never", "Only when I ask"), new("hourly", "Every hour"), new("daily", "Every day"), new("weekly", "Every Sunday"),
        new("cron", "By a cron expression"),
    ];

    public string? Repeat { get; set; } = "daily";

    public string? At { get; set; } = "02:00";

    public string? Cron { get; set; }

    public string? Zone { get; set; }

    public TimeOnly? Time => TimeOnly.TryParse(At, CultureInfo.InvariantCulture, out var time) ? time : null;

    /// <summary>As the harvester takes it; empty for none.</summary>
    public string Text => Repeat switch
    {
        "hourly" => "hourly",
        "daily" => $"{Time?.Minute} {Time?.Hour} * * *",
        "weekly" => $"{Time?.Minute} {Time?.Hour} * * 0",
        "cron" => Cron?.Trim() ?? "",
        _ => "",
    };

    public static ScheduleForm Of(SourceInfo source) => Parse(source.Schedule) with { Zone = source.TimeZone };

    public static string Describe(SourceInfo source) => Of(source) switch
    {
        { Repeat: "never" } => "Only when asked",
        { Repeat: "hourly" } => "Every hour",
        { Repeat: "cron" } form => $"{form.Cron} ({form.Zone ?? "UTC"})",
        { Repeat: "daily" } form => $"Every day at {form.At} {form.Zone ?? "UTC"}",
        var form => $"Every Sunday at {form.At} {form.Zone ?? "UTC"}",
    };

    public static ScheduleForm Parse(string? schedule) => schedule?.Split(' ') switch
    {
        null => new() { Repeat = "never" },
        ["hourly"] => new() { Repeat = "hourly" },
        ["daily" or "weekly"] => new() { Repeat = schedule, At = "00:00" },
        [var minute, var hour, "*", "*", ("*" or "0") and var day] when $"{hour}{minute}".All(char.IsAsciiDigit) =>
            new() { Repeat = day == "*" ? "daily" : "weekly", At = $"{hour.PadLeft(2, '0')}:{minute.PadLeft(2, '0')}" },
        _ => new() { Repeat = "cron", Cron = schedule },
    };
}
