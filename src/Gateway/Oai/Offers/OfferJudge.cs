using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// Decides which items are offered in a format that has needs. One that was offered and no longer is keeps its row, and is a deletion.
/// </summary>
/// <param name="changedAt">When the format last changed.</param>
/// <param name="allOfferedUntil">See <see cref="FormatRow.AllOfferedUntil"/>.</param>
/// <param name="siteUrl">Never that of a request, since the verdicts are kept for all callers.</param>
internal sealed class OfferJudge(CatalogueStore store, Crosswalk format, DateTime changedAt, DateTime? allOfferedUntil, string siteUrl)
    : IItemJudge
{
    public string Subject => format.Prefix;

    public string Rules { get; } = string.Create(CultureInfo.InvariantCulture, $"{format.WriterFingerprint} {changedAt:s}");

    public DateTime RulesAt => changedAt;

    public async Task<SaveVerdicts> JudgeAsync(int judgementId, List<OaiItem> items, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var ids = items.ConvertAll(item => item.Id);
        var earlier = await db.Set<OfferRow>().Where(row => row.JudgementId == judgementId && ids.Contains(row.ItemId))
            .ToDictionaryAsync(row => row.ItemId, cancellation);
        var offered = items.AsParallel().Where(item => item is { IsDeleted: false, Xml: { } xml } && format.Takes(xml, siteUrl))
            .Select(item => item.Id).ToHashSet();
        var unknown = items.FindAll(item => !offered.Contains(item.Id) && !earlier.ContainsKey(item.Id));
        var lapsed = await OnceOfferedAsync(db, unknown, cancellation);
        var rows = items.Where(item => offered.Contains(item.Id) || earlier.ContainsKey(item.Id) || lapsed.Contains(item.Id))
            .Select(item => RowOf(judgementId, item, offered.Contains(item.Id), earlier.GetValueOrDefault(item.Id)))
            .Where(row => earlier.GetValueOrDefault(row.ItemId) is not { } old || Differ(old, row))
            .ToList();
        return async turn =>
        {
            var replaced = rows.Select(row => row.ItemId).Where(earlier.ContainsKey).ToList();
            await turn.Db.Set<OfferRow>().Where(row => row.JudgementId == judgementId && replaced.Contains(row.ItemId))
                .ExecuteDeleteAsync(cancellation);
            await turn.InsertAsync(rows, cancellation);
        };
    }

    private static bool Differ(OfferRow one, OfferRow other) =>
        one.Sequence != other.Sequence || one.IsOffered != other.IsOffered || one.IsRedated != other.IsRedated
        || one.LapsedAt != other.LapsedAt;

    private OfferRow RowOf(int judgementId, OaiItem item, bool isOffered, OfferRow? earlier)
    {
        if (!isOffered && earlier is { LapsedAt: not null } && earlier.LapsedIn == item.Sets)
        {
            return earlier;
        }

        // An item that was withdrawn a moment ago may still have its old date, so a deleted one follows the item.
        var hasLapsed = !isOffered && !item.IsDeleted;
        var wasRedated = earlier is { IsRedated: true } && earlier.Sequence == item.Sequence;
        var isTurnedByRules = !item.IsDeleted && earlier?.IsOffered != isOffered && item.Datestamp < changedAt;
        return new OfferRow
        {
            JudgementId = judgementId,
            ItemId = item.Id,
            Sequence = item.Sequence,
            IsOffered = isOffered,
            IsRedated = wasRedated || isTurnedByRules,
            LapsedAt = hasLapsed ? item.Datestamp : null,
            LapsedIn = hasLapsed ? item.Sets : null,
        };
    }

    /// <summary>Those that were valid at a time when nobody asked. So what is a deletion does not depend on when harvesters came.</summary>
    private async Task<HashSet<long>> OnceOfferedAsync(CatalogueContext db, List<OaiItem> items, CancellationToken cancellation)
    {
        if (items.Count == 0)
        {
            return [];
        }

        var ids = items.ConvertAll(item => item.Id);
        HashSet<long> found = allOfferedUntil is { } time ? [.. await PublishedVersions.PublishedByAsync(db, ids, time, cancellation)] : [];
        var gone = items.Where(item => item.IsDeleted).Select(item => item.Id).ToList();
        var versions = PublishedVersions.LastAsync(db, gone, cancellation).Concat(PublishedVersions.EarlierAsync(db, ids, cancellation));
        await foreach (var (id, xml) in versions.WithCancellation(cancellation))
        {
            if (!found.Contains(id) && format.Takes(xml, siteUrl))
            {
                found.Add(id);
            }
        }

        return found;
    }
}
