namespace Filmgate.Gateway;

/// <summary>Writes the entries on one page of a list: copies of those that the cache has, and from there on new ones.</summary>
internal sealed class PageWriter(ItemWriter writer, OaiPaging paging, RenditionCache cache, PageKeys pageKeys, ReadAhead readAhead)
{
    /// <summary>Whether more follows is decided by reading one item beyond the page, never from a count.</summary>
    public async Task<(int Sent, ListToken? Next)> WriteAsync(
        OaiExchange exchange, ListToken place, OaiFormat format, CancellationToken cancellation)
    {
        var (edition, sent) = (Edition.Of(exchange, format), 0);
        await readAhead.WaitAsync(edition, place, cancellation);
        var version = exchange.WantsRecords ? await exchange.Repository.VersionAsync(exchange.Moment, cancellation) : null;
        var usesCache = version is not null;
        if (version is not null && cache.Has(edition))
        {
            var keys = await pageKeys.AtAsync(exchange.Repository, place, version.Value, cancellation);
            sent = cache.CopyTo(exchange.Xml, edition, keys.Take(paging.PageSize));
            place = sent == 0 ? place : place with { After = keys[sent - 1].Stamp };
            if (sent == keys.Count || IsFull())
            {
                return (sent, sent == keys.Count ? null : NextPage(keys[sent]));
            }
        }

        int read, limit;
        do
        {
            (read, limit) = (0, paging.PageSize - sent + 1);
            await foreach (var lot in RenderAsync(exchange, place, limit, format, cancellation))
            {
                if (usesCache)
                {
                    cache.Add(edition, lot.Take(paging.PageSize - sent));
                }

                foreach (var (key, xml) in lot)
                {
                    if (IsFull())
                    {
                        return (sent, NextPage(key));
                    }

                    exchange.Xml.Markup(xml.Span);
                    (sent, read, place) = (sent + (xml.IsEmpty ? 0 : 1), read + 1, place with { After = key.Stamp });
                }
            }
        }
        while (read == limit);
        return (sent, null);

        bool IsFull() => sent == paging.PageSize || (sent > 0 && exchange.Xml.Length > OaiPaging.PageBytes);

        ListToken NextPage(OaiKey first)
        {
            // A cache that has not kept the end of this page would not keep the next.
            if (usesCache && cache.Has(edition, place.After) && !cache.Has(edition, first.Stamp))
            {
                readAhead.Start(edition, place, (from, stopping) => RenderAsync(exchange, from, paging.PageSize, format, stopping));
            }

            return place with { Cursor = place.Cursor + sent, NextId = first.Id };
        }
    }

    public bool TryWrite(OaiExchange exchange, OaiItem item, OaiFormat format, XmlBuffer xml)
    {
        if (!exchange.WantsRecords)
        {
            ItemWriter.Header(exchange, item, format, xml);
        }
        else if (!writer.TryRecord(exchange, item, format, xml))
        {
            return false;
        }

        xml.Markup("\n"u8);
        return true;
    }

    private IAsyncEnumerable<Rendition[]> RenderAsync(
        OaiExchange exchange, ListToken place, int limit, OaiFormat format, CancellationToken cancellation) => Renderer.RenderAsync(
        exchange.Repository.ListAsync(place, limit, exchange.WantsRecords, cancellation),
        (item, xml) => TryWrite(exchange, item, format, xml),
        cancellation);
}
