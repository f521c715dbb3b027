namespace Filmgate.Gateway;

/// <summary>
/// One page of a list as it is being written: copies of the entries that the cache has, and from there on new ones. Whether more follows is
/// decided by reading one item beyond the page, never from a count.
/// </summary>
internal sealed class ItemPage(OaiExchange exchange, ListToken start, OaiFormat format, ItemWriter writer, OaiPaging paging)
{
    private readonly RenditionKind kind =
        new(exchange.BaseUrl, format.Crosswalk.Prefix, format.Crosswalk.WriterFingerprint, format.ChangedAt)
        {
            IdentifierStart = exchange.IdentifierStart,
        };

    /// <summary>The first item of the next page.</summary>
    private OaiKey? following;

    public int Count { get; private set; }

    /// <summary>Null if this page ends the list.</summary>
    public ListToken? Next => following is { } next ? Rest with { Cursor = Rest.Cursor + Count, NextId = next.Id } : null;

    /// <summary>The part of the list that has not been read yet.</summary>
    private ListToken Rest { get; set; } = start;

    private int Room => paging.PageSize - Count;

    private bool IsFull => Room == 0 || (Count > 0 && exchange.Xml.Length > OaiPaging.PageBytes);

    public async Task FillAsync(RenditionCache cache, PageKeys pageKeys, ReadAhead readAhead, CancellationToken cancellation)
    {
        await readAhead.WaitAsync(kind, Rest, cancellation);
        if (!exchange.WantsRecords || await exchange.Repository.LastSequenceAsync(exchange.Moment, cancellation) is not { } lastSequence)
        {
            await RenderAsync(cache: null, cancellation);
            return;
        }

        var isComplete = cache.Has(kind) && Copy(cache, await pageKeys.OfAsync(exchange.Repository, Rest, lastSequence, cancellation));
        if (!isComplete)
        {
            await RenderAsync(cache, cancellation);
        }

        // A cache that has not kept the end of this page would not keep the next.
        if (following is { } next && cache.Has(kind, Rest.After) && !cache.Has(kind, next.Sequence))
        {
            readAhead.Start(kind, Rest, (page, stopping) => Render(page, paging.PageSize, stopping));
        }
    }

    /// <summary>
    /// For when all that remained has changed and left the list. The schema allows no empty page, but a page may hold a record that moved.
    /// </summary>
    public async Task AddMovedItemAsync(FormatOffers offers, CancellationToken cancellation)
    {
        var found = await exchange.Repository.FindAsync(Rest.NextId, Rest.Prefix, exchange.WantsRecords, cancellation);
        var moved = found is null ? null : await offers.AsOfferedAsync(exchange.Repository, format, found, cancellation);
        if (moved is not null && TryWrite(moved, exchange.Xml))
        {
            Count++;
        }
    }

    /// <returns>Whether that has filled the page, or ended the list.</returns>
    private bool Copy(RenditionCache cache, List<OaiKey> keys)
    {
        Count = cache.CopyTo(exchange.Xml, kind, keys.Take(Room));
        if (Count > 0)
        {
            Rest = Rest with { After = keys[Count - 1].Sequence };
        }

        if (IsFull && Count < keys.Count)
        {
            following = keys[Count];
        }

        return IsFull || Count == keys.Count;
    }

    /// <summary>An item that the format's writer fails on leaves room, so the list may have to be read more than once.</summary>
    private async Task RenderAsync(RenditionCache? cache, CancellationToken cancellation)
    {
        int unread;
        do
        {
            unread = Room + 1;
            await foreach (var renditions in Render(Rest, unread, cancellation))
            {
                cache?.Add(kind, renditions.Take(Room));
                foreach (var rendition in renditions)
                {
                    if (IsFull)
                    {
                        following = rendition.Key;
                        return;
                    }

                    Add(rendition);
                    unread--;
                }
            }
        }
        while (unread == 0);
    }

    private void Add(Rendition rendition)
    {
        Rest = Rest with { After = rendition.Key.Sequence };
        if (!rendition.Xml.IsEmpty)
        {
            exchange.Xml.Markup(rendition.Xml.Span);
            Count++;
        }
    }

    private IAsyncEnumerable<Rendition[]> Render(ListToken page, int limit, CancellationToken cancellation)
    {
        var items = exchange.Repository.ListAsync(page, limit, exchange.WantsRecords, cancellation);
        return Renderer.RenderAsync(items, (item, xml) => TryWrite(item, xml), cancellation);
    }

    private bool TryWrite(OaiItem item, XmlBuffer xml)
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
}
