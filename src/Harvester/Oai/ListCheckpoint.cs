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

    /// <summary>Every identifier, and then the same sweep.</summary>
    Sweep,
}

/// <summary>How far one pass over a partner's lists has come. It is committed with each page, and a later run takes it up.</summary>
/// <param name="FirstRun">The run that began the pass. A record marked by this run or a later one has been seen.</param>
/// <param name="Since">When the last complete pass began, by the partner's clock.</param>
internal sealed record ListCheckpoint(PassKind Kind, long FirstRun, DateTime? Since = null)
{
    /// <summary>When this pass began, by the partner's clock.</summary>
    public DateTime? Began { get; init; }

    /// <summary>How many of the source's lists, one for each set, are finished.</summary>
    public int ListsDone { get; init; }

    public string? Token { get; init; }

    /// <summary>Entries received in the current list, and in those before it.</summary>
    public long InList { get; init; }

    public long InEarlierLists { get; init; }

    /// <summary>
    /// A list was resumed, shorter than announced, ended by an error or held a nameless entry: an unseen record may still exist.
    /// </summary>
    public bool HasGaps { get; init; }

    /// <summary>Runs in a row that have failed on this very token.</summary>
    public int Failures { get; init; }

    public static ListCheckpoint? Parse(string? json) => json is null ? null : JsonSerializer.Deserialize<ListCheckpoint>(json);

    public ListCheckpoint AtStartOfList() => this with { Token = null, InList = 0, Failures = 0 };

    public string ToJson() => JsonSerializer.Serialize(this);
}
