using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The answer must wait for more records to be judged than a harvester would wait for.</summary>
internal sealed class StillJudgingException(string prefix)
    : Exception($"The records are being checked for the format {prefix}. Try again shortly.");

/// <summary>Narrows what a request gets to the items that are or were offered in its format.</summary>
internal sealed class FormatOffers(Judgements judgements, CatalogueStore store)
{
    /// <summary>Well below the half minute after which many harvesters give up.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(20);

    /// <exception cref="StillJudgingException">The list's items have not all been judged yet.</exception>
    public async Task<ListToken> NarrowAsync(OaiRepository repository, OaiFormat format, ListToken page, CancellationToken cancellation)
    {
        if (format.Judge is not { } judge)
        {
            return page;
        }

        var judgement = await ReachAsync(repository, judge, page.UpTo, cancellation);
        return page with { Offers = new OfferList(judgement.Id, judgement.Rules) };
    }

    /// <summary>As the repository's own, but a deletion may keep a place that its item has left.</summary>
    public async Task<long> LastSequenceBeforeAsync(
        OaiRepository repository, OaiFormat format, DateTime? time, CancellationToken cancellation)
    {
        var last = await repository.LastSequenceBeforeAsync(time, cancellation);
        if (time is null || format.Judge is null)
        {
            return last;
        }

        await using var db = store.Public();
        var path = repository.Path;
        var subject = format.Judge.Subject;
        var judgementIds = db.Set<JudgementRow>().Where(row => row.Repository == path && row.Subject == subject).Select(row => row.Id);
        var lapsed = db.Set<OfferRow>()
            .Where(row => row.JudgementId == judgementIds.FirstOrDefault() && row.Sequence > last && row.LapsedAt < time);
        return await lapsed.MaxAsync(row => (long?)row.Sequence, cancellation) ?? last;
    }

    /// <summary>The item as the format has it: as it is, as a deletion, or null if it never was offered.</summary>
    /// <exception cref="StillJudgingException">It has not been judged yet.</exception>
    public async Task<OaiItem?> AsOfferedAsync(OaiRepository repository, OaiFormat format, OaiItem item, CancellationToken cancellation)
    {
        if (format.Judge is not { } judge)
        {
            return item;
        }

        var judgementId = (await ReachAsync(repository, judge, item.Sequence, cancellation)).Id;
        await using var db = store.Public();
        var offer = await db.Set<OfferRow>()
            .SingleOrDefaultAsync(row => row.JudgementId == judgementId && row.ItemId == item.Id, cancellation);
        if (offer is null)
        {
            return null;
        }

        return item with
        {
            Datestamp = offer.LapsedAt ?? item.Datestamp,
            IsDeleted = item.IsDeleted || !offer.IsOffered,
            IsRedated = offer.IsRedated,
        };
    }

    private async Task<JudgementRow> ReachAsync(OaiRepository repository, OfferJudge judge, long upTo, CancellationToken cancellation) =>
        await judgements.ReachAsync(repository, judge, upTo, Patience, cancellation) ?? throw new StillJudgingException(judge.Subject);
}
