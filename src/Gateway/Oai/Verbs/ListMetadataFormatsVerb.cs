namespace Filmgate.Gateway;

/// <summary>The formats of the repository, or those in which one item is offered. A deleted item meets no format's needs.</summary>
internal sealed class ListMetadataFormatsVerb(OaiFormats formats)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        var listed = formats.Of(exchange.Repository);
        if (exchange.Request.Identifier is not null)
        {
            // In no format is an original served, so this gives the item's catalogue XML.
            if (await exchange.RequestedItemAsync(prefix: "", cancellation) is not { } item)
            {
                return;
            }

            listed = listed.Where(format => formats.Offers(format, exchange.Repository, item));
        }

        exchange.Xml.Markup("<ListMetadataFormats>\n"u8);
        foreach (var format in listed.OrderBy(format => format.Prefix != "oai_dc"))
        {
            exchange.Xml.Markup("<metadataFormat>"u8)
                .Element("metadataPrefix"u8, format.Prefix)
                .Element("schema"u8, format.SchemaUrl(exchange.SiteUrl))
                .Element("metadataNamespace"u8, format.Namespace)
                .Markup("</metadataFormat>\n"u8);
        }

        exchange.Xml.Markup("</ListMetadataFormats>\n"u8);
    }
}
