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
        return offer is null ? null : item with { IsDeleted = item.IsDeleted || !offer.IsOffered, IsRedated = offer.IsRedated };
    }

    private async Task<JudgementRow> ReachAsync(OaiRepository repository, OfferJudge judge, long upTo, CancellationToken cancellation) =>
        await judgements.ReachAsync(repository, judge, upTo, Patience, cancellation) ?? throw new StillJudgingException(judge.Subject);
}
