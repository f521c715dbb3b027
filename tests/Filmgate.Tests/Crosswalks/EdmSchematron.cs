using System.Xml.Linq;
using System.Xml.Xsl;

namespace Filmgate.Tests;

/// <summary>Runs Europeana's Schematron from the reference data. Each of its patterns has one rule, which has only assertions.</summary>
internal static class EdmSchematron
{
    private static readonly XNamespace Sch = "http://purl.oclc.org/dsdl/schematron";
    private static readonly XNamespace Xsl = "http://www.w3.org/1999/XSL/Transform";
    private static readonly Lazy<XslCompiledTransform> Rules = new(Compile);

    /// <summary>None for a record of another format.</summary>
    public static string[] Problems(XElement record)
    {
        if (record.Name.LocalName != "RDF")
        {
            return [];
        }

        var report = new XDocument();
        using (var writer = report.CreateWriter())
        {
            Rules.Value.Transform(record.CreateReader(), writer);
        }

        return report.Values("failed");
    }

    private static XslCompiledTransform Compile()
    {
        var schema = XElement.Load(ReferenceData.PathOf("standards/schemas/edm/edm-external.sch"));
        var prefixes = schema.Elements(Sch + "ns")
            .Select(ns => new XAttribute(XNamespace.Xmlns + (string)ns.Attribute("prefix"), (string)ns.Attribute("uri")));
        var variables = schema.Elements(Sch + "let")
            .Select(let => Step("variable", "select", (string)let.Attribute("value"), let.Attribute("name")));
        var rules = schema.Descendants(Sch + "rule").Select(
            rule => Step("for-each", "select", $"//{rule.Attribute("context").Value}", rule.Elements(Sch + "assert").Select(Check)));
        var template = Step("template", "match", "/", new XElement("report", rules));
        var transform = new XslCompiledTransform();
        transform.Load(Step("stylesheet", "version", "1.0", prefixes, variables, template).CreateReader());
        return transform;
    }

    private static XElement Check(XElement assertion) =>
        Step("if", "test", $"not({assertion.Attribute("test").Value})", new XElement("failed", assertion.Value));

    private static XElement Step(string name, string attribute, string value, params object[] content) =>
        new(Xsl + name, new XAttribute(attribute, value), content);
}
