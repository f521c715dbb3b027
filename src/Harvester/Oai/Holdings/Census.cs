using System.Text.Json.Serialization;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <param name="Reason">A name for programs.</param>
/// <param name="Text">For people, after the count.</param>
/// <param name="Identifiers">The first few.</param>
internal sealed record CensusLine(string Reason, string Text, int Count, IReadOnlyList<string> Identifiers);

/// <summary>
/// What a partner lists against what is held. <see cref="Listed"/>, less <see cref="NotHeld"/>, plus <see cref="NotListed"/>, is
/// <see cref="Held"/>.
/// </summary>
/// <param name="Listed">Its items, without tombstones, each counted once however many formats and sets have it.</param>
/// <param name="ListedAt">When its list was last read through. Harvests since then have kept the count up.</param>
internal sealed record Census(int Listed, int Held, DateTime ListedAt)
{
    private const int IdentifiersShown = 20;

    private static readonly OrderedDictionary<string, string> Texts = new()
    {
        ["undelivered"] = "that the partner fails to send",
        ["notFetched"] = "not fetched yet",
        ["rejected"] = "rejected",
        ["unreadable"] = "in no format that can be read",
        ["leftOut"] = "left out by a rule",
        ["deletedByStaff"] = "deleted by staff",
        ["own"] = "of our own, handed back",
        ["other"] = "undone or renamed since they were listed",
        ["vanished"] = "no longer in the partner's list",
        ["parts"] = "further works in records that describe several",
        ["madeHere"] = "made here",
    };

    public IReadOnlyList<CensusLine> NotHeld { get; init; } = [];

    public IReadOnlyList<CensusLine> NotListed { get; init; } = [];

    /// <summary>Held, but in an earlier version than the partner lists.</summary>
    public IReadOnlyList<CensusLine> Outdated { get; init; } = [];

    /// <summary>The lists that could not be read, whose items may be missing from <see cref="Listed"/>.</summary>
    public IReadOnlyList<string> Unread { get; init; } = [];

    /// <summary>The list had fewer items than the partner announced or proved to have. Programs find this among its habits.</summary>
    [JsonIgnore]
    public bool IsListShort { get; init; }

    /// <summary>Null until the partner's whole list has been read.</summary>
    public static async Task<Census?> TakeAsync(CatalogueContext db, PartnerRow partner, CancellationToken cancellation)
    {
        if (partner.ListedAt is not { } listedAt)
        {
            return null;
        }

        var sourceId = partner.SourceId;
        var listings = db.Set<ListingRow>().Where(row => row.SourceId == sourceId);
        var records = db.Set<RecordRow>().Where(row => row.SourceId == sourceId);
        var held = records.Where(row => !row.IsDeleted);
        var rejected = await db.Set<RejectionRow>().Where(row => row.SourceId == sourceId && row.IsWaiting)
            .Select(row => row.Identifier).ToHashSetAsync(cancellation);

        var notHeld = listings.Where(listing => !held.Any(record => record.Identifier == listing.Identifier)).Select(listing => new Item(
            listing.Identifier,
            listing.State,
            records.Any(record => record.Identifier == listing.Identifier && record.IsDeletedByStaff),
            records.Any(record => record.Identifier == listing.Identifier && record.IsLeftOut)));
        var notListed = held.Where(record => !listings.Any(listing => listing.Identifier == record.Identifier))
            .Select(record => new Surplus(record.Identifier, record.IsMadeHere));
        var outdated = listings
            .Where(listing => listing.State != ListingState.Received && held.Any(record => record.Identifier == listing.Identifier))
            .Select(listing => new Item(listing.Identifier, listing.State, false, false));
        return new Census(await listings.CountAsync(cancellation), await held.CountAsync(cancellation), listedAt)
        {
            NotHeld = await TallyAsync(notHeld, item => (ReasonFor(item, rejected), item.Identifier), cancellation),
            NotListed = await TallyAsync(notListed, item => (ReasonFor(item), item.Identifier), cancellation),
            Outdated = await TallyAsync(outdated, item => (ReasonFor(item, rejected), item.Identifier), cancellation),
            IsListShort = PartnerHabits.Parse(partner.Habits) is { ListsTooFew: true },
            Unread = [.. ListQuery.ParseAll(partner.UnreadLists).Select(list => list.Describe())],
        };
    }

    private static string ReasonFor(Item item, HashSet<string> rejected) => item switch
    {
        { IsDeletedByStaff: true } => "deletedByStaff",
        { IsLeftOut: true } => "leftOut",
        { State: ListingState.Own } => "own",
        { State: ListingState.Unreadable } => "unreadable",
        { State: ListingState.Undelivered } => "undelivered",
        { State: ListingState.Wanted or ListingState.Doubted } => "notFetched",
        _ when rejected.Contains(item.Identifier) => "rejected",
        _ => "other",
    };

    private static string ReasonFor(Surplus record) => record switch
    {
        { IsMadeHere: true } => "madeHere",
        _ when RecordParts.WholeOf(record.Identifier) != record.Identifier => "parts",
        _ => "vanished",
    };

    private static async Task<List<CensusLine>> TallyAsync<T>(
        IQueryable<T> rows, Func<T, (string Reason, string Identifier)> classify, CancellationToken cancellation)
    {
        Dictionary<string, CensusLine> lines = [];
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var (reason, identifier) = classify(row);
            var line = lines.GetValueOrDefault(reason) ?? new CensusLine(reason, Texts[reason], 0, []);
            var shown = line.Count < IdentifiersShown ? [.. line.Identifiers, identifier] : line.Identifiers;
            lines[reason] = line with { Count = line.Count + 1, Identifiers = shown };
        }

        return [.. lines.Values.OrderBy(line => Texts.IndexOf(line.Reason))];
    }

    private sealed record Item(string Identifier, ListingState State, bool IsDeletedByStaff, bool IsLeftOut);

    private sealed record Surplus(string Identifier, bool IsMadeHere);
}
