namespace Filmgate.Gateway;

internal sealed class ListSetsVerb(OaiPaging paging)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        if ((exchange.Request.Token is { } token ? exchange.RequestedPlace(token) : new ListToken("", null, 0, 0)) is not { } place)
        {
            return;
        }

        var (found, total) = await exchange.Repository.SetsAsync(place.After, paging.PageSize + 1, cancellation);
        if (found.Count == 0)
        {
            exchange.Errors.Add(total == 0 ? OaiError.NoSetHierarchy() : OaiError.BadToken());
            return;
        }

        var page = found.Take(paging.PageSize).ToList();
        exchange.Xml.Markup("<ListSets>\n"u8);
        foreach (var (_, set) in page)
        {
            exchange.Xml.Markup("<set>"u8).Element("setSpec"u8, set.Spec).Element("setName"u8, set.Name).Markup("</set>\n"u8);
        }

        var next = found.Count > page.Count
            ? place with { After = page[^1].Key, Cursor = place.Cursor + page.Count, ListSize = total }
            : null;
        Envelope.Resumption(exchange, place, next, page.Count);
        exchange.Xml.Markup("</ListSets>\n"u8);
    }
}
