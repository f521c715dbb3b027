using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>ListRecords and ListIdentifiers. The first request turns dates into a range of sequences; pages are read by key.</summary>
internal sealed class ListItemsVerb(
    OaiFormats formats, FormatOffers offers, ItemWriter writer, OaiPaging paging, RenditionCache cache,
    PageKeys pageKeys, ReadAhead readAhead, KeptAnswers kept)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        var resumed = exchange.Request.Token is { } token ? exchange.Resume(token) : null;
        if (exchange.Errors.Count > 0)
        {
            return;
        }

        var prefix = resumed?.Prefix ?? exchange.Request.Prefix ?? "";
        if (await formats.FindAsync(prefix, exchange, cancellation) is not { } format)
        {
            return;
        }

        var start = resumed ?? await FirstPageAsync(exchange, format, cancellation);
        start = await offers.NarrowAsync(exchange.Repository, format, start, cancellation);
        var page = new ItemPage(exchange, start, format, writer, paging);
        exchange.Xml.Markup($"<{exchange.Request.Verb}>\n");
        await page.FillAsync(cache, pageKeys, readAhead, cancellation);
        if (page.Count == 0 && resumed is not null)
        {
            await page.AddMovedItemAsync(offers, cancellation);
        }

        if (page.Count == 0)
        {
            exchange.Errors.Add(await WhyEmptyAsync(exchange, start, cancellation));
            return;
        }

        var next = page.Next;
        if (resumed is null && next is not null)
        {
            next = next with { ListSize = page.Count + await CountAsync(exchange, next, cancellation) };
        }

        Envelope.Resumption(exchange, start, next, page.Count);
        exchange.Xml.Markup($"</{exchange.Request.Verb}>\n");
    }

    private async Task<long> CountAsync(OaiExchange exchange, ListToken rest, CancellationToken cancellation)
    {
        var repository = exchange.Repository;
        if (await repository.LastSequenceAsync(exchange.Moment, cancellation) is not { } last)
        {
            return await repository.CountAsync(rest, cancellation);
        }

        var question = $"size of {repository.Path} {last} {rest}";
        return await kept.NumberAsync(question, () => repository.CountAsync(rest, cancellation), cancellation);
    }

    private async Task<ListToken> FirstPageAsync(OaiExchange exchange, OaiFormat format, CancellationToken cancellation)
    {
        var from = exchange.Request.From?.First;
        var until = exchange.Request.Until?.Last;
        var after = from is null ? 0 : await offers.LastSequenceBeforeAsync(exchange.Repository, format, from, cancellation);
        var upTo = await offers.LastSequenceBeforeAsync(exchange.Repository, format, until?.AddMilliseconds(1), cancellation);
        var page = new ListToken(format.Crosswalk.Prefix, exchange.Request.Set, after, upTo);
        if (until < format.ChangedAt)
        {
            return page with { SkipsWritten = true };
        }

        if (from <= format.ChangedAt)
        {
            return page with { After = 0, UnwrittenAfter = after };
        }

        return page;
    }

    private static async Task<OaiError> WhyEmptyAsync(OaiExchange exchange, ListToken page, CancellationToken cancellation)
    {
        var hasNoSets = page.Set is not null && (await exchange.Repository.SetsAsync(0, 1, cancellation)).Total == 0;
        return hasNoSets ? OaiError.NoSetHierarchy() : OaiError.NoRecordsMatch();
    }
}
