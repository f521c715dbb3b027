namespace Filmgate.Gateway;

internal static class IdentifyVerb
{
    public static Task AnswerAsync(OaiExchange exchange)
    {
        exchange.Xml.Markup("<Identify>"u8)
            .Element("repositoryName"u8, exchange.Repository.NameUnder(exchange.Identity))
            .Element("baseURL"u8, exchange.BaseUrl)
            .Element("protocolVersion"u8, "2.0")
            .Element("adminEmail"u8, exchange.Identity.AdminEmail)
            .Element("earliestDatestamp"u8, Datestamp.Format(exchange.Repository.EarliestDatestamp))
            .Element("deletedRecord"u8, "persistent")
            .Element("granularity"u8, "YYYY-MM-DDThh:mm:ssZ")
            .Element("compression"u8, "gzip")
            .Markup("<description>"u8)
            .OpenRoot(
                "oai-identifier",
                "http://www.openarchives.org/OAI/2.0/oai-identifier",
                "http://www.openarchives.org/OAI/2.0/oai-identifier.xsd")
            .Element("scheme"u8, "oai")
            .Element("repositoryIdentifier"u8, exchange.Identity.RepositoryIdentifier)
            .Element("delimiter"u8, ":")
            .Element("sampleIdentifier"u8, exchange.IdentifierOf(1))
            .Markup("</oai-identifier></description></Identify>\n"u8);
        return Task.CompletedTask;
    }
}
