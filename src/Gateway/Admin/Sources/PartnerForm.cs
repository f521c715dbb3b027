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

    public string? HeaderName { get; set; }

    public string? HeaderValue { get; set; }

    public string? Authorities { get; set; }

    public string? Proxy { get; set; }

    /// <summary>Empty for each item's richest format.</summary>
    public string? Prefix { get; set; }

    /// <summary>Ticked sets, or one text with a set on each line.</summary>
    public List<string?> Sets { get; set; } = [];

    public ScheduleForm Schedule { get; set; } = new();

    public bool Rewrite { get; set; }

    public string? SweepDays { get; set; } = "7";

    public string? SweepPercent { get; set; } = "20";

    public string? FullDays { get; set; } = "30";

    public bool HasConnectionSettings => (HeaderName ?? HeaderValue ?? Authorities ?? Proxy) is not null;

    public string[] SetSpecs =>
        [.. Sets.SelectMany(text => (text ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    public static PartnerForm Of(SourceInfo source) => new()
    {
        Url = source.Url,
        Username = source.Username,
        HeaderName = NamesOf(source),
        Proxy = source.Proxy,
        Prefix = FixedPrefixOf(source),
        Sets = [.. source.Sets],
        Schedule = ScheduleForm.Of(source),
        Rewrite = source.Rewrite,
        SweepDays = $"{source.SweepDays}",
        SweepPercent = $"{source.SweepPercent}",
        FullDays = $"{source.FullDays}",
    };

    /// <summary>Puts each mistake that needs no partner to find beside its own field.</summary>
    public void Validate(ModelStateDictionary errors, SourceInfo? old)
    {
        var check = new FormCheck(errors);
        ValidateConnection(errors, old);
        check.That("Schedule.At", Schedule is not { Repeat: "daily" or "weekly", Time: null }, "Give the time of day, such as 02:00.");
        check.Parse("Schedule.Zone", () => Harvester.Schedule.Zone(Schedule.Zone?.Trim()));
        check.Parse("Schedule.Cron", () => Harvester.Schedule.Parse(Schedule.Repeat == "cron" ? Schedule.Text : "daily", timeZone: null));
        check.That(nameof(SweepDays), Whole(SweepDays) is >= 0 and <= 3650, "The days between checks must be a number from 0 to 3650.");
        check.That(nameof(SweepPercent), Whole(SweepPercent) is >= 0 and <= 100, "The share must be a number from 0 to 100.");
        check.That(nameof(FullDays), Whole(FullDays) is >= 0 and <= 3650, "The days between full harvests must be from 0 to 3650.");
    }

    public void ValidateConnection(ModelStateDictionary errors, SourceInfo? old)
    {
        var check = new FormCheck(errors);
        check.Parse(nameof(HeaderValue), () => CustomHeader.Join(NewHeaders(old) ?? []));
        check.Parse(nameof(Authorities), () => PrivateAuthorities.Tidy(Authorities ?? ""));
        check.Parse(nameof(Proxy), () => PartnerProxy.Parse(NewProxy(old) ?? ""));
    }

    /// <param name="old">The source as it is. Only what differs is changed, so a schedule can be set while the partner is down.</param>
    public SourceChange Change(SourceInfo? old) => new()
    {
        Url = Url?.Trim() == old?.Url ? null : Url ?? "",
        Username = NewUsername(old),
        Secret = Secret,
        Headers = NewHeaders(old),
        Authorities = Authorities,
        Proxy = NewProxy(old),
        Prefix = Changed(Prefix, FixedPrefixOf(old)),
        Sets = SetSpecs.SequenceEqual(old?.Sets ?? []) ? null : SetSpecs,
        Rewrite = Rewrite == old?.Rewrite ? null : Rewrite,
        Schedule = Schedule.Text,
        TimeZone = Schedule.Zone ?? "",
        SweepDays = Whole(SweepDays),
        SweepPercent = Whole(SweepPercent),
        FullDays = Whole(FullDays),
    };

    private static string? FixedPrefixOf(SourceInfo? source) => source is { Formats.Count: 0 } ? source.Prefix : null;

    private static string? NamesOf(SourceInfo? source) => source is { Headers.Count: > 0 } ? string.Join(", ", source.Headers) : null;

    /// <summary>Null where it is as it was; empty where it has been cleared.</summary>
    private static string? Changed(string? typed, string? old) => typed?.Trim() == old ? null : typed ?? "";

    private string? NewProxy(SourceInfo? old) => Changed(Proxy, old?.Proxy);

    /// <summary>The stored value is never sent to the browser, so an empty one under the same name keeps it.</summary>
    private string[]? NewHeaders(SourceInfo? old)
    {
        if (HeaderValue is null && Changed(HeaderName, NamesOf(old)) is null)
        {
            return null;
        }

        return (HeaderName ?? HeaderValue) is null ? [] : [$"{HeaderName}: {HeaderValue}"];
    }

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

    private sealed class FormCheck(ModelStateDictionary errors)
    {
        public void That(string field, bool holds, string otherwise)
        {
            if (!holds)
            {
                errors.AddModelError($"Form.{field}", otherwise);
            }
        }

        public void Parse(string field, Action parse)
        {
            try
            {
                parse();
            }
            catch (FilmgateException refusal)
            {
                That(field, holds: false, refusal.Message);
            }
        }
    }
}
