using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Harvester;

/// <summary>One of a partner's lists. Both dates are whole seconds, and belong to it.</summary>
internal sealed record ListQuery(string Prefix, string? Set = null, DateTime? From = null, DateTime? Until = null)
{
    /// <summary>It is asked for with ListIdentifiers.</summary>
    [JsonIgnore]
    public bool IsOfHeaders { get; init; }

    /// <summary>For a list that was left unread: the number of entries after which the partner ended it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? CappedAt { get; init; }

    [JsonIgnore]
    public string Verb => IsOfHeaders ? "ListIdentifiers" : "ListRecords";

    [JsonIgnore]
    public bool IsDated => (From ?? Until) is not null;

    /// <summary>It can be said in days, which every partner must understand.</summary>
    [JsonIgnore]
    public bool IsOfWholeDays => From?.TimeOfDay.Ticks is null or 0 && Until?.AddSeconds(1).TimeOfDay.Ticks is null or 0;

    public static ListQuery[] ParseAll(string? json) => json is null ? [] : JsonSerializer.Deserialize<ListQuery[]>(json)!;

    public static string? ToJson(ListQuery[] lists) => lists.Length == 0 ? null : JsonSerializer.Serialize(lists);

    public ListQuery Undated() => this with { From = null, Until = null };

    public ListQuery ByOtherVerb() => this with { IsOfHeaders = !IsOfHeaders };

    /// <summary>An entry without a datestamp may belong to any list.</summary>
    public bool Spans(DateTime? datestamp) => !(datestamp < From) && !(datestamp > Until);

    public bool Covers(ListQuery other) =>
        Prefix == other.Prefix && Set == other.Set && (From is null || From <= other.From) && (Until is null || Until >= other.Until);

    /// <summary>For people, as in "the records in oai_dc stamped 2020-01-01T00:00:00Z".</summary>
    public string Describe()
    {
        var set = Set is null ? "" : $" of the set '{Set}'";
        return $"the records in {Prefix}{set}{DescribeDates()}";
    }

    public string DescribeDates() => this switch
    {
        { From: { } from, Until: { } until } when from == until => $" stamped {Datestamps.Seconds(from)}",
        { From: { } from, Until: { } until } => $" stamped from {Datestamps.Seconds(from)} until {Datestamps.Seconds(until)}",
        { From: { } from } => $" stamped from {Datestamps.Seconds(from)}",
        { Until: { } until } => $" stamped until {Datestamps.Seconds(until)}",
        _ => "",
    };
}
