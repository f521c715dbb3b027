using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>What an index holds. It is saved in the Lucene commit, so the two cannot disagree.</summary>
/// <param name="Build">New each time the index is made from nothing.</param>
internal sealed record IndexState(string Layout, string CatalogueId, Guid Build)
{
    private const string Key = "checkpoint";

    /// <summary>The last sequence of the merged works that it holds.</summary>
    [JsonPropertyName("Stamp")]
    public long MergedSequence { get; init; }

    /// <summary>The last sequence of the records that it holds.</summary>
    [JsonPropertyName("Position")]
    public long Sequence { get; init; }

    /// <summary>The last sequence of the <see cref="RecreditedWork"/> rows that it holds.</summary>
    public long RecreditedSequence { get; init; }

    /// <summary>What the log said at <see cref="Sequence"/>. A database that was put back and written to says something else.</summary>
    [JsonPropertyName("Witness")]
    public string? LastChange { get; init; }

    /// <summary>See <see cref="LedgerRow.Restores"/>.</summary>
    public int Restores { get; init; }

    /// <summary>False while an index that is made from nothing has yet to catch up.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Counts the pages of rebuilds, so that a process that waits for one can see it move.</summary>
    public long PagesRebuilt { get; init; }

    /// <summary>While works are replaced in place, the last sequence of the merged works that has been; else null.</summary>
    public long? RebuiltUpTo { get; init; }

    [JsonIgnore]
    public bool IsBeingRebuilt => !IsWhole || RebuiltUpTo is not null || Layout != IndexFields.Layout;

    public static async Task<IndexState> EmptyAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var ledger = await db.Set<LedgerRow>().SingleAsync(cancellation);
        var people = await db.AgentProgressAsync(cancellation);
        return new IndexState(IndexFields.Layout, store.CatalogueId, Guid.NewGuid())
        {
            Restores = ledger.Restores,
            RecreditedSequence = people.LastRecredited,
        };
    }

    public static IndexState? From(IDictionary<string, string> commit) =>
        commit.TryGetValue(Key, out var json) ? JsonSerializer.Deserialize<IndexState>(json) : null;

    /// <summary>An index of a layout that is still readable is taken over, with all its works to be replaced.</summary>
    public IndexState TakenOver() =>
        Layout is IndexFields.ReadableLayout ? this with { Layout = IndexFields.Layout, RebuiltUpTo = 0 } : this;

    public Dictionary<string, string> ToCommit() => new() { [Key] = JsonSerializer.Serialize(this) };

    public async Task<IndexState> WithLastChangeAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var change = await db.Set<ChangeRow>().Where(row => row.Sequence == Sequence)
            .Join(db.Set<RecordRow>(), row => row.RecordId, record => record.Id, (row, record) => new { row.At, record.Identifier })
            .SingleOrDefaultAsync(cancellation);
        return this with { LastChange = change is null ? null : $"{change.At.Ticks} {change.Identifier}" };
    }

    /// <summary>Whether this version of the program made the index, from this catalogue as it now is.</summary>
    public async Task<bool> FitsAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var matching = await db.ProgressAsync(cancellation);
        var ledger = await db.Set<LedgerRow>().SingleAsync(cancellation);
        var people = await db.AgentProgressAsync(cancellation);
        return Layout == IndexFields.Layout && CatalogueId == store.CatalogueId && Restores == ledger.Restores
            && MergedSequence <= matching.LastStamp && RecreditedSequence <= people.LastRecredited
            && this == await WithLastChangeAsync(store, cancellation);
    }
}
