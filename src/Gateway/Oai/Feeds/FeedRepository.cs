using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// /oai/feeds/NAME, as it stood at one request: one item for each record or merged work that is or was in the feed. It has no sets,
/// because the protocol cannot tell a harvester that a record has left one.
/// </summary>
internal sealed class FeedRepository(CatalogueStore store, Feed feed, CrosswalkSet crosswalks) : OaiRepository(store)
{
    private const int WalkSize = 200;

    public Feed Feed => feed;

    /// <summary>From before the feed was read, so that an edit in between is not missed.</summary>
    public LedgerMoment ReadAfter { get; init; }

    /// <summary>Whether the feed held every change that had been made.</summary>
    public bool IsCurrent { get; init; }

    public override string Path => feed.Path;

    public override string? Provider => feed.Definition.Provider;

    public override string NameUnder(Identity identity) => $"{Provider ?? identity.Name} ({feed.Name})";

    public override bool Serves(string prefix) => feed.Definition.HasFormat(prefix);

    public override DateTime FormatChangedAt(string prefix) => feed.FormatDates.GetValueOrDefault(prefix);

    public override Task<LedgerMoment> MomentAsync(Ledger ledger, CancellationToken cancellation) => Task.FromResult(ReadAfter);

    public override async Task<long> LastSequenceBeforeAsync(DateTime? time, CancellationToken cancellation)
    {
        if (time is null)
        {
            return feed.Row.LastSequence;
        }

        await using var db = Store.Public();
        var last = await Members(db).Where(member => member.Datestamp < time)
            .OrderByDescending(member => member.Datestamp).ThenByDescending(member => member.Sequence)
            .Select(member => member.Sequence).FirstOrDefaultAsync(cancellation);

        // What was dated since belongs to a definition that this request may not have.
        return Math.Min(last, feed.Row.LastSequence);
    }

    public override Task<SetPage> SetsAsync(long after, int limit, CancellationToken cancellation) => Task.FromResult(new SetPage([], 0));

    public override Task<long?> LastSequenceAsync(LedgerMoment moment, CancellationToken cancellation) =>
        Task.FromResult<long?>(IsCurrent ? feed.Row.LastSequence : null);

    /// <summary>What it holds, with metadata. They come by id, so that one that changes meanwhile comes once all the same.</summary>
    public async IAsyncEnumerable<OaiItem> LiveAsync(string prefix, long after, [EnumeratorCancellation] CancellationToken cancellation)
    {
        List<OaiItem> page;
        do
        {
            await using (var db = Store.Public())
            {
                var items = Items(db, set: null, prefix).Where(item => item.Id > after && !item.IsDeleted).OrderBy(item => item.Id);
                page = await WithMetadata(items.Take(WalkSize).AsAsyncEnumerable(), cancellation).ToListAsync(cancellation);
            }

            foreach (var item in page.Where(item => !item.IsDeleted))
            {
                yield return item;
            }

            after = page.LastOrDefault()?.Id ?? after;
        }
        while (page.Count == WalkSize);
    }

    protected override IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix)
    {
        var members = set is null ? Members(db) : Members(db).Where(_ => false);
        if (feed.Definition.IsMerged)
        {
            return Works(members);
        }

        // A record as its partner sent it would not name this feed's provider.
        var namesProvider = !string.IsNullOrEmpty(Provider) && crosswalks.Find(prefix) is { UsesProvider: true };
        return Records(members, namesProvider ? "" : prefix);
    }

    protected override IAsyncEnumerable<OaiItem> WithMetadata(IAsyncEnumerable<OaiItem> items, CancellationToken cancellation) =>
        feed.Definition.IsMerged ? MergedItems.WithMetadataAsync(Store, items, cancellation) : items;

    private static IQueryable<OaiItem> Works(IQueryable<FeedMemberRow> members) => members.Select(member => new OaiItem
    {
        Id = member.ItemId,
        Sequence = member.Sequence,
        Datestamp = member.Datestamp,
        IsDeleted = member.HasLeft,
        Sets = "",
        IsOriginal = false,
        IsRedated = false,
        Xml = null,
        Origin = null,
    });

    /// <summary>A record that was withdrawn a moment ago is deleted already; the feed will date it when it sees that.</summary>
    private static IQueryable<OaiItem> Records(IQueryable<FeedMemberRow> members, string prefix) =>
        from member in members
        let record = member.Record
        let isOriginal = record.ServesOriginal && record.Prefix == prefix
        let content = isOriginal ? record.Content.Original : record.Content.PublicDocument ?? record.Content.Document
        select new OaiItem
        {
            Id = member.ItemId,
            Sequence = member.Sequence,
            Datestamp = member.Datestamp,
            IsDeleted = member.HasLeft || !record.IsPublic || !record.IsWork,
            Sets = "",
            IsOriginal = isOriginal,
            IsRedated = false,
            Xml = record.IsPublic && !member.HasLeft ? content : null,
            Origin = record.Content.Origin,
        };

    private IQueryable<FeedMemberRow> Members(CatalogueContext db)
    {
        var feedId = feed.Row.Id;
        return db.Set<FeedMemberRow>().Where(member => member.FeedId == feedId);
    }
}
