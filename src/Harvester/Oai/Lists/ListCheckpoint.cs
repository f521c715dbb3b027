using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Harvester;

[JsonConverter(typeof(JsonStringEnumConverter<PassKind>))]
internal enum PassKind
{
    /// <summary>The records that changed since a date.</summary>
    Incremental,

    /// <summary>Every record, and then a sweep of those that were not among them.</summary>
    Full,

    /// <summary>Every identifier, the records that are missing or restamped, and then the same sweep.</summary>
    Sweep,

    /// <summary>The records between two dates that someone has named. It leaves no checkpoint and moves nothing.</summary>
    Period,
}

[JsonConverter(typeof(JsonStringEnumConverter<ListWay>))]
internal enum ListWay
{
    Plain,

    /// <summary>ListIdentifiers for ListRecords, or the reverse.</summary>
    OtherVerb,

    Windows,
}

/// <summary>How far one pass over a partner's lists has come. It is committed with each page, and a later run takes it up.</summary>
/// <param name="FirstRun">The run that began the pass. A record marked by this run or a later one has been seen.</param>
/// <param name="Since">When the last complete pass began, by the partner's clock.</param>
internal sealed record ListCheckpoint(PassKind Kind, long FirstRun, DateTime? Since = null)
{
    /// <summary>When this pass began, by the partner's clock.</summary>
    public DateTime? Began { get; init; }

    /// <summary>The formats that it harvests, richest first. Null in a checkpoint of release 0.1.0, until it is taken up.</summary>
    public string[]? Prefixes { get; init; }

    /// <summary>Release 0.1.0 began it, and kept no listings of its first pages.</summary>
    public bool LacksListings { get; init; }

    /// <summary>The partner's other formats, whose items are only counted.</summary>
    public string[] UnreadablePrefixes { get; init; } = [];

    /// <summary>The formats that earlier passes did not read to the end, so that items may be held in a lesser one.</summary>
    public string[] UntriedPrefixes { get; init; } = [];

    /// <summary>How many of its lists are finished. There is one for each format and set.</summary>
    public int ListsDone { get; init; }

    /// <summary>How the current list is being read.</summary>
    public ListWay Way { get; init; }

    /// <summary>The current list is being read without its dates.</summary>
    public bool IsUndated { get; init; }

    /// <summary>The dates at which the windows of the current list begin, all but the first.</summary>
    public DateTime[] Cuts { get; init; } = [];

    public int WindowsDone { get; init; }

    public string? Token { get; init; }

    /// <summary>Entries received in the current list or window.</summary>
    public long InList { get; init; }

    public long InEarlierWindows { get; init; }

    public long InEarlierLists { get; init; }

    /// <summary>
    /// A list was resumed, shorter than announced, ended by an error or held a nameless entry: an unseen record may still exist.
    /// </summary>
    public bool HasGaps { get; init; }

    /// <summary>No way brought as many entries of some list as were announced.</summary>
    public bool HasShortList { get; init; }

    /// <summary>The lists and windows that could not be read in any way.</summary>
    public ListQuery[] Unread { get; init; } = [];

    /// <summary>Runs in a row that have failed at this very place.</summary>
    public int Failures { get; init; }

    /// <summary>It meets every item that the partner has.</summary>
    [JsonIgnore]
    public bool IsWhole => Kind is PassKind.Full or PassKind.Sweep;

    public static ListCheckpoint? Parse(string? json) => json is null ? null : JsonSerializer.Deserialize<ListCheckpoint>(json);

    public ListCheckpoint AtStartOfWindow() => this with { Token = null, InList = 0 };

    public ListCheckpoint AtStartOfList(ListWay way = ListWay.Plain) =>
        AtStartOfWindow() with { Way = way, Cuts = [], WindowsDone = 0, InEarlierWindows = 0 };

    public ListCheckpoint AtNextList() => AtStartOfList() with { ListsDone = ListsDone + 1, IsUndated = false };

    public ListCheckpoint WithUnread(ListQuery list)
    {
        if (Array.Exists(Unread, known => known.Covers(list)))
        {
            return this;
        }

        return this with { Unread = [.. Unread.Where(known => !list.Covers(known)), list], HasGaps = true };
    }

    public string ToJson() => JsonSerializer.Serialize(this);
}
