namespace Filmgate.Gateway;

/// <summary>Every item is offered in every format.</summary>
internal sealed class ListMetadataFormatsVerb(OaiFormats formats)
{
    public async Task AnswerAsync(OaiExchange exchange, CancellationToken cancellation)
    {
        if (exchange.Request.Identifier is not null && await exchange.RequestedItemAsync(prefix: null, cancellation) is null)
        {
            return;
        }

        exchange.Xml.Markup("<ListMetadataFormats>\n"u8);
        foreach (var format in formats.Of(exchange.Repository).OrderBy(format => format.Prefix != "oai_dc"))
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
