using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace Filmgate.Tests;

/// <summary>The official schemas in the reference data, by the namespace of a record's root. Each is compiled once.</summary>
internal static class OfficialSchemas
{
    // Each has a set of its own, because they declare Dublin Core's elements in ways that do not agree.
    private static readonly Dictionary<string, string> Files = new()
    {
        ["http://www.loc.gov/MARC21/slim"] = "marc/MARC21slim.xsd",
        ["http://www.loc.gov/mods/v3"] = "mods/mods-3-8.xsd",
        ["http://www.w3.org/1999/02/22-rdf-syntax-ns#"] = "edm/EDM.xsd",
        ["urn:ebu:metadata-schema:ebucore"] = "ebucore/ebucore-1.10.xsd",
        ["http://datacite.org/schema/kernel-4"] = "datacite/kernel-4.7/metadata.xsd",
    };

    private static readonly ConcurrentDictionary<string, Lazy<XmlSchemaSet>> Compiled = new();

    /// <summary>Null for a format that is not listed here. FRBRoo has the same root as EDM, and no official schema.</summary>
    public static XmlSchemaSet? For(XElement record)
    {
        if (record.Name.LocalName == "RDF" && !record.Elements().Any(child => child.Name.LocalName == "ProvidedCHO"))
        {
            return null;
        }

        if (!Files.TryGetValue(record.Name.NamespaceName, out var file))
        {
            return null;
        }

        return Compiled.GetOrAdd(file, _ => new(() => Compile(file))).Value;
    }

    private static XmlSchemaSet Compile(string file)
    {
        var schemas = new XmlSchemaSet { XmlResolver = new LocalCopies() };
        schemas.Add(null, ReferenceData.PathOf($"standards/schemas/{file}"));
        schemas.Compile();
        return schemas;
    }

    /// <summary>Answers a schema's web address with the copy that the reference data has, so that nothing is fetched.</summary>
    private sealed class LocalCopies : XmlResolver
    {
        private static readonly Dictionary<string, string> ByName = new()
        {
            ["xml.xsd"] = "w3c/xml.xsd",
            ["xlink.xsd"] = "mods/xlink.xsd",
            ["simpledc20021212.xsd"] = "dc/simpledc20021212.xsd",
        };

        public override Uri ResolveUri(Uri baseUri, string relativeUri)
        {
            var address = base.ResolveUri(baseUri, relativeUri);
            return address.IsFile ? address : new Uri(ReferenceData.PathOf($"standards/schemas/{ByName[address.Segments[^1]]}"));
        }

        public override object GetEntity(Uri absoluteUri, string role, Type ofObjectToReturn) => File.OpenRead(absoluteUri.LocalPath);
    }
}
