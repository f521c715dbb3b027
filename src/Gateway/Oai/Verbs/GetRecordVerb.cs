namespace Filmgate.Gateway;

internal sealed class GetRecordVerb(OaiFormats formats, FormatOffers offers, ItemWriter writer)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        var prefix = exchange.Request.Prefix ?? "";
        var found = await exchange.RequestedItemAsync(prefix, cancellation);
        if (await formats.FindAsync(prefix, exchange, cancellation) is not { } format || found is null)
        {
            return;
        }

        if (await offers.AsOfferedAsync(exchange.Repository, format, found, cancellation) is not { } item)
        {
            exchange.Errors.Add(OaiError.CannotDisseminate($"This item is not offered in {prefix}, because it could not be valid in it."));
            return;
        }

        exchange.Xml.Markup("<GetRecord>"u8);
        if (!writer.TryRecord(exchange, item, format, exchange.Xml))
        {
            exchange.Errors.Add(OaiError.CannotDisseminate($"The crosswalk to {prefix} fails on this item."));
        }

        exchange.Xml.Markup("</GetRecord>\n"u8);
    }
}
