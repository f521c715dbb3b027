using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace Filmgate.Tests;

/// <summary>Validates OAI-PMH answers, with their oai_dc, PBCore and EFG payloads, against the official schemas.</summary>
internal static class OaiSchemas
{
    private static readonly Lazy<XmlSchemaSet> Official = new(() =>
    {
        var schemas = new XmlSchemaSet { XmlResolver = new LocalCopies() };
        schemas.Add(null, ReferenceData.PathOf("standards/schemas/oai-all.xsd"));
        schemas.Compile();
        return schemas;
    });

    public static List<string> Problems(XElement answer)
    {
        // A root that no schema knows would pass unchecked. Below it, only PBCore's extensions may hold unknown elements.
        var root = new XmlQualifiedName(answer.Name.LocalName, answer.Name.NamespaceName);
        Assert.True(Official.Value.GlobalElements.Contains(root), $"No schema has {answer.Name}.");
        var problems = new List<string>();
        var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema, Schemas = Official.Value };
        settings.ValidationEventHandler += (_, problem) => problems.Add(problem.Message);
        lock (Official)
        {
            using var reader = XmlReader.Create(answer.CreateReader(), settings);
            while (reader.Read())
            {
            }
        }

        return problems;
    }

    /// <summary>Answers a schema's web address with the file of the same name, so that nothing is fetched.</summary>
    private sealed class LocalCopies : XmlResolver
    {
        public override Uri ResolveUri(Uri baseUri, string relativeUri) => new(Directory
            .GetFiles(ReferenceData.PathOf("standards/schemas"), Path.GetFileName(relativeUri), SearchOption.AllDirectories).Single());

        public override object GetEntity(Uri absoluteUri, string role, Type ofObjectToReturn) => File.OpenRead(absoluteUri.LocalPath);
    }
}
