using Filmgate.Catalogue;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Filmgate.Gateway.Admin;

/// <summary>The settings of a partner, as the pages that add and change one take them.</summary>
internal sealed class PartnerForm
{
    public string? Url { get; set; }

    public string? Username { get; set; }

    public string? Secret { get; set; }

    public string? Prefix { get; set; }

    /// <summary>Ticked sets, or one text with a set on each line.</summary>
    public List<string?> Sets { get; set; } = [];

    public ScheduleForm Schedule { get; set; } = new();

    public bool Rewrite { get; set; }

    public string? SweepDays { get; set; } = "7";

    public string? SweepPercent { get; set; } = "20";

    public string[] SetSpecs =>
        [.. Sets.SelectMany(text => (text ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    public static PartnerForm Of(SourceInfo source) => new()
    {
        Url = source.Url,
        Username = source.Username,
        Prefix = source.Prefix,
        Sets = [.. source.Sets],
        Schedule = ScheduleForm.Of(source),
        Rewrite = source.Rewrite,
        SweepDays = $"{source.SweepDays}",
        SweepPercent = $"{source.SweepPercent}",
    };

    /// <summary>Puts each mistake that needs no partner to find beside its own field.</summary>
    public void Validate(ModelStateDictionary errors)
    {
        void Check(string field, bool holds, string otherwise)
        {
            if (!holds)
            {
                errors.AddModelError($"Form.{field}", otherwise);
            }
        }

        void Parse(string field, Action parse)
        {
            try
            {
                parse();
            }
            catch (FilmgateException refusal)
            {
                Check(field, holds: false, refusal.Message);
            }
        }

        Check("Schedule.At", Schedule is not { Repeat: "daily" or "weekly", Time: null }, "Give the time of day, such as 02:00.");
        Parse("Schedule.Zone", () => Harvester.Schedule.Zone(Schedule.Zone?.Trim()));
        Parse("Schedule.Cron", () => Harvester.Schedule.Parse(Schedule.Repeat == "cron" ? Schedule.Text : "daily", timeZone: null));
        Check(nameof(SweepDays), Whole(SweepDays) is >= 0 and <= 3650, "The days between checks must be a number from 0 to 3650.");
        Check(nameof(SweepPercent), Whole(SweepPercent) is >= 0 and <= 100, "The share must be a number from 0 to 100.");
    }

    /// <param name="old">The source as it is. Only what differs is changed, so a schedule can be set while the partner is down.</param>
    public SourceChange Change(SourceInfo? old) => new()
    {
        Url = Url?.Trim() == old?.Url ? null : Url ?? "",
        Username = NewUsername(old),
        Secret = Secret,
        Prefix = Prefix == old?.Prefix ? null : Prefix ?? "",
        Sets = SetSpecs.SequenceEqual(old?.Sets ?? []) ? null : SetSpecs,
        Rewrite = Rewrite == old?.Rewrite ? null : Rewrite,
        Schedule = Schedule.Text,
        TimeZone = Schedule.Zone ?? "",
        SweepDays = Whole(SweepDays),
        SweepPercent = Whole(SweepPercent),
    };

    private string? NewUsername(SourceInfo? old)
    {
        if (Username != old?.Username)
        {
            return Username ?? "";
        }

        // Stored credentials do not follow a source to another host, so a password typed afresh needs its user name with it.
        return Secret is null ? null : Username;
    }

    private static int? Whole(string? text) => int.TryParse(text, out var number) ? number : null;
}
