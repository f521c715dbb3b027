namespace Filmgate.Gateway;

internal sealed class ListSetsVerb(OaiPaging paging)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        var page = exchange.Request.Token is { } token ? exchange.Resume(token) : new ListToken("", null, 0, 0);
        if (page is null)
        {
            return;
        }

        var (found, total) = await exchange.Repository.SetsAsync(page.After, paging.PageSize + 1, cancellation);
        if (found.Count == 0)
        {
            exchange.Errors.Add(total == 0 ? OaiError.NoSetHierarchy() : OaiError.BadToken());
            return;
        }

        var sets = found.Take(paging.PageSize).ToList();
        exchange.Xml.Markup("<ListSets>\n"u8);
        foreach (var (_, set) in sets)
        {
            exchange.Xml.Markup("<set>"u8).Element("setSpec"u8, set.Spec).Element("setName"u8, set.Name).Markup("</set>\n"u8);
        }

        var next = page with { After = sets[^1].Key, Cursor = page.Cursor + sets.Count, ListSize = total };
        Envelope.Resumption(exchange, page, found.Count > sets.Count ? next : null, sets.Count);
        exchange.Xml.Markup("</ListSets>\n"u8);
    }
}
