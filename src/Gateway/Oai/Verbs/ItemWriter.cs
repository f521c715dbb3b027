using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Writes an item's header, or its whole record with provenance.</summary>
internal sealed class ItemWriter(ILogger<ItemWriter> log)
{
    private const string ProvenanceSpace = "http://www.openarchives.org/OAI/2.0/provenance";

    private static readonly byte[] ProvenanceStart =
        new XmlBuffer().Markup("<about>"u8).OpenRoot("provenance", ProvenanceSpace, ProvenanceSpace + ".xsd").ToArray();

    public static void Header(OaiExchange exchange, OaiItem item, OaiFormat format, XmlBuffer xml)
    {
        xml.Markup(item.IsDeleted ? "<header status=\"deleted\">"u8 : "<header>"u8)
            .Element("identifier"u8, exchange.IdentifierOf(item.Id))
            .Element("datestamp"u8, Datestamp.Format(format.DatestampOf(item)));
        foreach (var spec in item.Sets.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            xml.Element("setSpec"u8, spec);
        }

        xml.Markup("</header>"u8);
    }

    /// <returns>
    /// False, with nothing written, if the format's writer fails on this item. One such record must not block the rest of a list.
    /// </returns>
    public bool TryRecord(OaiExchange exchange, OaiItem item, OaiFormat format, XmlBuffer xml)
    {
        var start = xml.Length;
        try
        {
            xml.Markup("<record>"u8);
            Header(exchange, item, format, xml);
            if (item is { IsDeleted: false, Xml: { } content })
            {
                Metadata(xml, exchange.SiteUrl, content, item, format);
                Provenance(xml, RecordOrigin.FromJson(item.Origin), rewritten: !item.IsOriginal);
                foreach (var origin in item.FurtherOrigins)
                {
                    Provenance(xml, RecordOrigin.FromJson(origin), rewritten: true);
                }
            }

            xml.Markup("</record>"u8);
            return true;
        }
        catch (FilmgateException e)
        {
            log.LogWarning("Record {Id} is left out of {Prefix}: {Reason}", item.Id, format.Crosswalk.Prefix, e.Message);
            xml.SetLength(start);
            return false;
        }
    }

    private static void Metadata(XmlBuffer xml, string siteUrl, byte[] content, OaiItem item, OaiFormat format)
    {
        xml.Markup("<metadata>"u8);
        if (item.IsOriginal)
        {
            OriginalRoot.Copy(content, format.Crosswalk.Namespace, format.Crosswalk.SchemaUrl(siteUrl), xml);
        }
        else
        {
            format.Crosswalk.ForOrigins(item.Origins()).Write(content, xml, siteUrl);
        }

        xml.Markup("</metadata>"u8);
    }

    private static void Provenance(XmlBuffer xml, RecordOrigin? origin, bool rewritten)
    {
        if (origin is not null)
        {
            xml.Markup(ProvenanceStart);
            Describe(xml, origin, origin.Altered || rewritten);
            xml.Markup("</provenance></about>"u8);
        }
    }

    private static void Describe(XmlBuffer xml, RecordOrigin origin, bool altered)
    {
        xml.Markup("<originDescription"u8).Attribute("harvestDate", origin.HarvestDate)
            .Attribute("altered", altered ? "true" : "false").Markup(">"u8)
            .Element("baseURL"u8, origin.BaseUrl).Element("identifier"u8, origin.Identifier)
            .Element("datestamp"u8, origin.Datestamp).Element("metadataNamespace"u8, origin.MetadataNamespace);
        if (origin.Upstream is { } upstream)
        {
            Describe(xml, upstream, upstream.Altered);
        }

        xml.Markup("</originDescription>"u8);
    }
}
