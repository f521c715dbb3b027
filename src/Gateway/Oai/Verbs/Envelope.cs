using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>What stands around every answer.</summary>
internal static partial class Envelope
{
    public static void Open(OaiExchange exchange, bool echoesArguments)
    {
        var xml = exchange.Xml;
        xml.Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<?xml-stylesheet type=\"text/xsl\""u8)
            .Attribute("href", $"{new Uri(exchange.SiteUrl).AbsolutePath.TrimEnd('/')}/assets/oai.xsl").Markup("?>\n"u8)
            .OpenRoot("OAI-PMH", "http://www.openarchives.org/OAI/2.0/", "http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd")
            .Markup("\n"u8).Element("responseDate"u8, Datestamp.Format(exchange.Moment.SettledTime)).Markup("\n<request"u8);

        // The schema wants a URI there, so an identifier that is none is left out.
        var echoed = exchange.Request.Arguments.Where(argument => argument.Key != "identifier" || IsUri(argument.Value));
        foreach (var (name, value) in echoesArguments ? echoed : [])
        {
            xml.Attribute(name, value);
        }

        xml.Markup(">"u8).Text(exchange.BaseUrl).Markup("</request>\n"u8);
    }

    public static void Errors(XmlBuffer xml, IEnumerable<OaiError> errors)
    {
        foreach (var error in errors)
        {
            xml.Markup("<error"u8).Attribute("code", error.Code).Markup(">"u8).Text(error.Message).Markup("</error>\n"u8);
        }
    }

    /// <summary>
    /// Ends a page of a list: with the token of the next, with an empty token if it completes the list, with none if it is the only page.
    /// </summary>
    public static void Resumption(OaiExchange exchange, ListToken page, ListToken? next, long sent)
    {
        if (next is not null || page.Cursor > 0)
        {
            // Records that change during a harvest leave its list, so the size counted at the start is an estimate until the last page.
            var size = next is null ? page.Cursor + sent : Math.Max(next.ListSize, next.Cursor + 1);
            exchange.Xml.Markup($"<resumptionToken completeListSize=\"{size}\" cursor=\"{page.Cursor}\">")
                .Markup(next?.Encode(exchange.TokenIssuer) ?? "").Markup("</resumptionToken>\n"u8);
        }
    }

    public static void Close(XmlBuffer xml) => xml.Markup("</OAI-PMH>\n"u8);

    private static bool IsUri(string text) => UriReference().IsMatch(text);

    [GeneratedRegex(
        @"\A([A-Za-z][A-Za-z0-9+.\-]*:(//[A-Za-z0-9.\-]+(:[0-9]{1,4})?(?=[/?]|\z)|(?!//)(?=.))|(?!//|[^/]*:))"
        + @"([^%#\[\]\p{C}\s]|%[0-9A-Fa-f]{2})*\z")]
    private static partial Regex UriReference();
}
