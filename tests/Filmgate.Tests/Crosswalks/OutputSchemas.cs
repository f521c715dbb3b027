using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace Filmgate.Tests;

/// <summary>
/// Validates written records without the product's validator: against the official schema where there is one, else the served one.
/// </summary>
internal static class OutputSchemas
{
    private static readonly Lazy<XmlSchemaSet> Served = new(() =>
    {
        var schemas = new XmlSchemaSet();
        foreach (var schema in Formats.BuiltIn.All.Select(format => format.Schema).OfType<byte[]>())
        {
            schemas.Add(null, XmlReader.Create(new MemoryStream(schema)));
        }

        schemas.Compile();
        return schemas;
    });

    public static List<string> Problems(XElement record)
    {
        if (record.Name.NamespaceName == AvefiSchema.Namespace)
        {
            return AvefiSchema.Problems(AvefiSchema.Entries(record));
        }

        lock (Served)
        {
            if (OfficialSchemas.For(record) is { } official)
            {
                return [.. Problems(record, official), .. EdmSchematron.Problems(record)];
            }

            if (!Served.Value.Contains(record.Name.NamespaceName))
            {
                // Foreign XML inside a PBCore extension has no schema here, which the official one allows.
                var embedded = record.Descendants().Where(element => element.Name.LocalName is "extensionEmbedded" or "rightsEmbedded")
                    .Descendants().ToList();
                return OaiSchemas.Problems(record).FindAll(problem =>
                    embedded.Count == 0 || !problem.StartsWith("Could not find schema information", StringComparison.Ordinal));
            }

            return Problems(record, Served.Value);
        }
    }

    private static List<string> Problems(XElement record, XmlSchemaSet schemas)
    {
        var problems = new List<string>();
        new XDocument(record).Validate(schemas, (_, problem) => problems.Add(problem.Message));
        return problems;
    }
}
