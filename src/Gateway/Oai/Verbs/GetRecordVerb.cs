namespace Filmgate.Gateway;

internal sealed class GetRecordVerb(OaiFormats formats, ItemWriter writer)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        var prefix = exchange.Request.Prefix ?? "";
        var item = await exchange.RequestedItemAsync(prefix, cancellation);
        if (await formats.FindAsync(prefix, exchange, cancellation) is not { } format || item is null)
        {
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
