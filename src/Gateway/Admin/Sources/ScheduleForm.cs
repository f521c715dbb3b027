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

    public static ScheduleForm Of(SourceInfo source) => (source.Schedule?.Split(' ') switch
    {
        null => new ScheduleForm { Repeat = "never" },
        ["hourly"] => new ScheduleForm { Repeat = "hourly" },
        ["daily" or "weekly"] => new ScheduleForm { Repeat = source.Schedule, At = "00:00" },
        [var minute, var hour, "*", "*", ("*" or "0") and var day] when $"{hour}{minute}".All(char.IsAsciiDigit) =>
            new ScheduleForm { Repeat = day == "*" ? "daily" : "weekly", At = $"{hour.PadLeft(2, '0')}:{minute.PadLeft(2, '0')}" },
        _ => new ScheduleForm { Repeat = "cron", Cron = source.Schedule },
    }) with
    { Zone = source.TimeZone };

    public static string Describe(SourceInfo source) => Of(source) switch
    {
        { Repeat: "never" } => "Only when asked",
        { Repeat: "hourly" } => "Every hour",
        { Repeat: "cron" } form => $"{form.Cron} ({form.Zone ?? "UTC"})",
        var form => $"Every {(form.Repeat == "daily" ? "day" : "Sunday")} at {form.At} {form.Zone ?? "UTC"}",
    };
}
